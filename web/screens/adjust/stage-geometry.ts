// The editor's stage shows the whole scan straightened, mirrored and turned, so the crop is an upright box on it.
// Its coordinates are the scan's pixels, counted from the top left of the stage.
import type { AdjustableScan } from "../../../src/api/adjustments.ts";
import {
  type Adjustments,
  adjustedSize,
  centreOf,
  cornersOf,
  frameOf,
  type Point,
  quarterTurnsOf,
  type Rectangle,
  rotate,
  type Size,
} from "../../../src/model/adjustments/geometry.ts";

export type EditedScan = Pick<AdjustableScan, "width" | "height" | "adjustments">;

export const edges = ["top", "right", "bottom", "left"] as const;
export type Edge = (typeof edges)[number];

/** The smallest crop, as a share of the scan's shorter side. */
const MIN_CROP_SHARE = 0.03;
/** Pixels by which rounding may put a crop outside its scan. */
const TOLERANCE = 0.01;
const TURNS = [undefined, "right", "upside down", "left"] as const;

const quarterRadians = (adjustments: Adjustments) => (quarterTurnsOf(adjustments) * Math.PI) / 2;
const mirrorIf = (mirror: boolean | undefined, { x, y }: Point) => ({ x: mirror ? -x : x, y });

/** An offset in the scan as it appears on the stage. */
function orient(offset: Point, scan: EditedScan): Point {
  const straightened = rotate(offset, frameOf(scan).radians);
  return rotate(mirrorIf(scan.adjustments.mirror, straightened), quarterRadians(scan.adjustments));
}

function unorient(offset: Point, scan: EditedScan): Point {
  const unturned = rotate(offset, -quarterRadians(scan.adjustments));
  return rotate(mirrorIf(scan.adjustments.mirror, unturned), -frameOf(scan).radians);
}

/** The same as `orient`, for CSS and for a canvas. */
export function orientationMatrix(scan: EditedScan): [number, number, number, number, number, number] {
  const [across, down] = [orient({ x: 1, y: 0 }, scan), orient({ x: 0, y: 1 }, scan)];
  return [across.x, across.y, down.x, down.y, 0, 0];
}

export function stageSizeOf(scan: EditedScan): Size {
  const [across, down] = [orient({ x: scan.width, y: 0 }, scan), orient({ x: 0, y: scan.height }, scan)];
  return { width: Math.abs(across.x) + Math.abs(down.x), height: Math.abs(across.y) + Math.abs(down.y) };
}

export function cropBoxOf(scan: EditedScan): Rectangle {
  const { centre } = frameOf(scan);
  const stage = stageSizeOf(scan);
  const { x, y } = orient({ x: centre.x - scan.width / 2, y: centre.y - scan.height / 2 }, scan);
  const { width, height } = adjustedSize(scan);
  return { left: x + (stage.width - width) / 2, top: y + (stage.height - height) / 2, width, height };
}

function toScan({ x, y }: Point, scan: EditedScan): Point {
  const stage = stageSizeOf(scan);
  const offset = unorient({ x: x - stage.width / 2, y: y - stage.height / 2 }, scan);
  return { x: offset.x + scan.width / 2, y: offset.y + scan.height / 2 };
}

/** The crop in the scan's pixels, before it is tilted. */
function cropPixelsOf(box: Rectangle, scan: EditedScan): Rectangle {
  const { x, y } = toScan(centreOf(box), scan);
  const [width, height] = quarterTurnsOf(scan.adjustments) % 2 ? [box.height, box.width] : [box.width, box.height];
  return { left: x - width / 2, top: y - height / 2, width, height };
}

function fits(box: Rectangle, scan: EditedScan): boolean {
  const corners = [...cornersOf(box).map((corner) => toScan(corner, scan)), ...cornersOf(cropPixelsOf(box, scan))];
  const isInside = ({ x, y }: Point) => Math.min(x, y, scan.width - x, scan.height - y) >= -TOLERANCE;
  const isLargeEnough = Math.min(box.width, box.height) >= Math.min(scan.width, scan.height) * MIN_CROP_SHARE;
  return isLargeEnough && corners.every(isInside);
}

function withMovedEdges(box: Rectangle, moved: readonly Edge[], { x, y }: Point): Rectangle {
  const shift = (edge: Edge, by: number) => (moved.includes(edge) ? by : 0);
  return {
    left: box.left + shift("left", x),
    top: box.top + shift("top", y),
    width: box.width + shift("right", x) - shift("left", x),
    height: box.height + shift("bottom", y) - shift("top", y),
  };
}

/** As much of a move as fits, found by halving. */
function moveWithinScan(box: Rectangle, moved: readonly Edge[], { x, y }: Point, scan: EditedScan): Rectangle {
  const after = (share: number) => withMovedEdges(box, moved, { x: x * share, y: y * share });
  if (fits(after(1), scan)) return after(1);
  let share = 0;
  for (let step = 0.5; step > 1e-6; step /= 2) if (fits(after(share + step), scan)) share += step;
  return after(share);
}

/** The crop after some of its edges are dragged. Each direction goes as far as it can, so the box slides along an edge. */
export function draggedCrop(scan: EditedScan, moved: readonly Edge[], { x, y }: Point): Rectangle {
  const movedAcross = moveWithinScan(cropBoxOf(scan), moved, { x, y: 0 }, scan);
  const pixels = cropPixelsOf(moveWithinScan(movedAcross, moved, { x: 0, y }, scan), scan);
  const fraction = (length: number, side: number) => Math.min(1, Math.max(0, Math.round(length) / side));
  const [left, top] = [fraction(pixels.left, scan.width), fraction(pixels.top, scan.height)];
  const width = Math.min(1 - left, fraction(pixels.width, scan.width));
  return { left, top, width, height: Math.min(1 - top, fraction(pixels.height, scan.height)) };
}

/** What is cut off each side of the stage, in fractions of it. */
export function marginsOf(scan: EditedScan): Record<Edge, number> {
  const { left, top, width, height } = cropBoxOf(scan);
  const stage = stageSizeOf(scan);
  return {
    top: top / stage.height,
    right: 1 - (left + width) / stage.width,
    bottom: 1 - (top + height) / stage.height,
    left: left / stage.width,
  };
}

export function cropWithMargin(scan: EditedScan, edge: Edge, margin: number): Rectangle {
  const inwards = (margin - marginsOf(scan)[edge]) * (edge === "top" || edge === "left" ? 1 : -1);
  const { width, height } = stageSizeOf(scan);
  return draggedCrop(scan, [edge], { x: inwards * width, y: inwards * height });
}

export const turnedBy = (adjustments: Adjustments, quarters: 1 | -1): Adjustments => ({
  turn: TURNS[(quarterTurnsOf(adjustments) + quarters + 4) % 4],
});

/** Swaps left and right as they appear. The mirror comes before the turn, so a quarter turn changes direction. */
export function mirrored(adjustments: Adjustments): Adjustments {
  const quarters = quarterTurnsOf(adjustments);
  return { mirror: !adjustments.mirror, ...(quarters % 2 === 1 && { turn: TURNS[4 - quarters] }) };
}
