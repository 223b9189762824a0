import { mkdtemp, readFile, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { type DisplayImages, displayImagesOf, displaySizes } from "./display.ts";
import { levelWithin, type PixelSize, TILE_SIZE } from "./levels.ts";
import { decodeMaster, type Master } from "./master.ts";
import { Pyramid } from "./pyramid.ts";
import { fingerprintOf } from "./similarity/fingerprint.ts";
import { type TileContainer, writeTileContainer } from "./tile-container.ts";

export interface Derivatives extends DisplayImages, PixelSize {
  fingerprint: Buffer;
}

/** libvips streams the master into a folder of Deep Zoom tiles, holding only a few rows of them in memory. */
async function cutTiles(master: Master, folder: string): Promise<TileContainer> {
  const size = await decodeMaster(master, async (image, header) => {
    await image
      .jpeg({ quality: 85, optimiseCoding: false })
      .tile({ size: TILE_SIZE, overlap: 0, layout: "dz", depth: "onepixel" })
      .toFile(join(folder, "tiles.dz"));
    return header.autoOrient;
  });
  // Deep Zoom counts its levels from the single pixel upwards.
  const fullLevel = Math.log2(levelWithin(size, 1).factor);
  return {
    ...size,
    tile: ({ factor, column, row }) =>
      readFile(join(folder, "tiles_files", String(fullLevel - Math.log2(factor)), `${column}_${row}.jpeg`)),
  };
}

async function displayAndFingerprint(pyramid: Pyramid): Promise<Derivatives> {
  const { width, height } = pyramid;
  const preview = await pyramid.composeWhole(displaySizes.preview / Math.max(width, height));
  const display = await displayImagesOf(preview);
  return { width, height, ...display, fingerprint: await fingerprintOf(display.images.thumbnail) };
}

/**
 * Everything that is derived from a master, from one decode: its tiles, written to `containerPath` whole or not at
 * all, its display sizes and its fingerprint. Work in progress lies beside the container, in `*.partial-*`.
 */
export async function deriveFromMaster(master: Master, containerPath: string): Promise<Derivatives> {
  const folder = await mkdtemp(`${containerPath}.partial-`);
  try {
    const tiles = await cutTiles(master, folder);
    const temporaryPath = join(folder, "container");
    const [derivatives] = await Promise.all([
      displayAndFingerprint(new Pyramid(tiles)),
      writeTileContainer(temporaryPath, tiles),
    ]);
    await rename(temporaryPath, containerPath);
    return derivatives;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
