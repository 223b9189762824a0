import type { ReadRange } from "./read-range.ts";

const QUANTISATION_TABLES = 0xffdb;
const START_OF_SCAN = 0xffda;
const TABLE_LENGTH = 64;
/** The sum of the luminance table in annex K of the JPEG standard, which encoders scale by their quality setting. */
const STANDARD_TABLE_SUM = 3688;

/** The inverse of libjpeg's scaling. For an encoder with tables of its own it gives the nearest equivalent. */
function qualityOfTable(table: Buffer): number {
  const percent = (100 * table.reduce((sum, step) => sum + step, 0)) / STANDARD_TABLE_SUM;
  return Math.round(percent <= 100 ? 100 - percent / 2 : 5000 / percent);
}

/** The quality, from 1 to 100, at which a JPEG was saved. Undefined unless its first table is the usual one. */
export async function readJpegQuality(read: ReadRange, size: number): Promise<number | undefined> {
  for (let at = 2; at + 5 + TABLE_LENGTH <= size; ) {
    const segment = await read(at, 5 + TABLE_LENGTH);
    const marker = segment.readUInt16BE(0);
    if (marker < 0xffc0 || marker === START_OF_SCAN) return undefined;
    if (marker === QUANTISATION_TABLES) {
      const isEightBitLuminance = segment[4] === 0;
      return isEightBitLuminance ? qualityOfTable(segment.subarray(5)) : undefined;
    }
    at += 2 + segment.readUInt16BE(2);
  }
  return undefined;
}
