import { crc32 } from "node:zlib";
import { type Entry, open, type ZipFile } from "yauzl";
import { type Problem, problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { tableLimits } from "../limits.ts";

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
        if (error) return reject(damagedWorkbookError(source, problem("workbook-end-missing")));
        const fail = (refusal: Refusal) => {
          zip.close();
          reject(refusal);
        };
        if (zip.entryCount > tableLimits.zipEntries) {
          return fail(
            new Refusal(problem("workbook-has-too-many-parts", { file: source, limit: tableLimits.zipEntries })),
          );
        }
        const entries = new Map<string, Entry>();
        zip.on("entry", (entry: Entry) => {
          entries.set(entry.fileName.toLowerCase(), entry);
          zip.readEntry();
        });
        zip.on("error", ({ message }: Error) => fail(damagedWorkbookError(source, message)));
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
    if (!entry) throw damagedWorkbookError(this.source, problem("workbook-part-missing", { part }));
    const allowed = Math.min(
      maxBytes,
      Math.max(tableLimits.smallPartBytes, entry.compressedSize * tableLimits.zipExpansion),
    );
    if (entry.uncompressedSize > allowed) {
      throw new Refusal(
        problem("workbook-part-too-large", {
          file: this.source,
          part,
          packed: entry.compressedSize,
          unpacked: entry.uncompressedSize,
          limit: allowed,
        }),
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
      const detail = error instanceof Error ? error.message : String(error);
      throw damagedWorkbookError(this.source, problem("workbook-part-unreadable", { part, row: 0, detail }));
    }
    if (checksum !== entry.crc32)
      throw damagedWorkbookError(this.source, problem("workbook-part-fails-checksum", { part }));
  }

  close(): void {
    this.#zip.close();
  }
}

/** A `cause` in plain text is the zip library's own. */
export const damagedWorkbookError = (file: string, cause: Problem | string): Refusal =>
  new Refusal(problem("damaged-workbook", { file, cause }));
