import { type Canvas, fill, paint, type Scene, stroke, transformFigure } from "./canvas.ts";
import { billows, type Random, ramp, repeatSvg } from "./noise.ts";

/** Lays a specimen on brushed, sensitised paper: where it keeps the sun off, the paper stays white. */
async function expose(sheet: Canvas, specimen: string): Promise<void> {
  const { width, height, light, random } = sheet;
  const drift = random();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const inset = Math.min(x, width - x, y, height - y);
      const coat = billows(drift + x / 2600, y / 1100);
      const bare = inset < 50 ? ramp(10, 0, inset - 18 * coat - 22 * billows(x / 3000, y / 110)) : 0;
      light[y * width + x] = 0.1 + 0.16 * coat + 0.76 * bare;
    }
  }
  await paint(sheet, `<g opacity=".93">${specimen}</g>`, { mottle: 0.4 });
}

/** A frond pointing up from the origin, whose leaflets are fronds in their turn. */
function frond(random: Random, length: number, curl: number, order: number): string {
  const pairs = order === 2 ? 24 : Math.ceil(5 + length / 13);
  let [x, y, stem, leaflets] = [0, 0, "M0 0", ""];
  for (let i = 0; i < pairs; i++) {
    const t = i / pairs;
    const angle = curl * t;
    const step = (length / pairs) * (1.5 - t);
    x += Math.sin(angle) * step;
    y -= Math.cos(angle) * step;
    stem += `L${x} ${y}`;
    if (order === 2 && i < 2) continue;
    for (const side of [-1, 1]) {
      const taper = (1.02 - t) ** 0.85 * random(0.88, 1.08);
      const turn = (angle * 180) / Math.PI + side * (76 - 24 * t + random(-5, 5));
      const wide = step * 0.5;
      const long = (4.5 + length * 0.12) * taper;
      const leaflet =
        order === 2
          ? frond(random, length * 0.34 * taper * ramp(-0.3, 0.3, t), -side * random(0.1, 0.5), 1)
          : fill(
              `M${-wide * 0.7} 0Q${-wide} ${-long * 0.8} 0 ${-long}Q${wide} ${-long * 0.7} ${wide * 0.7} 0z`,
              random(0.74, 0.95),
            );
      leaflets += transformFigure(x, y + side * step * 0.1, 1, leaflet, turn);
    }
  }
  return leaflets + stroke(stem, 0.97, order === 2 ? 4.5 : 1.6);
}

export const fern: Scene = (sheet) => {
  const { width, height, random } = sheet;
  const curl = random(-0.6, 0.6);
  return expose(sheet, transformFigure(width / 2, height * 0.92, 1, frond(random, height * 0.82, curl, 2), -curl * 24));
};

export const seaweed: Scene = (sheet) => {
  const { width, height, random } = sheet;
  const [breadth, spread] = [random(8, 24), random(0.25, 0.45)];
  const grow = (x: number, y: number, angle: number, length: number, order: number): string => {
    const [dx, dy] = [Math.sin(angle) * length, -Math.cos(angle) * length];
    if (order > 9 || Math.abs(x + dx) > width * 0.42) return "";
    const sway = random(-0.3, 0.3);
    const path = `M${x} ${y}q${dx / 2 - dy * sway} ${dy / 2 + dx * sway} ${dx} ${dy}`;
    const fork = (side: number) =>
      grow(x + dx, y + dy, angle * 0.94 + side * spread * random(0.2, 1.3), length * random(0.74, 1.02), order + 1);
    return (
      stroke(path, 0.95 - order * 0.035, 0.7 + breadth * 0.76 ** order) + fork(-1) + (random() < 0.85 ? fork(1) : "")
    );
  };
  return expose(
    sheet,
    transformFigure(
      width / 2,
      height * 0.86,
      1,
      repeatSvg(5, (i) => grow(0, 0, (i - 2) * 0.5, height * (0.125 - Math.abs(i - 2) * 0.022), 2)),
    ),
  );
};

export const umbels: Scene = (sheet) => {
  const { width, height, random } = sheet;
  const rays = (count: number, reach: number, tip: () => string) =>
    repeatSvg(count, (i) => {
      const length = reach * random(0.75, 1.1);
      const ray = stroke(`M0 0q${reach * 0.08} ${-length / 2} 0 ${-length}`, 0.85, 0.6 + reach / 90);
      return transformFigure(
        0,
        0,
        1,
        ray + transformFigure(0, -length, 1, tip()),
        (i / (count - 1) - 0.5) * 135 + random(-5, 5),
      );
    });
  const floret = () => stroke("M0 0v-2", random(0.75, 1), random(2, 5));
  const stems = [0.62, 0.42, 0.3].map((tall, i) => {
    const top = height * tall;
    const head = rays(15, height * (0.14 - i * 0.02), () => rays(11, height * 0.026, floret));
    const stalk = stroke(`M0 0Q${random(-60, 60)} ${-top / 2} 0 ${-top}`, 0.93, 6 - i);
    return transformFigure(0, 0, 1, stalk + transformFigure(0, -top, 1, head), [random(-3, 3), -22, 30][i]);
  });
  const leaves = [-58, 66].map((turn) =>
    transformFigure(0, -20, 0.36, frond(random, height * 0.7, -turn / 150, 2), turn),
  );
  return expose(sheet, transformFigure(width / 2, height * 0.9, 1, [...stems, ...leaves].join("")));
};
