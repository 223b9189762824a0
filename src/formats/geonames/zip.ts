// GeoNames zips each dump, some of them together with a readme.txt.
import { basename } from "node:path";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import { type Entry, type Options, open, type ZipFile } from "yauzl";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";

const openZip = promisify<string, Options, ZipFile>(open);

const isDumpName = (name: string) => /\.txt$/i.test(name) && !/(^|\/)(readme\.txt$|\._)/i.test(name);

function dumpEntriesOf(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: Entry) => isDumpName(entry.fileName) && entries.push(entry));
    zip.on("end", () => resolve(entries)).on("error", reject);
  });
}

/** The bytes of the text files in a zip, one after the other. Nothing is unpacked to disk. */
export async function* zippedText(path: string): AsyncGenerator<Buffer> {
  let zip: ZipFile | undefined;
  try {
    zip = await openZip(path, { autoClose: false });
    for (const entry of await dumpEntriesOf(zip)) {
      const stream = await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream).call(zip, entry);
      let checksum = 0;
      for await (const chunk of stream) {
        checksum = crc32(chunk, checksum);
        yield Buffer.from(chunk);
      }
      if (checksum !== entry.crc32) throw new Error("wrong checksum");
    }
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Refusal(problem("gazetteer-zip-damaged", { file: basename(path), cause }));
  } finally {
    zip?.close();
  }
}
