import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { ReadRange } from "../read-range.ts";

const START_OF_CODESTREAM = 0xff4f;
const END_OF_CODESTREAM = Buffer.from([0xff, 0xd9]);
const CONTAINER_BOXES = ["jp2h", "res "];
const ICC_METHODS = [2, 3];
const METRES_PER_INCH = 0.0254;
const MAX_HEADER_BOX = 4 << 20;

interface Extent {
  start: number;
  end: number;
}

/** Where the content of the first box of each type lies. A bare codestream counts as its own box. */
async function findBoxes(read: ReadRange, length: number): Promise<Map<string, Extent>> {
  if ((await read(0, 2)).readUInt16BE() === START_OF_CODESTREAM) return new Map([["jp2c", { start: 0, end: length }]]);
  const boxes = new Map<string, Extent>();
  for (let at = 0; at + 16 <= length; ) {
    const head = await read(at, 16);
    const type = head.toString("latin1", 4, 8);
    const stated = head.readUInt32BE();
    const start = at + (stated === 1 ? 16 : 8);
    const end = at + (stated === 1 ? Number(head.readBigUInt64BE(8)) : stated || length - at);
    if (end < start) break;
    if (!boxes.has(type)) boxes.set(type, { start, end });
    at = CONTAINER_BOXES.includes(type) ? start : end;
  }
  return boxes;
}

/** The box gives dots per metre as a fraction and a power of ten. */
function dotsPerInch(box: Buffer | undefined): number | undefined {
  if (!box || box.length < 10 || box.readUInt16BE(6) === 0) return undefined;
  return Math.round((box.readUInt16BE(4) / box.readUInt16BE(6)) * 10 ** box.readInt8(9) * METRES_PER_INCH);
}

/** Refuses a file that breaks off, which the decoder would show blurred or half grey. */
export async function readJpeg2000Header(read: ReadRange, length: number) {
  const boxes = await findBoxes(read, length);
  const content = async (type: string) => {
    const box = boxes.get(type);
    return box && read(box.start, Math.min(box.end - box.start, MAX_HEADER_BOX));
  };
  const codestream = boxes.get("jp2c");
  // Some encoders pad the codestream.
  const isWhole = codestream && (await read(Math.max(0, codestream.end - 16), 16)).includes(END_OF_CODESTREAM);
  if (!isWhole) throw new Refusal(problem("image-undecodable"));
  const siz = await read(codestream.start, 43);
  const components = siz.readUInt16BE(40);
  const colour = await content("colr");
  return {
    length,
    width: siz.readUInt32BE(8) - siz.readUInt32BE(16),
    height: siz.readUInt32BE(12) - siz.readUInt32BE(20),
    components,
    bits: (siz.readUInt8(42) & 0x7f) + 1,
    isGrey: components < 3 && !boxes.has("pclr"),
    profile: colour && ICC_METHODS.includes(colour.readUInt8(0)) ? colour.subarray(3) : undefined,
    resolution: dotsPerInch((await content("resc")) ?? (await content("resd"))),
  };
}
