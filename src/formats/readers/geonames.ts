import { type ByteInput, readHead } from "../common/text-file.ts";
import { looksLikeDump } from "../geonames/read.ts";
import { decodeHead } from "../text/head.ts";
import type { GazetteerReader, InputFile } from "./reader.ts";

const isZip = ({ head }: InputFile) => head.toString("latin1", 0, 4) === "PK\x03\x04";

/** The text of a dump, whether or not it is zipped. */
export async function dumpBytes(file: InputFile): Promise<ByteInput> {
  if (!isZip(file)) return file.bytes;
  const { zippedText } = await import("../geonames/zip.ts");
  return { ...file.bytes, open: () => zippedText(file.path) };
}

export const geonamesReader: GazetteerReader = {
  name: "GeoNames",
  yields: "gazetteer",
  extensions: [],
  async recognises(file) {
    if (!isZip(file)) return looksLikeDump(file.headText);
    // A zip that cannot be opened is left to the workbook reader, which says why.
    const head = await readHead(await dumpBytes(file)).catch(() => Buffer.alloc(0));
    return looksLikeDump(decodeHead(head));
  },
};
