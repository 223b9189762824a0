// Drawing, moving and resizing a box, in fractions of the picture. A box never leaves the picture.
import { clamp, type Point, type Rectangle, type Size } from "../../../src/model/adjustments/geometry.ts";

const SMALLEST = 0.005;
/** The side of a box that is placed and not drawn, as a fraction of the picture's shorter side. */
const PLACED_SIDE = 0.15;

export function boxBetween(one: Point, other: Point): Rectangle {
  const left = clamp(Math.min(one.x, other.x), 0, 1 - SMALLEST);
  const top = clamp(Math.min(one.y, other.y), 0, 1 - SMALLEST);
  const width = clamp(Math.max(one.x, other.x) - left, SMALLEST, 1 - left);
  const height = clamp(Math.max(one.y, other.y) - top, SMALLEST, 1 - top);
  return { left, top, width, height };
}

export const movedBy = (box: Rectangle, { x, y }: Point): Rectangle => ({
  ...box,
  left: clamp(box.left + x, 0, 1 - box.width),
  top: clamp(box.top + y, 0, 1 - box.height),
});

export const grownBy = (box: Rectangle, { x, y }: Point): Rectangle => ({
  ...box,
  width: clamp(box.width + x, SMALLEST, 1 - box.left),
  height: clamp(box.height + y, SMALLEST, 1 - box.top),
});

/** A square around a point of a picture of this size. */
export function squareAround({ x, y }: Point, picture: Size): Rectangle {
  const side = Math.min(picture.width, picture.height) * PLACED_SIDE;
  const width = side / picture.width;
  const height = side / picture.height;
  return movedBy({ left: 0, top: 0, width, height }, { x: x - width / 2, y: y - height / 2 });
}

export const boxStyle = ({ left, top, width, height }: Rectangle) => ({
  left: `${left * 100}%`,
  top: `${top * 100}%`,
  width: `${width * 100}%`,
  height: `${height * 100}%`,
});
