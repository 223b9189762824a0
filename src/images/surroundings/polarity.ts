// What a scan's pixels say of a negative. Scanning software has often made the positive already.
import type { Raster } from "../raster.ts";
import { type Colour, type Line, lightnessOf, medianColourOf, noMargins, shareOf, viewFrom } from "./lines.ts";

/** The middle of some lines across the scan, between two shares of its height. */
function bandOf(scan: Raster, from: number, to: number): Line {
  const side = Math.floor(scan.width * 0.15);
  const { depth, lineAt } = viewFrom("top", scan, { ...noMargins(), left: side, right: side });
  const count = 12;
  return Array.from({ length: count }, (_, n) => lineAt(Math.floor(depth * (from + ((to - from) * n) / count)))).flat();
}

const isOrange = ([red, green, blue]: Colour) => red > green * 1.25 && red > blue * 1.4;

/** Even the thinnest parts of a masked colour negative are orange, where a toned print has pale highlights. */
export const hasOrangeMask = (scan: Raster) => shareOf(bandOf(scan, 0.15, 0.85), isOrange) > 0.9;

/** Most pictures are lighter at the top, so most negatives are darker there. */
export function looksPositive(scan: Raster): boolean {
  const lightnessBetween = (from: number, to: number) => lightnessOf(medianColourOf(bandOf(scan, from, to)));
  return !hasOrangeMask(scan) && lightnessBetween(0.1, 0.35) > lightnessBetween(0.65, 0.9) + 20;
}
