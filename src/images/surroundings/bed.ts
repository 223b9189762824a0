// The scanner bed: a plain, colourless ground that reaches the scan's edge and has a rectangular object on it.
import type { Raster } from "../raster.ts";
import {
  type Colour,
  chromaOf,
  distance,
  type Line,
  type Margins,
  medianColourOf,
  noMargins,
  type SideView,
  shareOf,
  sides,
  viewFrom,
} from "./lines.ts";

/** Card and paper have more colour than this. */
const MAX_BED_CHROMA = 14;
const BED_TOLERANCE = 18;
/** Dust is allowed for, and writing is not. */
const PLAIN_SHARE = 0.97;
/** How far in, as a share of the scan, a slightly tilted object fills the line. */
const EDGE_DEPTH = 0.04;

const bedShareOf = (line: Line, bed: Colour) => shareOf(line, (colour) => distance(colour, bed) <= BED_TOLERANCE);

export const isBedLine = (line: Line, bed: Colour) => bedShareOf(line, bed) >= PLAIN_SHARE;

/** The commonest colour at the scan's edges, if it could be a bed's. */
export function bedColourOf(scan: Raster, margins: Margins): Colour | undefined {
  const edges = sides.map((side) => viewFrom(side, scan, margins).lineAt(0));
  const plain = edges.filter((line) => {
    const colour = medianColourOf(line);
    return chromaOf(colour) <= MAX_BED_CHROMA && bedShareOf(line, colour) >= 0.85;
  });
  return plain.length > 0 ? medianColourOf(plain.flat()) : undefined;
}

/** The number of lines of bed before anything else begins. */
function bedDepth({ depth, lineAt }: SideView, bed: Colour): number {
  let lines = 0;
  while (lines < depth && isBedLine(lineAt(lines), bed)) lines++;
  return lines;
}

/** Whether an object begins here along nearly the whole side. A plain sky or a vignette has no such edge. */
function beginsWithEdge({ depth, lineAt }: SideView, bed: Colour): boolean {
  const reach = Math.min(depth, Math.ceil(depth * EDGE_DEPTH) + 2);
  for (let inwards = 0; inwards < reach; inwards++) if (bedShareOf(lineAt(inwards), bed) <= 0.25) return true;
  return false;
}

/** The margins that leave out the bed too. Undefined unless the bed shows on two sides or more. */
export function marginsWithoutBed(scan: Raster, margins: Margins, bed: Colour): Margins | undefined {
  const found = noMargins();
  for (const side of sides) {
    const view = viewFrom(side, scan, margins);
    const lines = bedDepth(view, bed);
    if (lines === view.depth) return undefined;
    found[side] = margins[side] + lines;
  }
  const trimmed = sides.filter((side) => found[side] > margins[side]);
  const isRectangle = trimmed.every((side) => beginsWithEdge(viewFrom(side, scan, found), bed));
  const showsAround = new Set([...trimmed, ...sides.filter((side) => margins[side] > 0)]).size >= 2;
  return trimmed.length > 0 && showsAround && isRectangle ? found : undefined;
}
