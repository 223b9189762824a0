// Makes any part of an adjusted picture from the pixels of its scan. Tiles, previews and downloads all come from here.
import { setImmediate } from "node:timers/promises";
import {
  type Adjustments,
  adjustedSize,
  clamp,
  cornersOf,
  type Point,
  pointToOriginal,
} from "../model/adjustments/geometry.ts";
import { applyToneCurves, TONE_SAMPLE_SIDE, type ToneCurves, toneCurvesOf } from "../model/adjustments/tones.ts";
import { levelAt, levelWithin, type PixelBox, type PixelSize } from "./levels.ts";
import { type PixelSource, Pyramid } from "./pyramid.ts";
import { fromRaster, type Raster, toRaster } from "./raster.ts";

const CHANNELS = 3;
/** Other requests are let in after this many. */
const PIXELS_PER_TURN = 250_000;
/** In a coarser level of the scan, what is cropped away is blended with much of what is shown. */
const MIN_SAMPLED_SIDE = 64;

/** How the pixels of an adjusted picture lie in its scan, when both are reduced by one factor. */
function samplingGrid(scan: PixelSize, adjustments: Adjustments, factor: number) {
  const adjustedScan = { width: scan.width, height: scan.height, adjustments };
  const size = adjustedSize(adjustedScan);
  const toScan = ({ x, y }: Point): Point => {
    const point = pointToOriginal({ x: (x * factor) / size.width, y: (y * factor) / size.height }, adjustedScan);
    // Less a half, so that a whole number is the centre of a pixel.
    return { x: (point.x * scan.width) / factor - 0.5, y: (point.y * scan.height) / factor - 0.5 };
  };
  const origin = toScan({ x: 0, y: 0 });
  const stepTo = ({ x, y }: Point) => ({ x: x - origin.x, y: y - origin.y });
  // A pixel on the crop's edge is blended with what is cropped away, unless the two grids coincide.
  const inset = factor === 1 && !adjustments.straighten ? 0.5 : 1.5;
  const centreWithin = (side: number) => {
    const length = side / factor;
    const margin = Math.min(inset, length / 2);
    return (index: number) => clamp(index + 0.5, margin, length - margin);
  };
  return {
    toScan,
    origin,
    across: stepTo(toScan({ x: 1, y: 0 })),
    down: stepTo(toScan({ x: 0, y: 1 })),
    columnCentre: centreWithin(size.width),
    rowCentre: centreWithin(size.height),
  };
}

/** The pixels of a level that surround these points. */
function boxAround(points: Point[], level: PixelSize): PixelBox {
  const span = (values: number[], side: number) => {
    const first = clamp(Math.floor(Math.min(...values)), 0, side - 1);
    return { first, length: clamp(Math.ceil(Math.max(...values)), first, side - 1) - first + 1 };
  };
  const across = span(
    points.map(({ x }) => x),
    level.width,
  );
  const down = span(
    points.map(({ y }) => y),
    level.height,
  );
  return { left: across.first, top: down.first, width: across.length, height: down.length };
}

/** Writes the colour at a point between pixels, by bilinear interpolation. */
function interpolate({ data, width, height, channels }: Raster, x: number, y: number, target: Buffer, at: number) {
  const column = clamp(Math.floor(x), 0, width - 1);
  const row = clamp(Math.floor(y), 0, height - 1);
  const rightShare = clamp(x - column, 0, 1);
  const lowerShare = clamp(y - row, 0, 1);
  const right = column < width - 1 ? channels : 0;
  const below = row < height - 1 ? width * channels : 0;
  for (let channel = 0; channel < CHANNELS; channel++) {
    const from = (row * width + column) * channels + channel;
    const upper = (data[from] ?? 0) * (1 - rightShare) + (data[from + right] ?? 0) * rightShare;
    const lower = (data[from + below] ?? 0) * (1 - rightShare) + (data[from + below + right] ?? 0) * rightShare;
    target[at + channel] = Math.round(upper * (1 - lowerShare) + lower * lowerShare);
  }
}

/**
 * A box of the adjusted picture as reduced by `factor`. sharp's rotation rounds to whole pixels of its input, which
 * would leave seams between tiles, and it has no tone curves.
 */
export async function adjustedPixels(
  scan: PixelSource,
  { adjustments, curves }: { adjustments: Adjustments; curves?: ToneCurves },
  box: PixelBox,
  factor: number,
): Promise<Raster> {
  const { toScan, origin, across, down, columnCentre, rowCentre } = samplingGrid(scan, adjustments, factor);
  const lastPixel = { ...box, width: box.width - 1, height: box.height - 1 };
  const corners = cornersOf(lastPixel).map(({ x, y }) => toScan({ x: columnCentre(x), y: rowCentre(y) }));
  const sourceBox = boxAround(corners, levelAt(scan, factor));
  const source = await scan.pixels(sourceBox, factor);
  const data = Buffer.alloc(box.width * box.height * CHANNELS);
  const rowLength = box.width * CHANNELS;
  const rowsPerTurn = Math.ceil(PIXELS_PER_TURN / box.width);
  for (let row = 0; row < box.height; row++) {
    const y = rowCentre(box.top + row);
    const startX = origin.x + down.x * y - sourceBox.left;
    const startY = origin.y + down.y * y - sourceBox.top;
    const line = data.subarray(row * rowLength, (row + 1) * rowLength);
    for (let column = 0; column < box.width; column++) {
      const x = columnCentre(box.left + column);
      interpolate(source, startX + across.x * x, startY + across.y * x, line, column * CHANNELS);
    }
    if (curves) applyToneCurves({ data: line, channels: CHANNELS }, curves);
    if ((row + 1) % rowsPerTurn === 0) await setImmediate();
  }
  return { data, width: box.width, height: box.height, channels: CHANNELS };
}

/** Measured on the whole cropped picture, so that every tile and size gets the same tones. */
export async function measureToneCurves(scan: PixelSource, adjustments: Adjustments) {
  if (!adjustments.negative) return undefined;
  const size = adjustedSize({ width: scan.width, height: scan.height, adjustments });
  const { width, height, factor } = levelWithin(size, TONE_SAMPLE_SIDE * Math.SQRT2);
  const sample = await adjustedPixels(scan, { adjustments }, { left: 0, top: 0, width, height }, factor);
  return toneCurvesOf(sample, adjustments);
}

/** The adjusted picture at every scale. It stores nothing: each request reads the scan's tiles. */
export async function adjustPyramid(scan: Pyramid, adjustments: Adjustments | undefined): Promise<Pyramid> {
  if (!adjustments) return scan;
  const curves = await measureToneCurves(scan, adjustments);
  const size = adjustedSize({ width: scan.width, height: scan.height, adjustments });
  const read = (box: PixelBox, factor: number) => adjustedPixels(scan, { adjustments, curves }, box, factor);
  const coarsest = 2 ** Math.max(0, Math.floor(Math.log2(Math.min(size.width, size.height) / MIN_SAMPLED_SIDE)));
  async function pixels(box: PixelBox, factor: number): Promise<Raster> {
    if (factor <= coarsest) return read(box, factor);
    const [finer, level] = [levelAt(size, coarsest), levelAt(size, factor)];
    const whole = await read({ left: 0, top: 0, width: finer.width, height: finer.height }, coarsest);
    return toRaster(fromRaster(whole).resize(level.width, level.height, { fit: "fill" }).extract(box));
  }
  return new Pyramid({ ...size, pixels });
}
