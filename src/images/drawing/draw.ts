import sharp from "sharp";
import { town, viaduct, windmills } from "./buildings.ts";
import { develop, type Finish } from "./finishes.ts";
import { seeded } from "./noise.ts";
import { fern, seaweed, umbels } from "./photograms.ts";
import { boats, harbour, lighthouse } from "./sea.ts";
import { dunes, lake, peaks } from "./terrain.ts";
import { birches, riverside, spruces } from "./trees.ts";

const scenes = {
  birches,
  boats,
  dunes,
  fern,
  harbour,
  lake,
  lighthouse,
  peaks,
  riverside,
  seaweed,
  spruces,
  town,
  umbels,
  viaduct,
  windmills,
};

/** Width and height in pixels. */
const shapes = {
  landscape: [1400, 1050],
  wide: [1400, 910],
  panorama: [1400, 560],
  square: [1200, 1200],
  portrait: [1050, 1400],
  tall: [910, 1400],
} as const;

export interface Recipe {
  readonly scene: keyof typeof scenes;
  /** A whole number that settles everything left to chance: clouds, ridges, rigging. */
  readonly seed: number;
  readonly shape: keyof typeof shapes;
  /** The finish has no effect on the scene, so `{ ...recipe, finish: "negative" }` gives a print's negative. */
  readonly finish: Finish;
}

/** Draws an invented photograph as a JPEG. The same recipe gives the same picture. */
export async function drawPicture({ scene, seed, shape, finish }: Recipe): Promise<Buffer> {
  const [width, height] = shapes[shape];
  const sheet = { width, height, light: new Float32Array(width * height), random: seeded(seed) };
  await scenes[scene](sheet);
  return sharp(develop(sheet, finish), { raw: { width, height, channels: 3 } })
    .jpeg({ quality: 86 })
    .toBuffer();
}
