// Recognises one line of pixels as a part of a colour bar, a grey scale or a ruler.
import {
  type Colour,
  chromaOf,
  distance,
  type Line,
  lightnessOf,
  medianColourOf,
  medianOf,
  pixelsOf,
  type Run,
  runsOf,
} from "./lines.ts";

/** `minHues` must occur within `reach` patch lengths. */
const PATCH = {
  tolerance: 26,
  minStep: 35,
  maxDrift: 12,
  minShare: 0.01,
  minHues: 4,
  reach: 9,
  vividChroma: 55,
  paleChroma: 25,
};
const GREY_SCALE = {
  maxChroma: 20,
  minShare: 0.2,
  minRange: 70,
  maxDarkest: 70,
  blocks: 24,
  maxWobble: 1.25,
  minStep: 5,
  minSteps: 6,
};
const RULER = { minContrast: 50, minTicks: 10, minShare: 0.2 };

/** Which of twelve sectors of the colour wheel a colour is in. */
function hueSectorOf([red, green, blue]: Colour): number {
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  return (Math.round((angle * 6) / Math.PI) + 12) % 12;
}

/** A gradient also falls into runs of like pixels, but they have no sharp ends. */
function hasSharpEnds(line: Line, { start, length }: Run): boolean {
  const isSharpAt = (index: number) => {
    const [before, after] = [line[index - 3], line[index + 2]];
    return !before || !after || distance(before, after) > PATCH.minStep;
  };
  return isSharpAt(start) && isSharpAt(start + length);
}

function isFlat(pixels: Line): boolean {
  const half = pixels.length >> 1;
  return distance(medianColourOf(pixels.slice(0, half)), medianColourOf(pixels.slice(half))) <= PATCH.maxDrift;
}

/** Flat patches of about one length, in hues from around the colour wheel. A toned print has only one or two. */
function patchesIn(line: Line, minChroma: number): Run | undefined {
  const patches = runsOf(line, (colour, first) => distance(colour, first) <= PATCH.tolerance)
    .filter(({ length }) => length >= Math.max(4, line.length * PATCH.minShare))
    .filter((run) => hasSharpEnds(line, run))
    .map((run) => ({ ...run, colour: medianColourOf(pixelsOf(line, run)) }))
    .filter(({ colour }) => chromaOf(colour) >= minChroma)
    .filter((patch) => isFlat(pixelsOf(line, patch)));
  const usualLength = medianOf(patches.map(({ length }) => length));
  const even = patches.filter(({ length }) => Math.abs(length - usualLength) <= usualLength * 0.35);
  const beginsBar = ({ start }: Run) => {
    const following = even.filter((patch) => patch.start >= start && patch.start < start + usualLength * PATCH.reach);
    return new Set(following.map(({ colour }) => hueSectorOf(colour))).size >= PATCH.minHues;
  };
  const [first, last] = [even.find(beginsBar), even.at(-1)];
  return first && last && { start: first.start, length: last.start + last.length - first.start };
}

export const colourBarIn = (line: Line) => patchesIn(line, PATCH.vividChroma);

/** The row of tints that many colour bars have beside their full colours. */
export const paleColourBarIn = (line: Line) => patchesIn(line, PATCH.paleChroma);

/** The mean lightness of each of some equal blocks of a line. */
function blockLightness(line: Line, blocks: number): number[] {
  return Array.from({ length: blocks }, (_, block) => {
    const pixels = line.slice((block * line.length) / blocks, ((block + 1) * line.length) / blocks);
    return pixels.reduce((sum, colour) => sum + lightnessOf(colour), 0) / pixels.length;
  });
}

/** Whether lightness goes from dark to light or back in many small steps. A card's ends may turn back. */
function isRamp(line: Line): boolean {
  const blocks = blockLightness(line, GREY_SCALE.blocks);
  const [darkest, lightest] = [blocks.indexOf(Math.min(...blocks)), blocks.indexOf(Math.max(...blocks))];
  const ramp = blocks.slice(Math.min(darkest, lightest), Math.max(darkest, lightest) + 1);
  const steps = ramp.slice(1).map((value, index) => Math.abs(value - (ramp[index] ?? 0)));
  const range = Math.max(...ramp) - Math.min(...ramp);
  const isSteady = steps.reduce((sum, step) => sum + step, 0) <= range * GREY_SCALE.maxWobble;
  const isGradual = Math.max(...steps) <= range * 0.4 && ramp.length >= GREY_SCALE.blocks / 2;
  const reachesBlack = Math.min(...ramp) <= GREY_SCALE.maxDarkest;
  return range >= GREY_SCALE.minRange && reachesBlack && isSteady && isGradual;
}

/** Patches are flat: nearly every pixel is like its neighbour. */
function isSmooth(line: Line): boolean {
  const rough = line.filter((colour, index) => distance(colour, line[index - 1] ?? colour) > 6);
  return rough.length <= line.length * 0.12;
}

/** A grey scale goes one way in distinct steps. A shadow or a sky has none, and a picture's edges go both ways. */
function hasSteps(line: Line): boolean {
  const lightness = line.map(lightnessOf);
  const meanFrom = (start: number) => lightness.slice(start, start + 3).reduce((sum, value) => sum + value, 0) / 3;
  let [rises, falls] = [0, 0];
  for (let index = 0; index + 8 <= line.length; index++) {
    const step = meanFrom(index + 5) - meanFrom(index);
    if (Math.abs(step) < GREY_SCALE.minStep) continue;
    if (step > 0) rises++;
    else falls++;
    index += 10;
  }
  return Math.max(rises, falls) >= GREY_SCALE.minSteps && Math.min(rises, falls) <= 2;
}

export function greyScaleIn(line: Line): Run | undefined {
  const isGrey = (colour: Colour) => chromaOf(colour) <= GREY_SCALE.maxChroma;
  // A sharp step is where the scale ends on a grey or white ground.
  const stretches: Run[] = [];
  let start = 0;
  for (let index = 1; index <= line.length; index++) {
    const [colour, earlier] = [line[index], line[Math.max(start, index - 3)]];
    if (colour && earlier && isGrey(colour) && distance(colour, earlier) <= 60) continue;
    stretches.push({ start, length: index - start });
    start = index;
  }
  return stretches
    .filter(({ length }) => length >= Math.max(2 * GREY_SCALE.blocks, line.length * GREY_SCALE.minShare))
    .find((run) => [isSmooth, isRamp, hasSteps].every((holds) => holds(pixelsOf(line, run))));
}

/** Many marks at one distance from each other. */
export function rulerIn(line: Line): Run | undefined {
  const lightness = line.map(lightnessOf);
  const marks: number[] = [];
  let peak = lightness[0] ?? 0;
  let trough: number | undefined;
  for (const [index, value] of lightness.entries()) {
    if (trough === undefined) {
      peak = Math.max(peak, value);
      if (peak - value < RULER.minContrast) continue;
      marks.push(index);
      trough = value;
    } else if (value - trough >= RULER.minContrast) {
      peak = value;
      trough = undefined;
    } else trough = Math.min(trough, value);
  }
  const gaps = marks.slice(1).map((mark, index) => mark - (marks[index] ?? 0));
  const usualGap = medianOf(gaps);
  const regular = gaps.filter((gap) => Math.abs(gap - usualGap) <= Math.max(1, usualGap * 0.1));
  const isRegular = regular.length >= Math.max(RULER.minTicks, gaps.length * 0.8);
  const isLong = regular.length * usualGap >= line.length * RULER.minShare;
  const start = marks[0] ?? 0;
  return isRegular && isLong ? { start, length: (marks.at(-1) ?? 0) - start } : undefined;
}
