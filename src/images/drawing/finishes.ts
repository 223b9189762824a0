import { billows, hash, mix, ramp } from "./noise.ts";
import type { Sheet } from "./sheet.ts";

interface Process {
  /** The colours of the image, evenly spaced from the deepest shadow to the highest light. */
  tones: number[];
  /** The colours at the top of the picture, where they differ. */
  overhead?: number[];
  grain: number;
  /** Whether each colour has grain of its own, as the dyed starch of an Autochrome has. */
  speckled?: boolean;
}

const processes = {
  albumen: { tones: [0x1c1210, 0x4c352a, 0x8a6d50, 0xc9b38d, 0xf7edd0], grain: 0.035 },
  salted: { tones: [0x281b1a, 0x57403a, 0x917765, 0xc9b59d, 0xf3e9d6], grain: 0.07 },
  cyanotype: { tones: [0x071c3c, 0x123f70, 0x3d76a2, 0x9dbfd0, 0xf3f3e8], grain: 0.055 },
  platinum: { tones: [0x1c1a18, 0x47423c, 0x827b70, 0xbfb8a9, 0xf5f0e4], grain: 0.05 },
  silver: { tones: [0x08090a, 0x333537, 0x777979, 0xbfc0bd, 0xfafaf5], grain: 0.05 },
  carbon: { tones: [0x0e0907, 0x35261d, 0x75604b, 0xbcaa8f, 0xf6eedc], grain: 0.03 },
  autochrome: {
    tones: [0x101712, 0x35423a, 0x7a7b72, 0xcfb191, 0xfff0c4],
    overhead: [0x141824, 0x3b4252, 0x6b808e, 0xb0bab2, 0xfbe9cc],
    grain: 0.13,
    speckled: true,
  },
  negative: { tones: [0xe6e6dc, 0xadafa6, 0x6c6e68, 0x343633, 0x101110], grain: 0.05 },
} satisfies Record<string, Process>;

export type Finish = keyof typeof processes;

/** One channel of a run of colours, as a table of 256 levels. */
function curve(tones: number[], channel: number): Float32Array {
  const level = (i: number) => ((tones[i] ?? 0) >> (16 - 8 * channel)) & 255;
  return Float32Array.from({ length: 256 }, (_, i) => {
    const at = (i / 256) * (tones.length - 1);
    return mix(level(Math.floor(at)), level(Math.floor(at) + 1), at % 1);
  });
}

/** Turns light into RGB pixels, with the fall-off of an old lens, uneven coating and the grain of the process. */
export function develop({ width, height, light }: Sheet, finish: Finish): Uint8ClampedArray {
  const { tones, overhead = tones, grain, speckled }: Process = processes[finish];
  const low = [0, 1, 2].map((channel) => curve(tones, channel));
  const high = [0, 1, 2].map((channel) => curve(overhead, channel));
  const pixels = new Uint8ClampedArray(width * height * 3);
  for (let y = 0; y < height; y++) {
    const altitude = ramp(0.05, 0.55, Math.abs(y / height - 0.58));
    const row = Float32Array.from({ length: 768 }, (_, i) =>
      mix(low[i >> 8]?.[i & 255] ?? 0, high[i >> 8]?.[i & 255] ?? 0, altitude),
    );
    for (let x = 0; x < width; x++) {
      const i = y * width + x;
      const offAxis = (x / width - 0.5) ** 2 + (y / height - 0.5) ** 2;
      const exposure = 1.05 - offAxis * (0.2 + offAxis * 0.6);
      const tone =
        (light[i] ?? 0) * exposure + grain * (hash(i) - 0.5) * 0.7 + 0.03 * (billows(x / 900, y / 900) - 0.5);
      const level = Math.max(0, Math.min(255, tone * 255)) | 0;
      for (let channel = 0; channel < 3; channel++) {
        const speck = speckled ? 36 * (hash(((y >> 1) * width + (x >> 1)) * 3 + channel) - 0.5) : 0;
        pixels[i * 3 + channel] = (row[channel * 256 + level] ?? 0) + speck * tone;
      }
    }
  }
  return pixels;
}
