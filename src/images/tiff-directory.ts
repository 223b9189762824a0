import type { ReadRange } from "./read-range.ts";

/*
 * A TIFF keeps its tags anywhere, mostly behind gigabytes of pixels, while ExifReader wants one buffer and knows
 * no BigTIFF. So the tags are fetched by ranged reads and packed into a small classic TIFF without pixels.
 */

interface TiffEntry {
  tag: number;
  type: number;
  count: number;
  bytes: Buffer;
}

export interface TiffDirectory {
  /** The first page's tags and its Exif tags, as a TIFF without pixels. */
  condensed: Buffer;
  isCameraRaw: boolean;
}

/** The bytes in one value of each field type, by the type's number. */
const typeSizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const UNTYPED_BYTES = 7;
const LAST_CLASSIC_TYPE = 12;
const BIG_TIFF_VERSION = 43;
const MAX_VALUE_BYTES = 8 << 20;
const tags = {
  xmp: 700,
  iptc: 33723,
  photometric: 262,
  subDirectories: 330,
  cfaPattern: 33422,
  exif: 34665,
  dngVersion: 50706,
};
/** Strip and tile tables, GPS and interoperability pointers, maker notes and Photoshop's layers. */
const skippedTags = new Set([273, 279, 324, 325, 34853, 40965, 37500, 37724]);
/** Colour filter array and linear raw. */
const sensorPhotometrics = [32803, 34892];

class TiffReader {
  readonly littleEndian: boolean;
  /** The width of an offset: 4 bytes, or 8 in a BigTIFF. */
  readonly offsetSize: number;
  private remainingBytes = 4 * MAX_VALUE_BYTES;

  constructor(
    private readonly read: ReadRange,
    header: Buffer,
  ) {
    this.littleEndian = header[0] === 0x49;
    this.offsetSize = this.number(header, 2, 2) === BIG_TIFF_VERSION ? 8 : 4;
  }

  number(bytes: Buffer, at: number, size: number): number {
    if (size === 0 || at + size > bytes.length) return 0;
    if (size === 8) return Number(this.littleEndian ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
    return this.littleEndian ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
  }

  firstValue(entries: TiffEntry[], tag: number): number {
    const entry = entries.find((each) => each.tag === tag);
    return entry ? this.number(entry.bytes, 0, typeSizes[entry.type] ?? 0) : 0;
  }

  async directory(offset: number): Promise<TiffEntry[]> {
    if (offset === 0) return [];
    const { offsetSize } = this;
    const [countSize, entrySize] = offsetSize === 8 ? [8, 20] : [2, 12];
    const length = Math.min(this.number(await this.read(offset, countSize), 0, countSize), 1000);
    const table = await this.read(offset + countSize, length * entrySize);
    const entries: TiffEntry[] = [];
    for (let at = 0; at + entrySize <= table.length; at += entrySize) {
      const tag = this.number(table, at, 2);
      const type = this.number(table, at + 2, 2);
      const count = this.number(table, at + 4, offsetSize);
      const size = count * (typeSizes[type] ?? 0);
      if (skippedTags.has(tag) || size === 0 || size > Math.min(MAX_VALUE_BYTES, this.remainingBytes)) continue;
      this.remainingBytes -= size;
      const field = table.subarray(at + 4 + offsetSize, at + entrySize);
      const bytes =
        size <= offsetSize ? field.subarray(0, size) : await this.read(this.number(field, 0, offsetSize), size);
      if (bytes.length === size) entries.push({ tag, type, count, bytes });
    }
    return entries;
  }
}

/** Writes a classic TIFF: an 8-byte header, a 2-byte count, 12 bytes for each entry, then the values over 4 bytes. */
function pack(entries: TiffEntry[], littleEndian: boolean): Buffer {
  const table = Buffer.alloc(10 + entries.length * 12 + 4);
  const put = (value: number, at: number, size: number) =>
    littleEndian ? table.writeUIntLE(value, at, size) : table.writeUIntBE(value, at, size);
  table.write(littleEndian ? "II" : "MM");
  put(42, 2, 2);
  put(8, 4, 4);
  put(entries.length, 8, 2);
  const parts: Buffer[] = [table];
  let end = table.length;
  entries.forEach(({ tag, type, count, bytes }, index) => {
    const at = 10 + index * 12;
    put(tag, at, 2);
    put(type, at + 2, 2);
    put(count, at + 4, 4);
    if (bytes.length <= 4) bytes.copy(table, at + 8);
    else {
      put(end, at + 8, 4);
      parts.push(bytes);
      end += bytes.length;
    }
  });
  return Buffer.concat(parts);
}

/** XMP and IPTC blocks are bytes, though Photoshop declares its IPTC as longs and some writers their XMP as text. */
const blockAsBytes = (entry: TiffEntry): TiffEntry =>
  entry.tag === tags.xmp || entry.tag === tags.iptc
    ? { ...entry, type: UNTYPED_BYTES, count: entry.bytes.length }
    : entry;

export async function readTiffDirectory(read: ReadRange): Promise<TiffDirectory> {
  const header = await read(0, 16);
  const reader = new TiffReader(read, header);
  const page = await reader.directory(reader.number(header, reader.offsetSize, reader.offsetSize));
  const exif = await reader.directory(reader.firstValue(page, tags.exif));
  // A raw file's first page is often a small preview; its sensor data lie in one of the sub-directories.
  const pointers = page.find(({ tag }) => tag === tags.subDirectories);
  const pointerSize = typeSizes[pointers?.type ?? 0] ?? 0;
  const subDirectories = await Promise.all(
    [0, 1, 2, 3].map((n) =>
      pointers ? reader.directory(reader.number(pointers.bytes, n * pointerSize, pointerSize)) : [],
    ),
  );
  const holdsSensorData = (entries: TiffEntry[]) =>
    sensorPhotometrics.includes(reader.firstValue(entries, tags.photometric)) ||
    entries.some(({ tag }) => tag === tags.dngVersion || tag === tags.cfaPattern);
  const kept = [...page, ...exif].filter(({ tag, type }) => tag !== tags.exif && type <= LAST_CLASSIC_TYPE);
  return {
    condensed: pack(kept.map(blockAsBytes), reader.littleEndian),
    isCameraRaw: [page, ...subDirectories].some(holdsSensorData),
  };
}
