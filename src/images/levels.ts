export interface PixelSize {
  width: number;
  height: number;
}

export interface PixelBox extends PixelSize {
  left: number;
  top: number;
}

export const TILE_SIZE = 512;

/** One resolution of a pyramid: the picture reduced by `factor`, a power of two, with sizes rounded up. */
export interface PyramidLevel extends PixelSize {
  factor: number;
  columns: number;
  rows: number;
}

export function levelAt(full: PixelSize, factor: number): PyramidLevel {
  const width = Math.ceil(full.width / factor);
  const height = Math.ceil(full.height / factor);
  return { factor, width, height, columns: Math.ceil(width / TILE_SIZE), rows: Math.ceil(height / TILE_SIZE) };
}

/** The first level, counting from full size, whose long side is at most `longSide`. */
export function levelWithin(full: PixelSize, longSide: number): PyramidLevel {
  let factor = 1;
  while (Math.max(full.width, full.height) / factor > Math.max(1, Math.floor(longSide))) factor *= 2;
  return levelAt(full, factor);
}

/** From full size down to the first level whose long side is at most `longSide`. */
export const levelsDownTo = (full: PixelSize, longSide: number): PyramidLevel[] =>
  Array.from({ length: Math.log2(levelWithin(full, longSide).factor) + 1 }, (_, n) => levelAt(full, 2 ** n));

/**
 * The size of a picture under a limit on its long side: its largest level within that limit. A limited picture
 * is presented as this smaller picture, so its tiles are still stored ones and no region has finer detail.
 */
export function limitedSize(full: PixelSize, longSide = Number.POSITIVE_INFINITY): PixelSize {
  const { width, height } = levelWithin(full, longSide);
  return { width, height };
}

/** A size under a scale. It is never enlarged, and never empty. */
export function reducedSize({ width, height }: PixelSize, scale: number): PixelSize {
  const scaled = (side: number) => Math.max(1, Math.round(side * Math.min(1, scale)));
  return { width: scaled(width), height: scaled(height) };
}

/** The pixels of a level that cover a region of the full picture. */
export function boxAt(region: PixelBox, factor: number): PixelBox {
  const left = Math.floor(region.left / factor);
  const top = Math.floor(region.top / factor);
  const width = Math.ceil((region.left + region.width) / factor) - left;
  return { left, top, width, height: Math.ceil((region.top + region.height) / factor) - top };
}

/** A tile's place within its level; those at the right and bottom edges are smaller. */
export function tileBox(level: PixelSize, column: number, row: number): PixelBox {
  const [left, top] = [column * TILE_SIZE, row * TILE_SIZE];
  return { left, top, width: Math.min(TILE_SIZE, level.width - left), height: Math.min(TILE_SIZE, level.height - top) };
}
