import { closeSync, openSync, read } from "node:fs";
import { link, mkdir, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { FileStore, flush, flushFolder, ignoreNotFound, openLazyStream } from "./files.ts";
import { folderEntries, renameFile } from "./portable-fs.ts";

const readAt = promisify(read);

export class LocalFileStore extends FileStore {
  async stat(key: string): Promise<{ bytes: number; written: number } | undefined> {
    const found = await stat(this.pathOf(key)).catch(ignoreNotFound);
    return found && { bytes: found.size, written: Math.round(found.mtimeMs) };
  }

  open(key: string): Readable {
    return openLazyStream(this.pathOf(key));
  }

  async readRange(key: string, offset: number, length: number): Promise<Buffer> {
    // Every tile comes this way, and opening a file takes less time than handing that to another thread.
    const descriptor = openSync(this.pathOf(key), "r");
    try {
      const { buffer, bytesRead } = await readAt(descriptor, Buffer.allocUnsafe(length), 0, length, offset);
      return buffer.subarray(0, bytesRead);
    } finally {
      closeSync(descriptor);
    }
  }

  withLocalFile<Result>(key: string, use: (path: string) => Promise<Result>): Promise<Result> {
    return use(this.pathOf(key));
  }

  /** Not every disk has hard links. */
  override copyTo(key: string, path: string): Promise<void> {
    return link(this.pathOf(key), path).catch(() => super.copyTo(key, path));
  }

  async moveIn(key: string, path: string): Promise<void> {
    const target = this.pathOf(key);
    await Promise.all([mkdir(dirname(target), { recursive: true }), flush(path)]);
    await renameFile(path, target);
    await flushFolder(dirname(target));
  }

  remove(key: string): Promise<void> {
    return rm(this.pathOf(key), { force: true });
  }

  override removeFolder(prefix: string): Promise<void> {
    return rm(this.pathOf(prefix), { recursive: true, force: true });
  }

  async *keys(prefix: string): AsyncGenerator<string> {
    const entries = await folderEntries(this.pathOf(prefix)).catch(ignoreNotFound);
    for (const entry of entries ?? []) {
      if (entry.isDirectory()) yield* this.keys(`${prefix}/${entry.name}`);
      else yield `${prefix}/${entry.name}`;
    }
  }

  private pathOf(key: string): string {
    return join(this.folder, key);
  }
}
