/** Gives the next number from `low` up to `high`: the same series for the same seed. */
export type Random = (low?: number, high?: number) => number;

/** A smooth, endless pattern with values from 0 to 1, whose largest features are about a quarter of a unit wide. */
export type NoiseField = (x: number, y: number) => number;

export function seededRandom(seed: number): Random {
  let count = Math.imul(seed, 0x9e3779b1);
  return (low = 0, high = 1) => low + (high - low) * hash(count++);
}

/** Scatters whole numbers evenly from 0 up to 1. */
export function hash(n: number): number {
  const a = Math.imul(n ^ (n >>> 16), 0x21f0aaad);
  const b = Math.imul(a ^ (a >>> 15), 0x735a2d97);
  return (b >>> 8) / 2 ** 24;
}

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** Eases from 0 at `from` to 1 at `to`. */
export function ramp(from: number, to: number, value: number): number {
  const t = Math.max(0, Math.min(1, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}

/** Draws `count` things and joins their SVG. */
export const repeatSvg = (count: number, draw: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => draw(index)).join("");

const SIZE = 512;
const WRAP = SIZE - 1;

/** Gradient noise that repeats after `cells` lattice cells. */
function gradientNoise(cells: number): NoiseField {
  const angles = Float32Array.from({ length: cells * cells }, (_, i) => hash(i + cells * 977) * 2 * Math.PI);
  const [cos, sin] = [angles.map(Math.cos), angles.map(Math.sin)];
  const slope = (i: number, j: number, dx: number, dy: number) => {
    const at = (j % cells) * cells + (i % cells);
    return (cos[at] ?? 0) * dx + (sin[at] ?? 0) * dy;
  };
  return (x, y) => {
    const i = Math.floor(x * cells);
    const j = Math.floor(y * cells);
    const u = x * cells - i;
    const v = y * cells - j;
    const above = mix(slope(i, j, u, v), slope(i + 1, j, u - 1, v), ramp(0, 1, u));
    const below = mix(slope(i, j + 1, u, v - 1), slope(i + 1, j + 1, u - 1, v - 1), ramp(0, 1, u));
    return mix(above, below, ramp(0, 1, v));
  };
}

/** Sums the octaves once into a tile, since looking up a tile is many times quicker than summing at each pixel. */
function fractalTile(shape: (noise: number) => number, persistence: number): Float32Array {
  const tile = new Float32Array(SIZE * SIZE);
  for (const [octave, cells] of [4, 9, 17, 35, 71, 139].entries()) {
    const noise = gradientNoise(cells);
    const weight = persistence ** octave;
    for (let i = 0; i < tile.length; i++) {
      tile[i] = (tile[i] ?? 0) + weight * shape(noise((i % SIZE) / SIZE, Math.floor(i / SIZE) / SIZE));
    }
  }
  const low = tile.reduce((a, b) => Math.min(a, b));
  const high = tile.reduce((a, b) => Math.max(a, b));
  return tile.map((value) => (value - low) / (high - low));
}

function lookUp(tile: Float32Array, x: number, y: number): number {
  const i = Math.floor(x * SIZE);
  const j = Math.floor(y * SIZE);
  const left = i & WRAP;
  const right = (i + 1) & WRAP;
  const top = (j & WRAP) * SIZE;
  const bottom = ((j + 1) & WRAP) * SIZE;
  const above = mix(tile[top + left] ?? 0, tile[top + right] ?? 0, x * SIZE - i);
  const below = mix(tile[bottom + left] ?? 0, tile[bottom + right] ?? 0, x * SIZE - i);
  return mix(above, below, y * SIZE - j);
}

// Made on first use, so that commands that draw nothing pay nothing.
let billowTile: Float32Array | undefined;
let ridgeTile: Float32Array | undefined;

/** Soft masses: cloud, mist, ripples, stains. */
export const billows: NoiseField = (x, y) => {
  billowTile ??= fractalTile((noise) => noise, 0.55);
  return lookUp(billowTile, x, y);
};

/** Sharp crests and gullies: rock. */
export const ridges: NoiseField = (x, y) => {
  ridgeTile ??= fractalTile((noise) => (1 - Math.abs(noise)) ** 2, 0.45);
  return lookUp(ridgeTile, x, y);
};
