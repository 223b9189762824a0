import { type Canvas, HAZE } from "./canvas.ts";
import { billows, mix, ramp } from "./noise.ts";

/** Fills the sheet with a veiled sun and a ceiling of cloud in perspective. `drama` runs from 0 (fog) to 1 (storm). */
export function sky({ width, height, light, random }: Canvas, horizon: number, drama: number): void {
  const [sunX, sunY, east, north] = [width * random(0.25, 0.75), horizon * random(0.5, 0.75), random(), random()];
  const rows = Math.min(height, Math.ceil(horizon));
  light.fill(HAZE);
  for (let y = 0; y < rows; y++) {
    const altitude = 1 - y / horizon;
    const distance = 1 / (altitude + 0.35);
    const clear = ramp(-0.05, 0.5, altitude);
    // Cloud is soft enough for two pixels to share a value.
    for (let x = 0; x < width; x += 2) {
      const u = east + ((x - width / 2) / horizon) * distance * 0.2;
      const v = north + distance * 0.42;
      const mass = billows(u, v) + 0.09 * (billows(u * 5.3, v * 5.3) - 0.5);
      const cloud = ramp(0.42, 0.6, mass);
      const lining = (billows(u + 0.004, v + 0.014) - mass) * 1.1;
      const glow = 1 / (1 + ((x - sunX) ** 2 + 2 * (y - sunY) ** 2) / (horizon * horizon * 0.2));
      const open = 0.76 - altitude * 0.27 + glow * 0.26;
      const clouded = 0.92 + glow * 0.17 - ramp(0.46, 0.82, mass) * 0.55 - altitude * 0.1 - lining;
      const tone = mix(HAZE + glow * 0.14 * ramp(0, 0.2, altitude), mix(open, clouded, cloud), drama * clear);
      light[y * width + x] = tone;
      light[y * width + x + 1] = tone;
    }
  }
}

/** Drifts a ragged bank of mist across the row `level`. */
export function mist({ width, height, light, random }: Canvas, level: number, reach: number, density: number): void {
  const drift = random();
  for (let y = Math.max(0, Math.round(level - reach)); y < Math.min(height, level + reach); y++) {
    const band = density * ramp(reach, 0, Math.abs(y - level));
    for (let x = 0; x < width; x++) {
      const thickness = band * ramp(0.1, 0.75, billows(drift + x / 2200, drift + y / 800));
      light[y * width + x] = mix(light[y * width + x] ?? 0, HAZE + 0.06, thickness);
    }
  }
}

/** Mirrors all that stands above the row `shore` in water. `swell` runs from 0 (glass) to 1 (open sea). */
export function water({ width, height, light, random }: Canvas, shore: number, swell: number): void {
  const first = Math.floor(shore);
  const drift = random();
  for (let y = first; y < height; y++) {
    const near = (y - first) / (height - first);
    const distance = 1 / (near + 0.12);
    // Keeps the repeats of the ripple pattern from lining up towards the horizon.
    const jitter = 5 * billows(drift, distance * 0.3) * ramp(0.5, 0, near);
    for (let x = 0; x < width; x++) {
      const u = ((x - width / 2) / 1000) * distance;
      const wave = billows(u * 0.9 + jitter, distance * 2.6) - 0.5;
      const breeze = ramp(0.5, 0.75, billows(drift + u * 0.05, drift + distance * 0.3));
      const column = Math.max(0, Math.min(width - 1, Math.round(x + wave * (6 + 30 * near))));
      const source = 2 * first - y + wave * (20 + 420 * swell) * (near + 0.15);
      let mirrored = 0;
      for (let tap = -1; tap <= 1; tap++) {
        const row = Math.max(0, Math.min(first - 1, Math.round(source + tap * (1 + 5 * near))));
        mirrored += (light[row * width + column] ?? 0) / 3;
      }
      const surface = mix(mirrored, 0.75, breeze * 0.28);
      light[y * width + x] = surface * (0.92 - 0.3 * near - 0.2 * swell) * (1 + wave * (0.1 + swell * 0.9));
    }
  }
}
