// Drawn scans: an object, with what a reproduction studio lays around it.
import sharp from "sharp";
import { scene } from "./pictures.ts";

export const rect = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;

const row = (x, y, step, height, fills) => fills.map((fill, n) => rect(x + n * step, y, step, height, fill)).join("");

export const colourBar = (x, y, height = 24) =>
  row(x, y, 45, height, ["#228", "#09d", "#094", "#fd0", "#e12", "#e08", "#eee", "#213", "#111"]);

export const greyScale = (x, y) =>
  row(
    x,
    y,
    24,
    20,
    Array.from({ length: 18 }, (_, n) => `rgb(${Array(3).fill(235 - n * 13)})`),
  );

export const ruler = (x, y) =>
  rect(x, y, 410, 30, "#d8c890") +
  Array.from({ length: 40 }, (_, n) => rect(x + 5 + n * 10, y, 2, 14, "#000")).join("");

/** A scan of 600 by 450 pixels. A toned print lies at `print`, over the shapes. */
export async function drawnScan(ground, shapes, [left, top, width, height]) {
  const print = await scene(3, width, height).linear(0.6, 30).tint("#a07850").png().toBuffer();
  const svg = `<svg width="600" height="450">${rect(0, 0, 600, 450, ground)}${shapes}</svg>`;
  const drawn = await sharp(Buffer.from(svg))
    .composite([{ input: print, left, top }])
    .toBuffer();
  return sharp(drawn).removeAlpha().jpeg({ quality: 85 }).toBuffer();
}
