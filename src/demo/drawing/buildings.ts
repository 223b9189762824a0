import { type Canvas, fill, paint, type Scene, stroke, transformFigure } from "./canvas.ts";
import { type Random, repeatSvg } from "./noise.ts";
import { mountains } from "./terrain.ts";
import { hedgerow, reeds, spruce } from "./trees.ts";
import { mist, sky, water } from "./weather.ts";

function house(random: Random): string {
  const [wide, tall, pitch] = [random(9, 20), random(18, 42), random(9, 18)];
  const ridge = random() < 0.5 ? 0 : wide * 0.8;
  const windows = repeatSvg(Math.floor(tall / 8), (floor) =>
    repeatSvg(Math.floor(wide / 3), (i) =>
      random() < 0.8 ? `M${3 - wide + i * 6} ${3 - tall + floor * 8}h2v4h-2z` : "",
    ),
  );
  const roof = `M${-wide - 1} ${-tall}L${-ridge} ${-tall - pitch}H${ridge}L${wide + 1} ${-tall}z`;
  const chimney = `M${random(-0.6, 0.5) * wide} ${-tall}v${-pitch - 3}h2.4V${-tall}z`;
  const wall = fill(`M${-wide} 60V${-tall}H${wide}V60z`, random(0.16, 0.46));
  return wall + fill(chimney, 0.12) + fill(roof, random(0.08, 0.22)) + fill(windows, 0.08);
}

function church(random: Random): string {
  const [tower, spire] = [random(75, 110), random(45, 80)];
  const needle = `M-9 0L0 ${-spire}L9 0zM-11 0l1.5 -18l2 18zM11 0l-1.5 -18l-2 18z`;
  const onion = "M-10 0c-6 -16 6 -18 7 -26v-8c-3 -6 2 -8 3 -22c1 14 6 16 3 22v8c1 8 13 10 7 26z";
  const lancets = repeatSvg(4, (i) => `M${i % 2 ? 2 : -5} ${(i < 2 ? 20 : 44) - tower}v-11l1.5 -3l1.5 3v11z`);
  return (
    fill("M0 60V-68H62l14 24V60z", 0.17) +
    fill(`M-10 60V${-tower}H10V60z`, "url(#cloth)") +
    fill(`${lancets}M-11 ${25 - tower}h22v1.5h-22z`, 0.07) +
    transformFigure(0, -tower, 1, fill(random() < 0.65 ? needle : onion, 0.13))
  );
}

/** Rows of roofs and spires behind a quay, each row paler than the one before it. */
export async function skyline(sheet: Canvas, quay: number, scale: number, haze: number): Promise<void> {
  const { width, random } = sheet;
  for (const far of [1, 0.5, 0]) {
    const size = scale * (1 - far * 0.4);
    const foot = quay - (6 + far * 36) * scale;
    const count = Math.ceil(width / size / 21);
    const churches = repeatSvg(far * 2 + 0.5, () =>
      transformFigure(width * random(0.15, 0.85), foot, size * 1.5, church(random)),
    );
    const houses = repeatSvg(count + 1, (i) =>
      transformFigure((i * width) / count, foot + random(0, 6), size, house(random)),
    );
    const wall = fill(`M0 ${quay - 6 * scale}H${width}V${quay + 90 * scale}H0z`, 0.14);
    await paint(sheet, churches + houses + wall, { haze: haze + (1 - haze) * far * 0.62 });
    mist(sheet, foot, 70 * scale, 0.15 + far * 0.35);
  }
}

export const town: Scene = async (sheet) => {
  const quay = sheet.height * 0.68;
  sky(sheet, quay, 0.9);
  await skyline(sheet, quay, sheet.height / 520, 0.05);
  water(sheet, quay, 0.12);
};

function windmill(random: Random): string {
  const lattice = `${repeatSvg(15, (i) => `M-1.5 ${-14 - i * 3.4}h12`)}M10.5 -14V-62M7 -14V-62M3.5 -14V-62`;
  const sail = stroke("M0 0V-63", 0.08, 1.3) + stroke(lattice, 0.1, 0.4) + fill("M0 -14h-2.5V-62H0z", 0.2);
  const turn = random(10, 80);
  return (
    fill("M-21 0Q-12 -30 -9 -64H9Q12 -30 21 0z", "url(#cloth)") +
    fill("M-11 -63q1 -13 11 -14q10 1 11 14zM-2 -40h3v5h-3zM-3 0v-10h6V0zM20 0v-9l5 -8h18l5 8V0z", 0.09) +
    stroke(
      `M-27 -17H27M-27 -21H27M-26 -17L-18 -5M26 -17L18 -5${repeatSvg(13, (i) => `M${i * 4.5 - 27} -17v-4`)}`,
      0.09,
      0.6,
    ) +
    repeatSvg(4, (i) => transformFigure(-2, -69, 1, sail, turn + i * 90))
  );
}

export const windmills: Scene = async (sheet) => {
  const { width, height, random } = sheet;
  const dyke = height * 0.7;
  const mill = (x: number, size: number) => transformFigure(width * x, dyke, (height / 270) * size, windmill(random));
  sky(sheet, dyke, 1);
  const x = random(0.58, 0.7);
  await paint(sheet, hedgerow(sheet, dyke, height * 0.06) + mill(x - 0.34, 0.4) + mill(x - 0.5, 0.22), { haze: 0.48 });
  await paint(sheet, mill(x, 1) + hedgerow(sheet, dyke, 20), { haze: 0.04 });
  water(sheet, dyke, 0.08);
  await paint(sheet, reeds(sheet));
};

export const viaduct: Scene = async (sheet) => {
  const { width, height, random } = sheet;
  const [river, deck, span] = [height * 0.76, height * 0.47, height * 0.15];
  sky(sheet, river, 0.9);
  mountains(sheet, river, 0, 4.8);
  mist(sheet, height * 0.62, height * 0.4, 0.95);
  const arcade = (shift: number) =>
    `M0 ${deck}${repeatSvg(width / span + 2, (i) => {
      const x = (i - 0.4) * span + shift;
      return `L${x - 5} ${river}h${span * 0.16 + 10}l-5 ${deck + span * 0.6 - river}a1 1 0 0 1 ${span * 0.84} 0`;
    })}V${deck}z`;
  const stones = repeatSvg(1500, () => `M${random(0, width)} ${deck + 3 * Math.round(random(1, span * 0.055))}h6`);
  const cornice = stroke(`M0 ${deck}H${width}M0 ${deck + 9}H${width}`, 0.16, 2);
  await paint(sheet, fill(arcade(span * 0.08), 0.14) + fill(arcade(0), 0.3) + stroke(stones, 0.24, 1) + cornice, {
    haze: 0.1,
    mottle: 1.2,
  });
  mist(sheet, river, height * 0.16, 0.7);
  const trees = repeatSvg(30, (i) => {
    const inset = random() ** 1.6;
    const x = width * (i % 2 ? inset * 0.24 : 1 - inset * 0.3);
    return transformFigure(x, river + 12, (height / 260) * (1.1 - inset * 0.85) * random(0.6, 1), spruce(random, 130));
  });
  const banks = `M0 ${river - 22}L${width * 0.27} ${river}H0zM${width} ${river - 26}V${river}H${width * 0.67}z`;
  await paint(sheet, fill(banks, 0.12) + trees, { haze: 0.05 });
  water(sheet, river, 0.06);
};
