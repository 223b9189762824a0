import { PassThrough, Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { ZipFile } from "yazl";

export interface ZipEntry {
  name: string;
  content: Buffer | Readable;
  /** Default: true. Pictures gain too little for the time it takes. */
  compress?: boolean;
}

const CHUNK_BYTES = 64 * 1024;

/** A buffer given whole would be taken at once, however slow the client. */
function* slicesOf(content: Buffer): Generator<Buffer> {
  for (let at = 0; at < content.length; at += CHUNK_BYTES) yield content.subarray(at, at + CHUNK_BYTES);
}

/**
 * Each entry is asked for after the previous one has been consumed, so a slow client does not fill memory. Destroy the
 * stream to stop. If an entry fails so does the stream, so that a partial ZIP never looks whole.
 */
export function zipStream(entries: AsyncIterable<ZipEntry>): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  let current: Readable | undefined;
  zip.on("error", (error) => output.destroy(error));
  output.on("close", () => current?.destroy());

  async function addEntries() {
    for await (const { name, content, compress = true } of entries) {
      current = Buffer.isBuffer(content) ? Readable.from(slicesOf(content), { objectMode: false }) : content;
      if (output.destroyed) current.destroy();
      else zip.addReadStream(current, name, { compress });
      await finished(current);
    }
    zip.end();
  }
  addEntries().catch((error) => output.destroy(error));
  return output;
}
