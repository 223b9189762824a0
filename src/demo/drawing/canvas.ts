import sharp from "sharp";
import { billows, mix, type Random } from "./noise.ts";

/** A picture in the making: the light at each pixel, from 0 (black) to 1 (white). */
export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly light: Float32Array;
  readonly random: Random;
}

export type Scene = (sheet: Canvas) => void | Promise<void>;

/** The tone that everything fades to with distance. */
export const HAZE = 0.82;

export const grey = (light: number): string => `hsl(0,0%,${Math.round(light * 100)}%)`;

/** Places a figure that was drawn around its own origin. */
export const transformFigure = (x: number, y: number, scale: number, figure: string, turn = 0): string =>
  `<g transform="translate(${x} ${y}) scale(${scale}) rotate(${turn})">${figure}</g>`;

export const fill = (path: string, light: number | "url(#round)" | "url(#cloth)"): string =>
  `<path d="${path}" fill="${typeof light === "number" ? grey(light) : light}"/>`;

export const stroke = (path: string, light: number, width: number): string =>
  `<path d="${path}" fill="none" stroke="${grey(light)}" stroke-width="${width}" stroke-linecap="round"/>`;

const gradient = (id: string, tones: number[]): string =>
  `<linearGradient id="${id}">${tones
    .map((tone, i) => `<stop offset="${i / (tones.length - 1)}" stop-color="${grey(tone)}"/>`)
    .join("")}</linearGradient>`;

const SHADING = gradient("round", [0.6, 0.92, 0.72, 0.36, 0.2, 0.26]) + gradient("cloth", [0.14, 0.22, 0.4, 0.3]);

interface Layer {
  /** How much air lies in front of the layer, from 0 to 1. */
  haze?: number;
  /** How strongly weathering breaks up flat tones. */
  mottle?: number;
  /** The row at which the layer stands in water and is mirrored. */
  waterline?: number;
}

/** Lays SVG figures, measured in pixels, over the sheet. */
export async function paint(sheet: Canvas, figures: string, layer: Layer = {}): Promise<void> {
  const { width, height, light } = sheet;
  const { haze = 0, mottle = 0.7, waterline = height } = layer;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${SHADING}${figures}</svg>`;
  const pixels = await sharp(Buffer.from(svg)).raw().toBuffer();
  const lay = (x: number, y: number, from: number, strength: number) => {
    const cover = (pixels[from * 4 + 3] ?? 0) / 255;
    const tone = ((pixels[from * 4] ?? 0) / 255) * (1 + mottle * (billows(x / 130, y / 170) - 0.5));
    light[y * width + x] = mix(light[y * width + x] ?? 0, mix(tone, HAZE, haze) * strength, cover * strength);
  };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (y > waterline) {
        const wave = billows(x / 700, y / 55) - 0.5;
        const row = Math.round(2 * waterline - y + wave * (y - waterline) * 0.6);
        const column = Math.max(0, Math.min(width - 1, Math.round(x + wave * (14 + (y - waterline) * 0.3))));
        if (pixels[(row * width + column) * 4 + 3]) lay(x, y, row * width + column, 0.78);
      }
      if (pixels[(y * width + x) * 4 + 3]) lay(x, y, y * width + x, 1);
    }
  }
}
