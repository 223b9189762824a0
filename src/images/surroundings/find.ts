// Finds what was scanned along with an object. The crop stops where the object begins, so a mount stays whole.
import type { Rectangle } from "../../model/adjustments/geometry.ts";
import type { Raster } from "../raster.ts";
import { bedColourOf, isBedLine, marginsWithoutBed } from "./bed.ts";
import {
  type Colour,
  chromaOf,
  distance,
  type Line,
  lightnessOf,
  type Margins,
  noMargins,
  pixelsOf,
  type Run,
  type SideView,
  shareOf,
  sides,
  viewFrom,
} from "./lines.ts";
import { colourBarIn, greyScaleIn, paleColourBarIn, rulerIn } from "./targets.ts";

export type Surrounding = "colour bar" | "grey scale" | "ruler" | "scanner bed";

export interface FoundSurroundings {
  /** In fractions of the scan. */
  crop: Rectangle;
  found: Surrounding[];
  /** What was taken for the bed could be a plain mount. */
  mayBeMount: boolean;
}

/** The long side, in pixels, at which a scan is examined. */
export const EXAMINED_SIDE = 900;

// Depths, as shares of the scan from side to side.
/** A target that lies on the object, or touches it, begins this near the edge. */
const AT_EDGE = 0.05;
/** Such a target is no thicker than this. */
const MAX_THICKNESS = 0.2;
/** A target with bed between it and the object ends within this. */
const MAX_REACH = 0.4;

const MIN_SIDE_PIXELS = 50;
const MIN_KEPT_SHARE = 0.03;
/** A thinner plain border is not worth a question. */
const MIN_DOUBTFUL_SHARE = 0.04;

interface Cut {
  lines: number;
  found: Surrounding[];
}

const detectors = [
  ["colour bar", colourBarIn],
  ["grey scale", greyScaleIn],
  ["ruler", rulerIn],
] as const;

const isDarkGrey = (colour: Colour) => chromaOf(colour) <= 14 && lightnessOf(colour) < 140;

const isDarkCard = (line: Line) => shareOf(line, isDarkGrey) > 0.6;

function likeness(line: Line, other: Line, run: Run): number {
  const others = pixelsOf(other, run);
  return shareOf(pixelsOf(line, run), (colour, index) => distance(colour, others[index] ?? colour) <= 20);
}

/** The first line after the target that `start` crosses. Undefined if it fades out, as a part of a picture does. */
function endOfTarget(view: SideView, start: number, run: Run): number | undefined {
  const first = view.lineAt(start);
  const limit = Math.min(view.depth - 3, start + view.depth * MAX_THICKNESS);
  for (let end = start + 1; end < limit; end++) {
    const line = view.lineAt(end);
    if (likeness(line, first, run) > 0.25 || paleColourBarIn(line)) continue;
    // A target that lies askew ends over several lines.
    const before = view.lineAt(Math.max(start, end - Math.ceil(view.depth * 0.015)));
    return likeness(view.lineAt(end + 2), before, run) <= 0.35 ? end + 2 : undefined;
  }
  return undefined;
}

/** Colour bars and grey scales at the very edge, one beside the other. */
function cutAtEdge(view: SideView): Cut {
  const cut: Cut = { lines: 0, found: [] };
  let linesOfObject = 0;
  for (let depth = 0; linesOfObject < view.depth * AT_EDGE && depth < view.depth * MAX_THICKNESS; depth++) {
    const line = view.lineAt(depth);
    if (!isDarkCard(line)) linesOfObject++;
    const colourBar = colourBarIn(line);
    // Farther in, a smooth ramp is more likely to be the sky or the ground of a picture with a border.
    const run = colourBar ?? (depth <= cut.lines + view.depth * 0.01 ? greyScaleIn(line) : undefined);
    const end = run && endOfTarget(view, depth, run);
    if (!end) continue;
    cut.found.push(colourBar ? "colour bar" : "grey scale");
    cut.lines = end;
    depth = end;
    linesOfObject = 0;
  }
  return cut;
}

/** Where the black or grey card that bears a target ends. Undefined if the dark goes on, as a picture's would. */
function endOfCard(view: SideView, start: number): number | undefined {
  for (let depth = start; depth < start + view.depth * AT_EDGE; depth++) {
    if (shareOf(view.lineAt(depth), isDarkGrey) < 0.2) return depth;
  }
  return undefined;
}

/** Whatever holds a target and has clear bed between it and the object, such as a card with its lettering. */
function cutOnBed(view: SideView, bed: Colour): Cut {
  const cut: Cut = { lines: 0, found: [] };
  let crossed: Surrounding[] = [];
  for (let depth = 0; depth < view.depth * MAX_REACH; depth++) {
    const line = view.lineAt(depth);
    if (!isBedLine(line, bed)) {
      crossed.push(...detectors.flatMap(([name, findIn]) => (findIn(line) ? [name] : [])));
      continue;
    }
    // One line could be chance.
    const targets = crossed.filter((name, index) => crossed.indexOf(name) < index);
    if (targets.length > 0) {
      cut.found.push(...targets);
      cut.lines = depth;
    }
    crossed = [];
  }
  return cut;
}

/** A mount has its picture in the middle from left to right, whichever way up it was scanned. */
function isLopsided({ top, right, bottom, left }: Margins, { width, height }: Raster): boolean {
  const [across, down] = [Math.abs(left - right) / width, Math.abs(top - bottom) / height];
  return Math.min(across, down) > 0.08 || Math.max(across, down) > 0.3;
}

/** `keepsBorders` is for an object that is known to have a mount or a case: only targets are then cropped off. */
export function findSurroundings(scan: Raster, { keepsBorders = false } = {}): FoundSurroundings | undefined {
  const { width, height } = scan;
  if (Math.min(width, height) < MIN_SIDE_PIXELS) return undefined;
  const found = new Set<Surrounding>();
  const outerBed = bedColourOf(scan, noMargins());
  const targets = noMargins();
  let hasTargetOnBed = false;
  let hasBedAroundTarget = false;
  for (const side of sides) {
    const view = viewFrom(side, scan, noMargins());
    const atEdge = cutAtEdge(view);
    const onBed = outerBed && cutOnBed(view, outerBed);
    for (const name of [...atEdge.found, ...(onBed?.found ?? [])]) found.add(name);
    const liesOnCard = atEdge.lines > 0 && !keepsBorders && isDarkCard(view.lineAt(atEdge.lines));
    const cardEnd = liesOnCard && !onBed?.lines ? endOfCard(view, atEdge.lines) : undefined;
    targets[side] = Math.max(cardEnd ?? atEdge.lines, onBed?.lines ?? 0);
    if (!outerBed || !onBed?.lines) continue;
    hasTargetOnBed = true;
    hasBedAroundTarget ||= isBedLine(view.lineAt(0), outerBed);
  }

  const bed = outerBed ?? bedColourOf(scan, targets);
  const withoutBed = bed && marginsWithoutBed(scan, targets, bed);
  // A fence under a plain sky passes for a ruler on a bed, but the sky does not go round an object.
  const goesRoundObject = withoutBed && sides.filter((side) => withoutBed[side] > 0).length >= 3;
  if (!goesRoundObject && found.size === 1 && found.has("ruler")) return undefined;
  const lightness = bed ? lightnessOf(bed) : 0;
  const isBlackOrWhite = lightness < 30 || lightness >= 250;
  const isPaperWhite = lightness > 190 && !isBlackOrWhite;
  // Targets are often laid on the edge of a mount, so a target alone does not show that its ground is the bed.
  const targetShowsBed = isBlackOrWhite ? hasTargetOnBed : hasBedAroundTarget && !isPaperWhite;
  const isSurelyBed = withoutBed && (targetShowsBed || isLopsided(withoutBed, scan));
  // A doubtful bed is proposed only by itself, so that it does not hold back a sure crop.
  const cropsBed = !keepsBorders && withoutBed && (isSurelyBed || (found.size === 0 && !isPaperWhite));
  if (cropsBed) found.add("scanner bed");

  const { top, right, bottom, left } = cropsBed ? withoutBed : targets;
  const crop = {
    left: left / width,
    top: top / height,
    width: 1 - (left + right) / width,
    height: 1 - (top + bottom) / height,
  };
  const keptShare = crop.width * crop.height;
  const mayBeMount = Boolean(cropsBed && !isSurelyBed);
  if (found.size === 0 || keptShare < MIN_KEPT_SHARE || (mayBeMount && keptShare > 1 - MIN_DOUBTFUL_SHARE)) {
    return undefined;
  }
  return { crop, found: [...found], mayBeMount };
}
