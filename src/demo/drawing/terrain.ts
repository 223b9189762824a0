import { type Canvas, HAZE, paint, type Scene } from "./canvas.ts";
import { billows, mix, type NoiseField, ramp, ridges } from "./noise.ts";
import { woodedSlope } from "./trees.ts";
import { mist, sky, water } from "./weather.ts";

interface Land {
  /** The row of the horizon. */
  horizon: number;
  /** The height of the camera above the water. */
  eye: number;
  near: number;
  far: number;
  /** Height above the water at `x` across and `z` away; what lies below the water is not drawn. */
  relief: NoiseField;
  /** How light the ground is, given its place, height and steepness. */
  albedo: (x: number, z: number, height: number, slope: number) => number;
  haze: (z: number, height: number) => number;
}

/** Draws land in perspective under a low sun, each column from front to back so that hidden ground is never shaded. */
export function terrain({ width, height, light }: Canvas, land: Land): void {
  const { horizon, eye, near, far, relief, albedo, haze } = land;
  const shade = (x: number, z: number, ground: number) => {
    const step = z / height;
    const across = (relief(x + step, z) - ground) / step;
    const away = (relief(x, z + step) - ground) / step;
    const steepness = Math.sqrt(1 + across * across + away * away);
    const sun = Math.max(0, (0.42 + 0.88 * across - 0.08 * away) / steepness);
    return mix(albedo(x, z, ground, steepness - 1) * (0.38 + 0.8 * sun), HAZE, haze(z, ground));
  };
  for (let column = 0; column < width; column++) {
    const bearing = (column - width / 2) / height;
    let skyline = height;
    let previous = height;
    let stride = 1;
    for (let z = near; z < far; z *= stride) {
      const top = horizon + ((eye - relief(bearing * z, z)) / z) * height;
      for (let y = Math.ceil(skyline) - 1; y >= top && y >= 0; y--) {
        const depth = mix(z, z / stride, (y - top) / (previous - top));
        const ground = relief(bearing * depth, depth);
        if (ground > 0) light[y * width + column] = shade(bearing * depth, depth, ground);
      }
      // Long strides over hidden ground, short ones where a crest could be cut off.
      stride = 1.012 + 0.05 * ramp(0, 70, top - skyline);
      skyline = Math.min(skyline, top);
      previous = top;
    }
  }
}

/** Ranges on both sides of a valley, with forest below and snow above. */
export function mountains(sheet: Canvas, horizon: number, eye: number, rise: number): void {
  const [east, north, bend] = [sheet.random(), sheet.random(), sheet.random(-0.15, 0.15)];
  terrain(sheet, {
    horizon,
    eye,
    near: 2.2,
    far: 15,
    relief: (x, z) => {
      const flank =
        ramp(-0.3, 3.6, Math.sqrt((x - bend * z) ** 2 + 0.5) - 0.7 + ramp(5, 12, z) * 3.4) * ramp(2.2, 6, z + eye * 2);
      const crest = ridges(east + x * 0.042 + z * 0.02, north + z * 0.05 - x * 0.017);
      return (
        flank * rise * (0.15 + crest * 0.8) + Math.sqrt(flank) * 0.17 * ridges(x * 0.27, z * 0.27) + eye * 0.1 - 0.03
      );
    },
    albedo: (x, z, height, slope) => {
      const patch = billows(x * 0.6, z * 0.4 + height * 0.5);
      const rock = mix(
        0.04 + 0.4 * patch * billows(x * 1.37 + patch * 0.4, height * 1.3 + z * 0.7),
        0.5,
        ramp(0.6, 1.4, height + patch * 0.4),
      );
      return mix(rock, 1.05, ramp(1.5, 1.75, height + patch * 1.1 - slope * 0.7));
    },
    haze: (z, height) => 1 - Math.exp(-z * z * 0.0045 - (z - 2) * 0.075 * ramp(1.9, -0.3, height)),
  });
}

export const lake: Scene = (sheet) => {
  const shore = sheet.height * sheet.random(0.6, 0.68);
  sky(sheet, shore, 0.9);
  mountains(sheet, shore, 0, 3.3);
  mist(sheet, shore, sheet.height * 0.08, 0.55);
  water(sheet, shore, 0.04);
};

export const peaks: Scene = async (sheet) => {
  sky(sheet, sheet.height * 0.55, 1);
  mountains(sheet, sheet.height * 0.55, 0.7, 4);
  mist(sheet, sheet.height * 0.8, sheet.height * 0.3, 0.9);
  await paint(sheet, woodedSlope(sheet, sheet.height * 0.84, 0.3), { haze: 0.45 });
  mist(sheet, sheet.height * 0.98, sheet.height * 0.2, 0.8);
  await paint(sheet, woodedSlope(sheet, sheet.height, 0.58), { haze: 0.04 });
};

export const dunes: Scene = (sheet) => {
  const [horizon, east, north] = [sheet.height * 0.34, sheet.random(), sheet.random(0, 9)];
  sky(sheet, horizon * 1.2, 1);
  const crest = (phase: number) => 1.005 - Math.sqrt(Math.sin(phase) ** 2 + 0.001);
  terrain(sheet, {
    horizon,
    eye: 1.15,
    near: 1,
    far: 22,
    relief: (x, z) => {
      const wander = Math.sin(z * 1.3 + north + x * 0.6) * 0.6 + Math.sin(z * 0.47 - x * 0.8 + east * 6);
      const swell = 0.65 + 0.35 * Math.sin(z * 1.1 + x * 0.7 + north * 2);
      return 0.05 + 0.62 * swell * ramp(30, 0, z) * crest(x * 1.1 + z * 0.55 + wander + north);
    },
    albedo: (x, z) => {
      const ripple = Math.sin(x * 190 + z * 120 + billows(x * 0.5, z * 0.5) * 42) * ramp(4, 0.5, z);
      return 0.7 + 0.06 * ripple + 0.2 * billows(x * 0.6, z * 0.6);
    },
    haze: (z) => 1 - Math.exp(-z * 0.055),
  });
};
