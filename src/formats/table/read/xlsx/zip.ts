import { crc32 } from "node:zlib";
import { type Entry, open, type ZipFile } from "yauzl";
import { Refusal } from "../../../../problems/refusal.ts";
import { formatCount, tableLimits } from "../limits.ts";

/** The zip file around a workbook. Close it after use. */
export class WorkbookZip {
  readonly source: string;
  readonly #zip: ZipFile;
  readonly #entries: Map<string, Entry>;

  private constructor(source: string, zip: ZipFile, entries: Map<string, Entry>) {
    this.source = source;
    this.#zip = zip;
    this.#entries = entries;
  }

  static open(path: string, source: string): Promise<WorkbookZip> {
    return new Promise((resolve, reject) => {
      open(path, { autoClose: false, lazyEntries: true }, (error, zip) => {
        if (error) return reject(damagedWorkbookError(source, "the end of the file is missing or unreadable"));
        const fail = (refusal: Refusal) => {
          zip.close();
          reject(refusal);
        };
        if (zip.entryCount > tableLimits.zipEntries) {
          return fail(
            new Refusal(
              `${source} has more than ${formatCount(tableLimits.zipEntries)} parts, too many for a workbook`,
            ),
          );
        }
        const entries = new Map<string, Entry>();
        zip.on("entry", (entry: Entry) => {
          entries.set(entry.fileName.toLowerCase(), entry);
          zip.readEntry();
        });
        zip.on("error", (fault: Error) => fail(damagedWorkbookError(source, fault.message)));
        zip.on("end", () => resolve(new WorkbookZip(source, zip, entries)));
        zip.readEntry();
      });
    });
  }

  has(part: string): boolean {
    return this.#entries.has(part.toLowerCase());
  }

  /** yauzl fails a part that outgrows its declared size, so it is enough to check the declaration. */
  async *bytes(part: string, maxBytes: number): AsyncGenerator<Buffer> {
    const entry = this.#entries.get(part.toLowerCase());
    if (!entry) throw damagedWorkbookError(this.source, `its part ${part} is missing`);
    const allowed = Math.min(
      maxBytes,
      Math.max(tableLimits.smallPartBytes, entry.compressedSize * tableLimits.zipExpansion),
    );
    if (entry.uncompressedSize > allowed) {
      throw new Refusal(
        `${this.source}: its part ${part} would unpack from ${formatCount(entry.compressedSize)} to ` +
          `${formatCount(entry.uncompressedSize)} bytes, over the limit of ${formatCount(allowed)}. Save the sheet as CSV instead`,
      );
    }
    let checksum = 0;
    try {
      const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
        this.#zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
      );
      for await (const chunk of stream) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw damagedWorkbookError(this.source, `${part}: ${error instanceof Error ? error.message : error}`);
    }
    if (checksum !== entry.crc32) throw damagedWorkbookError(this.source, `${part} fails its checksum`);
  }

  close(): void {
    this.#zip.close();
  }
}

export const damagedWorkbookError = (source: string, cause: string): Refusal =>
  new Refusal(`${source} is a damaged or cut-off workbook (${cause}). Copy or save it again.`);
