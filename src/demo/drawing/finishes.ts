import sharp, { type Sharp } from "sharp";
import type { Canvas } from "./canvas.ts";
import { hash, mix, ramp } from "./noise.ts";

interface Process {
  /** The colours of the image, evenly spaced from the deepest shadow to the highest light. */
  tones: number[];
  /** The colours towards the top and the foot of the picture, where they differ. */
  overhead?: number[];
  /** The spread of the grain, in levels out of 255. */
  grain: number;
  /** Whether each colour has grain of its own, as the dyed starch of an Autochrome has. */
  speckled?: boolean;
}

const processes = {
  albumen: { tones: [0x1c1210, 0x4c352a, 0x8a6d50, 0xc9b38d, 0xf7edd0], grain: 9 },
  salted: { tones: [0x281b1a, 0x57403a, 0x917765, 0xc9b59d, 0xf3e9d6], grain: 18 },
  cyanotype: { tones: [0x071c3c, 0x123f70, 0x3d76a2, 0x9dbfd0, 0xf3f3e8], grain: 14 },
  platinum: { tones: [0x1c1a18, 0x47423c, 0x827b70, 0xbfb8a9, 0xf5f0e4], grain: 13 },
  silver: { tones: [0x08090a, 0x333537, 0x777979, 0xbfc0bd, 0xfafaf5], grain: 13 },
  carbon: { tones: [0x0e0907, 0x35261d, 0x75604b, 0xbcaa8f, 0xf6eedc], grain: 8 },
  autochrome: {
    tones: [0x101712, 0x35423a, 0x7a7b72, 0xcfb191, 0xfff0c4],
    overhead: [0x141824, 0x3b4252, 0x6b808e, 0xb0bab2, 0xfbe9cc],
    grain: 24,
    speckled: true,
  },
  negative: { tones: [0xe6e6dc, 0xadafa6, 0x6c6e68, 0x343633, 0x101110], grain: 13 },
} satisfies Record<string, Process>;

export type Finish = keyof typeof processes;

/** The colour at `level`, from 0 to 255, along a run of colours, one channel at a time. */
function toneAt(tones: number[], level: number, channel: number): number {
  const at = (level / 256) * (tones.length - 1);
  const part = (i: number) => ((tones[i] ?? 0) >> (16 - 8 * channel)) & 255;
  return mix(part(Math.floor(at)), part(Math.floor(at) + 1), at % 1);
}

/** Enlarges the sheet as an old lens would: a little soft, and darker towards the corners. */
function enlarge({ width, height, light }: Canvas, toWidth: number, toHeight: number): Promise<Buffer> {
  const levels = new Uint8ClampedArray(light.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const offAxis = (x / width - 0.5) ** 2 + (y / height - 0.5) ** 2;
      levels[y * width + x] = 255 * (light[y * width + x] ?? 0) * (1.05 - offAxis * (0.2 + offAxis * 0.6));
    }
  }
  return sharp(levels, { raw: { width, height, channels: 1 } })
    .resize(toWidth, toHeight, { fit: "fill" })
    .toColourspace("b-w")
    .raw()
    .toBuffer();
}

/** Prints the sheet at the given size, in the colours and grain of a process. */
export async function develop(sheet: Canvas, finish: Finish, width: number, height: number): Promise<Sharp> {
  const { tones, overhead = tones, grain, speckled }: Process = processes[finish];
  const levels = await enlarge(sheet, width, height);
  const table = (run: number[]) => Float32Array.from({ length: 768 }, (_, i) => toneAt(run, Math.floor(i / 3), i % 3));
  const [low, high, row] = [table(tones), table(overhead), new Uint8Array(768)];
  const pixels = new Uint8Array(width * height * 3);
  const grainy = (level: number, chance: number) => Math.max(0, Math.min(255, level + (((chance - 128) * grain) >> 8)));
  for (let y = 0; y < height; y++) {
    const altitude = ramp(0.05, 0.55, Math.abs(y / height - 0.58));
    for (let i = 0; i < row.length; i++) row[i] = mix(low[i] ?? 0, high[i] ?? 0, altitude);
    for (let i = y * width; i < (y + 1) * width; i++) {
      const chance = (hash(i) * 2 ** 24) | 0;
      const level = grainy(levels[i] ?? 0, chance & 255);
      pixels[i * 3] = row[(speckled ? grainy(level, chance >> 16) : level) * 3] ?? 0;
      pixels[i * 3 + 1] = row[level * 3 + 1] ?? 0;
      pixels[i * 3 + 2] = row[(speckled ? grainy(level, (chance >> 8) & 255) : level) * 3 + 2] ?? 0;
    }
  }
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}
