// Where each point of a scan lies in its adjusted picture. The order is: crop and straighten, mirror, turn.
// Points and rectangles are in fractions, from the top left, of the upright scan or of the adjusted picture.
import type { Document } from "../elements/by-kind.ts";

export type Adjustments = NonNullable<Document<"digital-file">["adjustments"]>;

/** A digital file's document is one. Its size in pixels is that of the upright original. */
export interface AdjustedScan {
  width?: number;
  height?: number;
  adjustments?: Adjustments;
}

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rectangle extends Size {
  left: number;
  top: number;
}

/** The part of a scan that is shown, in the scan's pixels. It is tilted against the scan by `-radians`. */
export interface Frame extends Size {
  centre: Point;
  radians: number;
}

export const WHOLE: Rectangle = { left: 0, top: 0, width: 1, height: 1 };

const QUARTER_TURNS = { right: 1, "upside down": 2, left: 3 } as const;
const ROUNDING_ERROR = 1e-9;

export const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));

export const quarterTurnsOf = ({ turn }: Adjustments = {}) => (turn ? QUARTER_TURNS[turn] : 0);

const sizeOf = ({ width, height }: AdjustedScan): Size => ({ width: width || 1, height: height || 1 });

/** Clockwise on a screen, where y points down. */
export const rotate = ({ x, y }: Point, radians: number): Point => ({
  x: x * Math.cos(radians) - y * Math.sin(radians),
  y: x * Math.sin(radians) + y * Math.cos(radians),
});

/** The middle and length, in whole pixels, of a crop along one side. It is never empty, and never leaves the scan. */
function pixelSpan(start: number, length: number, side: number) {
  const first = clamp(Math.round(start * side), 0, side - 1);
  const end = clamp(Math.round((start + length) * side), first + 1, side);
  return { middle: (first + end) / 2, length: end - first };
}

/** A tilted crop shrinks about its centre until it lies within the scan, so a picture has no blank corners. */
export function frameOf(scan: AdjustedScan): Frame {
  const size = sizeOf(scan);
  const { crop, straighten = 0 } = scan.adjustments ?? {};
  const across = pixelSpan(crop?.left ?? 0, crop?.width ?? 1, size.width);
  const down = pixelSpan(crop?.top ?? 0, crop?.height ?? 1, size.height);
  const radians = (straighten * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.abs(Math.sin(radians))];
  const roomAcross = 2 * Math.min(across.middle, size.width - across.middle);
  const roomDown = 2 * Math.min(down.middle, size.height - down.middle);
  const scale = Math.min(
    1,
    roomAcross / (across.length * cos + down.length * sin),
    roomDown / (across.length * sin + down.length * cos),
  );
  const scaled = (length: number) => Math.max(1, Math.floor(length * scale));
  const centre = { x: across.middle, y: down.middle };
  return { centre, width: scaled(across.length), height: scaled(down.length), radians };
}

/** The adjusted picture's size in pixels. */
export function adjustedSize(scan: AdjustedScan): Size {
  const { width, height } = frameOf(scan);
  return quarterTurnsOf(scan.adjustments) % 2 === 0 ? { width, height } : { width: height, height: width };
}

function turnClockwise(point: Point, quarters: number): Point {
  return quarters % 4 === 0 ? point : turnClockwise({ x: 1 - point.y, y: point.x }, quarters - 1);
}

const mirrored = ({ x, y }: Point, { adjustments }: AdjustedScan): Point => ({ x: adjustments?.mirror ? 1 - x : x, y });

/** A point of the scan in the adjusted picture. One that is cropped away lies outside 0 to 1. */
export function pointToAdjusted(point: Point, scan: AdjustedScan): Point {
  const size = sizeOf(scan);
  const { centre, width, height, radians } = frameOf(scan);
  const offset = rotate({ x: point.x * size.width - centre.x, y: point.y * size.height - centre.y }, radians);
  const inFrame = { x: offset.x / width + 0.5, y: offset.y / height + 0.5 };
  return turnClockwise(mirrored(inFrame, scan), quarterTurnsOf(scan.adjustments));
}

/** A point of the adjusted picture in the scan. */
export function pointToOriginal(point: Point, scan: AdjustedScan): Point {
  const size = sizeOf(scan);
  const { centre, width, height, radians } = frameOf(scan);
  const inFrame = mirrored(turnClockwise(point, 4 - quarterTurnsOf(scan.adjustments)), scan);
  const offset = rotate({ x: (inFrame.x - 0.5) * width, y: (inFrame.y - 0.5) * height }, -radians);
  return { x: (centre.x + offset.x) / size.width, y: (centre.y + offset.y) / size.height };
}

export function isPointCroppedAway(point: Point, scan: AdjustedScan): boolean {
  const { x, y } = pointToAdjusted(point, scan);
  return Math.min(x, y) < -ROUNDING_ERROR || Math.max(x, y) > 1 + ROUNDING_ERROR;
}

export const centreOf = ({ left, top, width, height }: Rectangle): Point => ({
  x: left + width / 2,
  y: top + height / 2,
});

export const cornersOf = ({ left, top, width, height }: Rectangle): Point[] => [
  { x: left, y: top },
  { x: left + width, y: top },
  { x: left + width, y: top + height },
  { x: left, y: top + height },
];

/** The rectangle of this size about a centre, less what lies outside 0 to 1. */
function clippedAbout({ x, y }: Point, { width, height }: Size): Rectangle {
  const [left, top] = [clamp(x - width / 2, 0, 1), clamp(y - height / 2, 0, 1)];
  return { left, top, width: clamp(x + width / 2, 0, 1) - left, height: clamp(y + height / 2, 0, 1) - top };
}

/** The same pixels as fractions of another picture, which may be turned against the first. */
function rescaled(size: Size, from: Size, to: Size, quarters: number): Size {
  const [across, down] = [size.width * from.width, size.height * from.height];
  return quarters % 2 === 0
    ? { width: across / to.width, height: down / to.height }
    : { width: down / to.width, height: across / to.height };
}

/** A rectangle counts as cropped away when its centre is. */
const isRectangleCroppedAway = (rectangle: Rectangle, scan: AdjustedScan) =>
  isPointCroppedAway(centreOf(rectangle), scan);

/**
 * A rectangle of the scan in the adjusted picture, cut at its edges; undefined if it is cropped away. Straightening
 * moves it and keeps its size, so that it does not grow each time it is mapped there and back.
 */
export function rectangleToAdjusted(rectangle: Rectangle, scan: AdjustedScan): Rectangle | undefined {
  if (isRectangleCroppedAway(rectangle, scan)) return undefined;
  const size = rescaled(rectangle, sizeOf(scan), adjustedSize(scan), quarterTurnsOf(scan.adjustments));
  return clippedAbout(pointToAdjusted(centreOf(rectangle), scan), size);
}

/** A rectangle of the adjusted picture in the scan. */
export function rectangleToOriginal(rectangle: Rectangle, scan: AdjustedScan): Rectangle {
  const size = rescaled(rectangle, adjustedSize(scan), sizeOf(scan), quarterTurnsOf(scan.adjustments));
  return clippedAbout(pointToOriginal(centreOf(rectangle), scan), size);
}
