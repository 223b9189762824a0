import { createHash } from "node:crypto";
import { closeSync, createReadStream, openSync, read } from "node:fs";
import { mkdir, open, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { Refusal } from "../model/refusal.ts";
import { WorkFolders } from "./work-folders.ts";

type Bytes = AsyncIterable<Uint8Array>;

const readAt = promisify(read);

export const streamOf = (path: string): Readable => createReadStream(path, { highWaterMark: 1 << 20 });

export async function checksumOf(source: string | Bytes): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of typeof source === "string" ? streamOf(source) : source) hash.update(chunk);
  return hash.digest("hex");
}

/** Writes a local file, and gives the SHA-256 of what was written. */
export async function writeChecksummed(path: string, source: Bytes): Promise<string> {
  const hash = createHash("sha256");
  async function* hashed() {
    for await (const chunk of source) {
      hash.update(chunk);
      yield chunk;
    }
  }
  await writeFile(path, hashed());
  return hash.digest("hex");
}

export async function copyChecked(from: string, to: string, sha256: string): Promise<void> {
  if ((await writeChecksummed(to, streamOf(from))) !== sha256) throw new Refusal("changed while it was being copied");
  await flush(to, "r+");
}

async function flush(path: string, mode: "r" | "r+"): Promise<void> {
  const handle = await open(path, mode);
  await handle.sync().finally(() => handle.close());
}

export const isSha256 = (text: string) => /^[0-9a-f]{64}$/.test(text);

function keyIn(area: string, sha256: string): string {
  if (!isSha256(sha256)) throw new Error(`"${sha256}" is not a SHA-256.`);
  return `${area}/${sha256.slice(0, 2)}/${sha256}`;
}

export const originalKey = (sha256: string) => keyIn("originals", sha256);
export const derivedKey = (sha256: string, name: string) => `${keyIn("derived", sha256)}/${name}`;
export const uploadKey = (job: string) => `uploads/${job}`;

export const isAbsence = (error: unknown) => error instanceof Error && "code" in error && error.code === "ENOENT";

/** Files under keys, with no more than object storage offers. A file appears whole or not at all. */
export class FileStore {
  readonly work: WorkFolders;

  constructor(private readonly folder: string) {
    this.work = new WorkFolders(join(folder, "work"));
  }

  async stat(key: string): Promise<{ bytes: number; written: number } | undefined> {
    try {
      const { size, mtimeMs } = await stat(this.pathOf(key));
      return { bytes: size, written: Math.round(mtimeMs) };
    } catch (error) {
      if (isAbsence(error)) return undefined;
      throw error;
    }
  }

  open(key: string): Readable {
    return streamOf(this.pathOf(key));
  }

  /** Gives `length` bytes from `offset`, or fewer where the file ends sooner. */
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

  /** For the decoder, which needs a local file. The path holds only until `use` ends. */
  withLocalFile<Result>(key: string, use: (path: string) => Promise<Result>): Promise<Result> {
    return use(this.pathOf(key));
  }

  /** Takes over a finished file from a work folder, in place of any that has the key. */
  async adopt(key: string, path: string): Promise<void> {
    const target = this.pathOf(key);
    await Promise.all([mkdir(dirname(target), { recursive: true }), flush(path, "r+")]);
    await rename(path, target);
    // Windows cannot open a folder, and does not need to.
    if (process.platform !== "win32") await flush(dirname(target), "r");
  }

  remove(key: string): Promise<void> {
    return rm(this.pathOf(key), { force: true });
  }

  /** Every key below a prefix such as "originals". */
  async *keys(prefix: string): AsyncGenerator<string> {
    const entries = await readdir(this.pathOf(prefix), { withFileTypes: true }).catch((error) =>
      isAbsence(error) ? [] : Promise.reject(error),
    );
    for (const entry of entries) {
      if (entry.isDirectory()) yield* this.keys(`${prefix}/${entry.name}`);
      else yield `${prefix}/${entry.name}`;
    }
  }

  keepDerived(sha256: string, name: string, content: Uint8Array): Promise<void> {
    return this.work.use(async (folder) => {
      await writeFile(join(folder, name), content);
      await this.adopt(derivedKey(sha256, name), join(folder, name));
    });
  }

  derivedPath(sha256: string, name: string): string {
    return this.pathOf(derivedKey(sha256, name));
  }

  private pathOf(key: string): string {
    return join(this.folder, key);
  }
}
