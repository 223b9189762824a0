import { skyline } from "./buildings.ts";
import { type Canvas, fill, paint, type Scene, stroke, transformFigure } from "./canvas.ts";
import { billows, type Random, ramp, repeatSvg, ridges } from "./noise.ts";
import { terrain } from "./terrain.ts";
import { mist, sky, water } from "./weather.ts";

/** A gaff-rigged fishing boat, about 120 units tall. */
function boat(random: Random): string {
  const [peak, belly] = [random(-102, -92), random(2, 7)];
  const main = `M3 -14V-72L-25 ${peak}Q${-32 - belly} -55 -43 -16Q-20 -11 3 -14z`;
  const topsail = `M3 -73V-116Q-9 -104 -24 ${peak}z`;
  const staysail = `M6 -80Q${20 + belly} -45 35 -14Q20 -10 8 -13Q${8 + belly} -45 6 -80z`;
  const jib = `M8 -94Q${32 + belly} -52 60 -16Q47 -15 38 -20Q28 -55 8 -94z`;
  const sails = [main, staysail, ...[topsail, jib].filter(() => random() < 0.7)];
  const seams = repeatSvg(
    8,
    (i) => `M${-i * 3} ${-72 + ((peak + 72) * (i + 1)) / 9}Q${-i * 4.4 - 2} -45 ${-2 - i * 5} -14`,
  );
  const shrouds = `M4 -116L62 -14M4 -80L37 -11M4 -80L-4 -7M4 -80L-8 -7M4 -80L11 -8M4 -112L-25 ${peak}L-46 -9`;
  const crew = repeatSvg(3, () => `M${random(-36, 24)} -6l.3 -7l1 -.6a1.1 1.1 0 1 1 1 0l1 .6l.3 7z`);
  return (
    sails.map((sail) => fill(sail, "url(#cloth)")).join("") +
    stroke(seams, 0.18, 0.14) +
    stroke(shrouds, 0.14, 0.22) +
    stroke(`M4 -6V-119M4 -71L-26 ${peak}M4 -13L-46 -15M30 -10L63 -14`, 0.09, 0.9) +
    fill(`${crew}M-46 -9Q-5 -3 39 -12Q38 -4 35 1H-36z`, 0.09) +
    stroke("M-44 -7.5Q-5 -1.5 38 -10", 0.38, 0.5)
  );
}

/** Three boats, the nearer ones lower on the sheet, larger and darker. */
async function fleet(sheet: Canvas, horizon: number, heel: number): Promise<void> {
  const { width, height, random } = sheet;
  const flip = random() < 0.5;
  for (const [x, near] of [
    [random(0.1, 0.16), 0.2],
    [random(0.74, 0.84), 0.42],
    [random(0.36, 0.48), 1],
  ] as const) {
    const waterline = horizon + height * 0.12 * near;
    const scale = (Math.min(height, width) / 205) * near;
    const figure = transformFigure(width * x, waterline, scale, boat(random), heel * random(0.5, 1));
    const facing = flip ? `<g transform="matrix(-1 0 0 1 ${width} 0)">${figure}</g>` : figure;
    await paint(sheet, facing, { haze: 0.6 * (1 - near), waterline, mottle: 0.5 });
  }
}

export const harbour: Scene = async (sheet) => {
  const quay = sheet.height * 0.61;
  sky(sheet, quay, 0.55);
  await skyline(sheet, quay, sheet.height / 1100, 0.55);
  water(sheet, quay, 0.1);
  mist(sheet, quay, sheet.height * 0.08, 0.6);
  await fleet(sheet, quay, 0);
};

export const boats: Scene = async (sheet) => {
  const horizon = sheet.height * 0.66;
  sky(sheet, horizon, 1);
  water(sheet, horizon, 0.55);
  await fleet(sheet, horizon, -2);
};

const TOWER =
  fill("M6 20V-12H36V20z", 0.6) +
  fill("M5 -12l4 -8H33l5 8zM28 -19v-6h2.5v6zM17 -9h2.5v4H17zM27 -9h2.5v4H27z", 0.14) +
  fill("M-12 30Q-8 -30 -7 -78l-2 -4H9l-2 4Q8 -30 12 30zM-5 -82v-13H5v13z", "url(#round)") +
  fill(`M-6 -95q1 -6 6 -7q5 1 6 7zM-10 -83h20v1.5h-20z${repeatSvg(3, (i) => `M-2 ${-22 - i * 22}h2v-4h-2z`)}`, 0.12) +
  stroke(`M0 -101v-6M-10 -87H10${repeatSvg(9, (i) => `M${i * 2.5 - 10} -83v-4`)}`, 0.1, 0.35) +
  stroke(`M-5 -91H5${repeatSvg(5, (i) => `M${i * 2.5 - 5} -83v-12`)}`, 0.1, 0.5);

export const lighthouse: Scene = async (sheet) => {
  const { width, height, random } = sheet;
  const [horizon, drift, headland] = [height * 0.66, random(), (random(0.08, 0.18) * width) / height];
  sky(sheet, horizon, 1);
  water(sheet, horizon, 0.8);
  await paint(sheet, transformFigure(width / 2 + headland * height, height * 0.61, height / 270, TOWER), {
    mottle: 0.3,
  });
  mist(sheet, height * 0.82, height * 0.13, 0.7);
  terrain(sheet, {
    horizon,
    eye: 0.4,
    near: 1.5,
    far: 3.6,
    relief: (x, z) => {
      const rock = ridges(drift + x * 0.3, drift + z * 0.3);
      const inland = Math.hypot(Math.min(0, x - headland * 3) + Math.max(0, x - headland * 3) * 0.35, z - 3);
      return 0.8 * ramp(1.4, 0.2, inland + (rock - 0.6) * 0.9) + 0.3 * rock - 0.4 + 0.04 * ridges(x * 1.7, z * 1.7);
    },
    albedo: (x, z, level) => {
      const grain = billows(x * 2, z * 2 + level * 7);
      return 0.06 + 0.44 * grain + 0.8 * ramp(0.05, -0.02, level + (grain - 0.5) * 0.12);
    },
    haze: (_, level) => 0.05 + 0.4 * ramp(0.04, 0, level),
  });
};
