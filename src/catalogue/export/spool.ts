import { type FileHandle, open } from "node:fs/promises";
import { join } from "node:path";
import type { RowSpool } from "../../formats/export-input.ts";
import { wrapIfDiskFull } from "../../problems/disk-full.ts";
import { problem } from "../../problems/problem.ts";
import { WorkFolders } from "../../store/work-folders.ts";

const BLOCK_ROWS = 200;

/**
 * Holds a table's rows on disk until its columns are known. The file is unlinked as soon as it is open, so nobody else
 * can read it and a crash leaves nothing. A small table stays in memory.
 */
export class FileSpool implements RowSpool {
  private file: FileHandle | undefined;
  private readonly blockLengths: number[] = [];
  private buffered: string[][] = [];

  /** `folder` is the catalogue's: the system's folder for temporary files is often in memory. */
  constructor(private readonly folder: string) {}

  async add(row: string[]): Promise<void> {
    this.buffered.push(row);
    if (this.buffered.length < BLOCK_ROWS) return;
    const block = Buffer.from(JSON.stringify(this.buffered));
    this.buffered = [];
    this.file ??= await new WorkFolders(join(this.folder, "work")).use((workFolder) =>
      open(join(workFolder, "rows"), "wx+", 0o600),
    );
    await this.file
      .writeFile(block)
      .catch((error) => Promise.reject(wrapIfDiskFull(error, problem("table-not-written"))));
    this.blockLengths.push(block.length);
  }

  async *rows(): AsyncGenerator<string[]> {
    let position = 0;
    for (const length of this.blockLengths) {
      const block = Buffer.alloc(length);
      await this.file?.read(block, 0, length, position);
      position += length;
      yield* JSON.parse(block.toString());
    }
    yield* this.buffered;
  }

  async close(): Promise<void> {
    await this.file?.close();
  }
}
