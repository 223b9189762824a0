import { town, viaduct, windmills } from "./buildings.ts";
import { develop, type Finish } from "./finishes.ts";
import { seededRandom } from "./noise.ts";
import { fern, seaweed, umbels } from "./photograms.ts";
import { boats, harbour, lighthouse } from "./sea.ts";
import { dunes, lake, peaks } from "./terrain.ts";
import { riverside, spruces } from "./trees.ts";

const scenes = {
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

export interface PictureRecipe {
  readonly scene: keyof typeof scenes;
  /** The seed for everything random: clouds, ridges, rigging. */
  readonly seed: number;
  readonly shape: keyof typeof shapes;
  /** The finish has no effect on the scene, so `{ ...recipe, finish: "negative" }` gives a print's negative. */
  readonly finish: Finish;
}

/** Scenes are drawn smaller than they are printed, which halves the work and takes the hard edge off the figures. */
const REDUCTION = 0.7;

/** Draws an invented photograph as a JPEG. The same recipe gives the same picture. */
export async function drawPicture({ scene, seed, shape, finish }: PictureRecipe): Promise<Buffer> {
  const [width, height] = shapes[shape];
  const [across, down] = [Math.round(width * REDUCTION), Math.round(height * REDUCTION)];
  const sheet = { width: across, height: down, light: new Float32Array(across * down), random: seededRandom(seed) };
  await scenes[scene](sheet);
  const print = await develop(sheet, finish, width, height);
  return print.jpeg({ quality: 86, optimiseCoding: false }).toBuffer();
}
