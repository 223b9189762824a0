// The composite that Photoshop saves beside the layers. It is read a row at a time, whatever the file's size.
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { type ReadRange, withFile } from "../read-range.ts";
import type { Converter } from "./conversion.ts";
import { readPsdSections, resourceIds } from "./psd-sections.ts";
import { type ColourModel, channelsOf, writeTiff } from "./tiff-writer.ts";

type Sections = Awaited<ReturnType<typeof readPsdSections>>;

/** By Photoshop's number for the mode. A duotone is stored as its grey picture. */
const models: Record<number, ColourModel> = { 1: "grey", 3: "rgb", 4: "cmyk", 8: "grey", 9: "lab" };
const colourNames = { rgb: "RGB", cmyk: "CMYK", lab: "Lab" };
const UNCOMPRESSED = 0;
const PACK_BITS = 1;
const MAX_SIDE = 300_000;

function unpackBits(packed: Buffer, length: number): Buffer {
  const row = Buffer.alloc(length);
  let to = 0;
  for (let from = 0; from < packed.length && to < length; ) {
    const count = packed.readInt8(from++);
    if (count >= 0) {
      to += packed.copy(row, to, from, from + count + 1);
      from += count + 1;
    } else if (count > -128) {
      row.fill(packed.readUInt8(from++), to, Math.min(length, to + 1 - count));
      to += 1 - count;
    }
  }
  return row.subarray(0, to);
}

/** Rows are stored channel after channel, so row `y` of channel `c` has the index `c * height + y`. */
async function rowReader(read: ReadRange, { compositeAt, width, height, channels, bits, isLarge }: Sections) {
  const rowLength = (width * bits) / 8;
  const compression = (await read(compositeAt, 2)).readUInt16BE();
  if (compression === UNCOMPRESSED) return (index: number) => read(compositeAt + 2 + index * rowLength, rowLength);
  if (compression !== PACK_BITS) throw new Refusal(problem("image-undecodable"));
  const countSize = isLarge ? 4 : 2;
  const counts = await read(compositeAt + 2, channels * height * countSize);
  const offsets = [compositeAt + 2 + counts.length];
  for (let at = 0; at < counts.length; at += countSize)
    offsets.push((offsets.at(-1) ?? 0) + counts.readUIntBE(at, countSize));
  return async (index: number) => {
    const [start = 0, end = 0] = offsets.slice(index, index + 2);
    return unpackBits(await read(start, end - start), rowLength);
  };
}

/** Photoshop stores ink inverted, and Lab's a and b around 128. The bits to flip, to get TIFF's values. */
function flippedBits(model: ColourModel, channel: number): number {
  if (model === "cmyk") return 0xff;
  return model === "lab" && channel > 0 ? 0x80 : 0;
}

/** Further channels are selections, or a transparency that is already laid on white. */
async function* compositeRows(read: ReadRange, sections: Sections, model: ColourModel) {
  const { width, height } = sections;
  const readRow = await rowReader(read, sections);
  const channels = channelsOf(model);
  const sampleSize = sections.bits / 8;
  for (let y = 0; y < height; y++) {
    const row = new Uint8Array(width * channels);
    for (let channel = 0; channel < channels; channel++) {
      const samples = await readRow(channel * height + y);
      if (samples.length < width * sampleSize) throw new Refusal(problem("image-undecodable"));
      const flipped = flippedBits(model, channel);
      for (let x = 0; x < width; x++) row[x * channels + channel] = (samples[x * sampleSize] ?? 0) ^ flipped;
    }
    yield row;
  }
}

export const convert: Converter = (source, target) =>
  withFile(source, async (read) => {
    const sections = await readPsdSections(read);
    const { width, height, bits, resources } = sections;
    const model = models[sections.mode];
    if (!model || ![8, 16].includes(bits) || Math.max(width, height) > MAX_SIDE)
      throw new Refusal(problem("image-undecodable"));
    const hasComposite = resources.get(resourceIds.version)?.[4] !== 0;
    if (!hasComposite) throw new Refusal(problem("psd-without-composite"));
    const profile = resources.get(resourceIds.profile);
    await writeTiff(target, { width, height, model, profile }, compositeRows(read, sections, model));
    return {
      colour: model === "grey" ? "grayscale" : `${colourNames[model]} ${bits} bit`,
      resolution: resources.get(resourceIds.resolution)?.readUInt16BE(),
    };
  });
