import sharp, { type Sharp } from "sharp";
import {
  boxAt,
  levelAt,
  levelsDownTo,
  levelWithin,
  type PixelBox,
  type PixelSize,
  reducedSize,
  TILE_SIZE,
  tileBox,
} from "./levels.ts";
import { fromRaster, type Raster, toRaster } from "./raster.ts";
import type { ReadRange } from "./read-range.ts";
import { readTileContainer, type TileContainer } from "./tile-container.ts";

const CHANNELS = 3;
/** Bounds the memory of one request, even one for a very wide and very flat size. */
const MAX_SOURCE_AREA = 80_000_000;

const tileIndexes = (start: number, length: number) => {
  const first = Math.floor(start / TILE_SIZE);
  return Array.from({ length: Math.ceil((start + length) / TILE_SIZE) - first }, (_, n) => first + n);
};

/** A picture whose levels are not stored. `box` is in the picture as reduced by `factor`. */
export interface PixelSource extends PixelSize {
  pixels(box: PixelBox, factor: number): Promise<Raster>;
}

/** A picture at every scale, from stored tiles or made on request. It holds only the index, so it is cheap to keep. */
export class Pyramid implements PixelSize {
  readonly width: number;
  readonly height: number;

  constructor(private readonly source: TileContainer | PixelSource) {
    this.width = source.width;
    this.height = source.height;
  }

  /** The same picture without its levels above `longSide`. See `limitedSize`. */
  limitedTo(longSide = Number.POSITIVE_INFINITY): Pyramid {
    const { width, height, factor } = levelWithin(this, longSide);
    const { source } = this;
    return "tile" in source
      ? new Pyramid({ width, height, tile: (at) => source.tile({ ...at, factor: at.factor * factor }) })
      : new Pyramid({ width, height, pixels: (box, further) => source.pixels(box, further * factor) });
  }

  /** The stored JPEG that shows exactly this region at exactly this size, if there is one. */
  async storedTile(region: PixelBox, size: PixelSize): Promise<Buffer | undefined> {
    if (!("tile" in this.source)) return undefined;
    for (const level of levelsDownTo(this, 1)) {
      const tileSpan = TILE_SIZE * level.factor;
      const [column, row] = [region.left / tileSpan, region.top / tileSpan];
      const tile = tileBox(level, column, row);
      const matches =
        Number.isInteger(column) &&
        Number.isInteger(row) &&
        region.width === Math.min(tileSpan, this.width - region.left) &&
        region.height === Math.min(tileSpan, this.height - region.top) &&
        size.width === tile.width &&
        size.height === tile.height;
      if (matches) return this.source.tile({ factor: level.factor, column, row });
    }
    return undefined;
  }

  /** Any region at any size, composed from the smallest level that has enough detail. */
  async compose(region: PixelBox, size: PixelSize): Promise<Sharp> {
    const factor = this.sufficientFactor(region, size);
    const source = await this.pixels(boxAt(region, factor), factor);
    return fromRaster(source).resize(size.width, size.height, { fit: "fill" });
  }

  /** The whole picture, reduced by `scale` if that is below 1. */
  composeWhole(scale: number): Promise<Sharp> {
    return this.compose({ left: 0, top: 0, width: this.width, height: this.height }, reducedSize(this, scale));
  }

  private sufficientFactor(region: PixelBox, size: PixelSize): number {
    const coarsest = levelWithin(this, 1).factor;
    let factor = 1;
    for (; factor < coarsest; factor *= 2) {
      const next = levelAt(region, factor * 2);
      const suffices = next.width >= size.width && next.height >= size.height;
      if (!suffices && (region.width * region.height) / factor ** 2 <= MAX_SOURCE_AREA) break;
    }
    return factor;
  }

  /** A box of the level that is reduced by `factor`. */
  async pixels(box: PixelBox, factor: number): Promise<Raster> {
    const { source } = this;
    if (!("tile" in source)) return source.pixels(box, factor);
    const data = Buffer.alloc(box.width * box.height * CHANNELS);
    const copyTile = async (column: number, row: number) => {
      const tile = await toRaster(sharp(await source.tile({ factor, column, row })));
      const [left, top] = [column * TILE_SIZE, row * TILE_SIZE];
      const from = Math.max(left, box.left);
      const length = (Math.min(left + tile.width, box.left + box.width) - from) * CHANNELS;
      for (let y = Math.max(top, box.top); y < Math.min(top + tile.height, box.top + box.height); y++) {
        const start = ((y - top) * tile.width + from - left) * CHANNELS;
        tile.data.copy(data, ((y - box.top) * box.width + from - box.left) * CHANNELS, start, start + length);
      }
    };
    for (const row of tileIndexes(box.top, box.height)) {
      await Promise.all(tileIndexes(box.left, box.width).map((column) => copyTile(column, row)));
    }
    return { data, width: box.width, height: box.height, channels: CHANNELS };
  }
}

/** Opens a container that `deriveFromMaster` wrote, wherever it is stored. */
export const openPyramid = async (read: ReadRange): Promise<Pyramid> => new Pyramid(await readTileContainer(read));
