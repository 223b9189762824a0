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

export interface TiffPage {
  /** Its place among the file's directories, from 0. */
  directory: number;
  offset: number;
  hasOtherChannels: boolean;
}

/** The bytes in one value of each field type, by the type's number. */
const typeSizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const UNTYPED_BYTES = 7;
const LAST_CLASSIC_TYPE = 12;
const BIG_TIFF_VERSION = 43;
const MAX_VALUE_BYTES = 8 << 20;
const tags = {
  subfileType: 254,
  width: 256,
  height: 257,
  samples: 277,
  extraSamples: 338,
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
  readonly firstOffset: number;
  private remainingBytes = 4 * MAX_VALUE_BYTES;

  constructor(
    private readonly read: ReadRange,
    header: Buffer,
  ) {
    this.littleEndian = header[0] === 0x49;
    this.offsetSize = this.number(header, 2, 2) === BIG_TIFF_VERSION ? 8 : 4;
    this.firstOffset = this.number(header, this.offsetSize, this.offsetSize);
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

  private async tableAt(offset: number) {
    const [countSize, entrySize] = this.offsetSize === 8 ? [8, 20] : [2, 12];
    const length = Math.min(this.number(await this.read(offset, countSize), 0, countSize), 1000);
    return { start: offset + countSize, size: length * entrySize, entrySize };
  }

  /** The offset of the directory after this one, or 0. */
  async next(offset: number): Promise<number> {
    const { start, size } = await this.tableAt(offset);
    return this.number(await this.read(start + size, this.offsetSize), 0, this.offsetSize);
  }

  async directory(offset: number, maxValueBytes = MAX_VALUE_BYTES): Promise<TiffEntry[]> {
    if (offset === 0) return [];
    const { offsetSize } = this;
    const { start, size: tableSize, entrySize } = await this.tableAt(offset);
    const table = await this.read(start, tableSize);
    const entries: TiffEntry[] = [];
    for (let at = 0; at + entrySize <= table.length; at += entrySize) {
      const tag = this.number(table, at, 2);
      const type = this.number(table, at + 2, 2);
      const count = this.number(table, at + 4, offsetSize);
      const size = count * (typeSizes[type] ?? 0);
      if (skippedTags.has(tag) || size === 0 || size > Math.min(maxValueBytes, this.remainingBytes)) continue;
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

/** `offset` is that of a later page. The description and the scanner's name are often on the first only. */
export async function readTiffDirectory(read: ReadRange, offset = 0): Promise<TiffDirectory> {
  const reader = new TiffReader(read, await read(0, 16));
  const own = await reader.directory(offset);
  const first = await reader.directory(reader.firstOffset);
  const page = [...first.filter(({ tag }) => !own.some((entry) => entry.tag === tag)), ...own];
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

/** The bits of NewSubfileType that mark a reduced copy and a mask. */
const NOT_A_PAGE = 0b101;
/** The values of ExtraSamples for premultiplied and plain transparency. */
const TRANSPARENCY = [1, 2];
const MAX_DIRECTORIES = 5000;
const SMALL_VALUE_BYTES = 32;
/** By photometric interpretation: grey, palette and CMYK. The others have three. */
const colourChannels: Record<number, number> = { 0: 1, 1: 1, 3: 1, 5: 4 };

async function readDirectoryChain(reader: TiffReader) {
  const offsets = new Set<number>();
  for (let at = reader.firstOffset; at !== 0 && !offsets.has(at); at = await reader.next(at)) {
    if (offsets.add(at).size === MAX_DIRECTORIES) break;
  }
  const chain = [];
  for (const [directory, offset] of [...offsets].entries()) {
    const entries = await reader.directory(offset, SMALL_VALUE_BYTES);
    const value = (tag: number) => reader.firstValue(entries, tag);
    const extraChannels = value(tags.samples) - (colourChannels[value(tags.photometric)] ?? 3);
    const isTransparency = extraChannels === 1 && TRANSPARENCY.includes(value(tags.extraSamples));
    chain.push({
      page: { directory, offset, hasOtherChannels: extraChannels > 0 && !isTransparency },
      width: value(tags.width),
      height: value(tags.height),
      isMarkedAsPage: (value(tags.subfileType) & NOT_A_PAGE) === 0,
    });
  }
  return chain.filter(({ width, height }) => width > 0 && height > 0);
}

/** The pages, without thumbnails, masks and the levels of a pyramid. */
export async function readTiffPages(read: ReadRange): Promise<TiffPage[]> {
  const chain = await readDirectoryChain(new TiffReader(read, await read(0, 16)));
  // Some pyramids do not mark their levels.
  const isHalf = (side: number, earlierSide = 0) => Math.abs(side - earlierSide / 2) < 1;
  const pages = chain.filter(({ width, height, isMarkedAsPage }, index) => {
    const earlier = chain[index - 1];
    return isMarkedAsPage && !(isHalf(width, earlier?.width) && isHalf(height, earlier?.height));
  });
  const largest = chain.toSorted((a, b) => b.width - a.width).slice(0, 1);
  return (pages.length > 0 ? pages : largest).map(({ page }) => page);
}
