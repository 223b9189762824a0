// Shows a negative as a positive. The logarithm of a scanned value is a density, and the orange mask of a colour
// negative adds a constant density to each channel. So stretching each channel's densities also removes the mask.
import { type Adjustments, clamp, type Size } from "./geometry.ts";

/** 8-bit pixels, row by row. The first three channels are red, green and blue. */
export interface Pixels extends Size {
  data: Uint8Array | Uint8ClampedArray;
  channels: number;
}

/** For each channel, the positive's value for each of the negative's. A black-and-white negative has one curve. */
export type ToneCurves = readonly Uint8Array[];

/** The long side of the sample that curves are measured on. */
export const TONE_SAMPLE_SIDE = 320;

/** The share of each side that is not measured, since it may show the film's edge or its holder. */
const UNMEASURED_MARGIN = 0.1;
/** The share of pixels that become pure black, and pure white. */
const CLIPPED_SHARE = 0.003;
/** Light that passed beside the film or through a hole in it. */
const BARE_LIGHT = 253;
/** Keeps the noise of the densest parts from taking up the range. */
const FLARE = 8;
/** A blank negative is not stretched into noise. */
const MIN_DENSITY_RANGE = 0.3;
const MIDDLE_GREY = 0.45;
/** How far the median moves to middle grey, and a channel's median to the others'. A night scene stays dark. */
const EXPOSURE_CORRECTION = 0.5;
const CAST_CORRECTION = 0.7;
/** How much of an S-curve is applied, as printing paper has one. */
const PAPER_CONTRAST = 0.35;

export const luminance = (red: number, green: number, blue: number) => (77 * red + 150 * green + 29 * blue) >> 8;

const densityOf = (value: number) => -Math.log(value + FLARE);

function histogramsOf({ data, width, height, channels }: Pixels, isColour: boolean): Uint32Array[] {
  const histograms = Array.from({ length: isColour ? 3 : 1 }, () => new Uint32Array(256));
  const [left, top] = [Math.floor(width * UNMEASURED_MARGIN), Math.floor(height * UNMEASURED_MARGIN)];
  for (let y = top; y < height - top; y++) {
    for (let x = left; x < width - left; x++) {
      const at = (y * width + x) * channels;
      const colour = [data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0] as const;
      if (Math.min(...colour) >= BARE_LIGHT) continue;
      const values = isColour ? colour : [luminance(...colour)];
      for (const [channel, histogram] of histograms.entries()) {
        const value = values[channel] ?? 0;
        histogram[value] = (histogram[value] ?? 0) + 1;
      }
    }
  }
  return histograms;
}

/** White if nothing was counted. */
function percentile(histogram: Uint32Array, share: number): number {
  let remaining = share * histogram.reduce((sum, count) => sum + count, 0);
  for (const [value, count] of histogram.entries()) {
    remaining -= count;
    if (remaining < 0) return value;
  }
  return 255;
}

/** Maps a channel to 0 at the thinnest part of the negative, and to 1 at the densest. */
function levelsOf(histogram: Uint32Array) {
  const thinnest = densityOf(percentile(histogram, 1 - CLIPPED_SHARE));
  const range = Math.max(MIN_DENSITY_RANGE, densityOf(percentile(histogram, CLIPPED_SHARE)) - thinnest);
  const level = (value: number) => clamp((densityOf(value) - thinnest) / range, 0, 1);
  return { level, median: clamp(level(percentile(histogram, 0.5)), 0.1, 0.9) };
}

const mix = (from: number, to: number, share: number) => from + (to - from) * share;

/** Measured on a sample of the cropped negative. Undefined if the scan is not shown as a positive. */
export function toneCurvesOf(sample: Pixels, { negative, brightness = 0 }: Adjustments): ToneCurves | undefined {
  if (!negative) return undefined;
  const channels = histogramsOf(sample, negative === "colour").map(levelsOf);
  const commonMedian = channels.reduce((sum, { median }) => sum + median, 0) / channels.length;
  const exposure = Math.log(mix(commonMedian, MIDDLE_GREY, EXPOSURE_CORRECTION)) / Math.log(commonMedian);
  return channels.map(({ level, median }) => {
    const balance = Math.log(mix(median, commonMedian, CAST_CORRECTION)) / Math.log(median);
    const gamma = balance * exposure * 2 ** -brightness;
    return Uint8Array.from({ length: 256 }, (_, value) => {
      const tone = level(value) ** gamma;
      const sCurve = tone * tone * (3 - 2 * tone);
      return Math.round(255 * mix(tone, sCurve, PAPER_CONTRAST));
    });
  });
}

/** Changes the pixels in place. */
export function applyToneCurves({ data, channels }: Pick<Pixels, "data" | "channels">, curves: ToneCurves): void {
  const [first, second, third] = curves;
  if (!first) return;
  for (let at = 0; at < data.length; at += channels) {
    const red = data[at] ?? 0;
    const green = data[at + 1] ?? 0;
    const blue = data[at + 2] ?? 0;
    if (second && third) {
      data[at] = first[red] ?? 0;
      data[at + 1] = second[green] ?? 0;
      data[at + 2] = third[blue] ?? 0;
    } else {
      const grey = first[luminance(red, green, blue)] ?? 0;
      data[at] = grey;
      data[at + 1] = grey;
      data[at + 2] = grey;
    }
  }
}
