import { type Canvas, fill, paint, type Scene, stroke, transformFigure } from "./canvas.ts";
import { billows, mix, type Random, ramp, repeatSvg } from "./noise.ts";
import { mist, sky, water } from "./weather.ts";

/** Short numbers make a large SVG much quicker to write and to read. */
const tenths = (value: number): number => Math.round(value * 10) / 10;

/** A tree in winter, about 100 units tall. Limbs of one order share a path, which keeps the SVG quick to draw. */
function bareTree(random: Random, orders: number): string {
  const limbs = Array.from({ length: orders }, () => "");
  const grow = (x: number, y: number, angle: number, length: number, order: number) => {
    if (order >= orders) return;
    const [dx, dy] = [Math.sin(angle) * length, -Math.cos(angle) * length];
    limbs[order] += `M${tenths(x)} ${tenths(y)}q${[dx / 2 + random(-0.2, 0.2) * length, dy / 2, dx, dy].map(tenths)}`;
    grow(x + dx, y + dy, angle + random(-0.3, 0.3), length * random(0.66, 0.84), order + 1);
    for (const side of [-1, 1]) {
      if (random() < 0.72) grow(x + dx, y + dy, angle + side * random(0.4, 0.9), length * random(0.5, 0.8), order + 1);
    }
  };
  grow(0, 0, random(-0.08, 0.08), 26, 0);
  return limbs.map((path, order) => stroke(path, 0.1, 3.6 * 0.6 ** order + 0.04)).join("");
}

/** A spruce 100 units tall. */
export function spruce(random: Random, boughs: number): string {
  const needles = repeatSvg(boughs, () => {
    const y = 90 * random() ** 0.8;
    const reach = random(-1, 1) * (1 + y * 0.21);
    const droop = Math.abs(reach) * random(0.2, 0.55);
    const point = (out: number, down: number) => `${tenths(reach * out)} ${tenths(y - 100 + down)}`;
    const tufts = 2 + Math.floor(boughs / 30);
    const fringe = repeatSvg(
      tufts,
      (i) => `L${point(1 - (i + 1) / tufts, droop * (1 - (0.6 * i) / tufts) + random(0, 2.8))}`,
    );
    return `M${point(0, 0)}L${point(0.6, droop * 0.8)}L${point(1, droop * 0.9)}${fringe}z`;
  });
  return fill("M-1 4L0 -102L1 4z", 0.08) + fill(needles, 0.1);
}

/** Rough ground from the row `level` down, with grass or reeds up to `tall` pixels along it. */
function bank({ width, height, random }: Canvas, level: (x: number) => number, tall: number): string {
  const edge = repeatSvg(width / 10 + 2, (i) => `L${i * 10} ${level(i * 10)}`);
  const blades = () =>
    repeatSvg(320, () => {
      const x = random(0, width);
      const y = level(x) + 4 + random() ** 2 * Math.max(0, height - level(x));
      const length = tall * random(0.2, 1.6) * billows(x / 700, y / 900) ** 2 * 2;
      return y - length > height
        ? ""
        : `M${x | 0} ${y | 0}q0 ${[-length * 0.6, length * random(-0.3, 0.5), -length].map(tenths)}`;
    });
  const grass = [0.36, 0.08, 0.24, 0.13].map((tone) => stroke(blades(), tone, 0.8)).join("");
  return fill(`M0 ${height}${edge}V${height}z`, 0.17) + grass;
}

/** A hillside of spruces about the row `middle`. `near` runs from 0 (many and small) to 1 (few and tall). */
export function woodedSlope({ width, height, random }: Canvas, middle: number, near: number): string {
  const [drift, tilt] = [random(), random(-0.22, 0.22)];
  const level = (x: number) =>
    middle + height * 0.16 * (billows(drift + x / 5000, drift) - 0.5) + tilt * (x - width / 2);
  const trees = repeatSvg(mix(150, 7, near ** 0.6), () => {
    const x = random(0, width);
    const scale = (height / 1000) * (0.7 + 3.8 * near ** 2) * random(0.6, 1.3);
    return transformFigure(x, level(x) + random(0, 40), scale, spruce(random, 22 + near ** 2 * 190));
  });
  return (
    fill(`M0 ${height}${repeatSvg(width / 20 + 2, (i) => `L${i * 20} ${level(i * 20)}`)}V${height}z`, 0.12) + trees
  );
}

export const spruces: Scene = async (sheet) => {
  sky(sheet, sheet.height * 0.6, 0.7);
  for (const near of [0, 0.3, 0.62, 1]) {
    const middle = sheet.height * (0.38 + near * 0.66);
    await paint(sheet, woodedSlope(sheet, middle, near), { haze: 0.72 * (1 - near) });
    if (near < 1) mist(sheet, middle + sheet.height * 0.17, sheet.height * 0.28, 1);
  }
};

/** A far line of trees along the row `level`. */
export const hedgerow = ({ width, random }: Canvas, level: number, tall: number): string =>
  fill(
    repeatSvg(tall * 90, () => {
      const x = random(0, width);
      const y = level - random() * tall * ramp(0.3, 0.8, billows(x / 900, level / 97));
      return `M${x | 0} ${y | 0}l${[random(1, 4), random(-3, 0), random(-1, 2), random(2, 6)].map(tenths)}z`;
    }),
    0.15,
  ) + fill(`M0 ${level - 4}H${width}v8H0z`, 0.15);

/** Reeds in the nearest corner of a stretch of water. */
export const reeds = (sheet: Canvas): string =>
  bank(sheet, (x) => sheet.height * (0.9 + 0.4 * ramp(0, sheet.width * 0.9, x)), sheet.height * 0.17);

export const riverside: Scene = async (sheet) => {
  const { width, height, random } = sheet;
  const shore = height * 0.66;
  sky(sheet, shore, 0.7);
  await paint(sheet, hedgerow(sheet, shore, height * 0.1), { haze: 0.66 });
  const tree = (x: number, size: number, orders: number) =>
    transformFigure(width * x, shore, (Math.min(width, height) / 190) * size, bareTree(random, orders));
  const farTrees = repeatSvg(5, () => tree(random(), random(0.3, 0.55), 7));
  await paint(sheet, farTrees, { haze: 0.55 });
  mist(sheet, shore, height * 0.12, 0.6);
  const x = random(0.3, 0.65);
  await paint(sheet, tree(x, 1.05, 9) + tree(x + 0.17, 0.7, 8) + hedgerow(sheet, shore, 22), { haze: 0.08 });
  water(sheet, shore, 0.05);
  await paint(sheet, reeds(sheet));
};
