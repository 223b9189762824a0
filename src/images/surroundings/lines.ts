// A scan read as lines of pixels, from one of its sides inwards.
import { luminance } from "../../model/adjustments/tones.ts";
import type { Raster } from "../raster.ts";

export const sides = ["top", "right", "bottom", "left"] as const;
export type Side = (typeof sides)[number];

/** Pixels left out on each side. */
export type Margins = Record<Side, number>;

export type Colour = readonly [red: number, green: number, blue: number];
export type Line = readonly Colour[];

export interface SideView {
  /** How many lines there are up to the opposite side. */
  depth: number;
  /** Line 0 is the outermost. */
  lineAt(depth: number): Line;
}

export const noMargins = (): Margins => ({ top: 0, right: 0, bottom: 0, left: 0 });

/** The part of a scan within `margins`, seen from one side. */
export function viewFrom(side: Side, { data, width, height, channels }: Raster, margins: Margins): SideView {
  const columns = width - margins.left - margins.right;
  const rows = height - margins.top - margins.bottom;
  const isHorizontal = side === "top" || side === "bottom";
  const depth = isHorizontal ? rows : columns;
  const colourAt = (x: number, y: number): Colour => {
    const at = ((margins.top + y) * width + margins.left + x) * channels;
    return [data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0];
  };
  function lineAt(inwards: number): Line {
    const index = side === "top" || side === "left" ? inwards : depth - 1 - inwards;
    const line: Colour[] = [];
    if (isHorizontal) for (let x = 0; x < columns; x++) line.push(colourAt(x, index));
    else for (let y = 0; y < rows; y++) line.push(colourAt(index, y));
    return line;
  }
  return { depth, lineAt };
}

export const lightnessOf = (colour: Colour) => luminance(colour[0], colour[1], colour[2]);

export const chromaOf = (colour: Colour) =>
  Math.max(colour[0], colour[1], colour[2]) - Math.min(colour[0], colour[1], colour[2]);

/** The largest difference in any channel. */
export const distance = (one: Colour, other: Colour) =>
  Math.max(Math.abs(one[0] - other[0]), Math.abs(one[1] - other[1]), Math.abs(one[2] - other[2]));

export const medianOf = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

export function medianColourOf(line: Line): Colour {
  const median = (channel: 0 | 1 | 2) => medianOf(line.map((colour) => colour[channel]));
  return [median(0), median(1), median(2)];
}

export function shareOf(line: Line, matches: (colour: Colour, index: number) => boolean): number {
  return line.length === 0 ? 0 : line.filter(matches).length / line.length;
}

export interface Run {
  start: number;
  length: number;
}

/** The longest stretches in which each pixel `continues` from the stretch's first. */
export function runsOf(line: Line, continues: (colour: Colour, first: Colour) => boolean): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const [index, colour] of line.entries()) {
    if (run && continues(colour, line[run.start] ?? colour)) run.length++;
    else {
      run = { start: index, length: 1 };
      runs.push(run);
    }
  }
  return runs;
}

export const pixelsOf = (line: Line, { start, length }: Run): Line => line.slice(start, start + length);
