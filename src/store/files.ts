import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { open, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { WorkFolders } from "./work-folders.ts";

type Bytes = AsyncIterable<Uint8Array>;

/** Opens the file at the first read. Opened sooner, a missing file would emit an error before anything listens. */
export function openLazyStream(path: string): Readable {
  async function* chunks() {
    // Each read allocates a whole chunk, and for many small files that forces full garbage collections.
    const { size } = await stat(path);
    yield* createReadStream(path, { highWaterMark: Math.min(size + 1, 1 << 20) });
  }
  return Readable.from(chunks(), { objectMode: false });
}

export async function checksumOf(source: string | Bytes): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of typeof source === "string" ? openLazyStream(source) : source) hash.update(chunk);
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

export async function copyVerified(from: string, to: string, sha256: string): Promise<void> {
  if ((await writeChecksummed(to, openLazyStream(from))) !== sha256) throw new Refusal(problem("changed-during-copy"));
  await flush(to);
}

export async function flush(path: string, mode: "r" | "r+" = "r+"): Promise<void> {
  const handle = await open(path, mode);
  await handle.sync().finally(() => handle.close());
}

/** Makes a rename into the folder durable. Windows cannot open a folder, and does not need to. */
export async function flushFolder(path: string): Promise<void> {
  if (process.platform !== "win32") await flush(path, "r");
}

export const isSha256 = (text: string) => /^[0-9a-f]{64}$/.test(text);

function checksumKey(topFolder: string, sha256: string): string {
  if (!isSha256(sha256)) throw new Error(`"${sha256}" is not a SHA-256.`);
  return `${topFolder}/${sha256.slice(0, 2)}/${sha256}`;
}

export const originalKey = (sha256: string) => checksumKey("originals", sha256);
/** What a page's derivatives and fingerprint are stored under, in place of the original's checksum. */
export const pageChecksum = (sha256: string, page = 1) =>
  page === 1 ? sha256 : createHash("sha256").update(`${sha256} page ${page}`).digest("hex");
export const derivedKey = (sha256: string, name: string) => `${checksumKey("derived", sha256)}/${name}`;
export const derivedFolder = (sha256: string) => checksumKey("derived", sha256);
export const ADJUSTED_FOLDER = "derived/adjusted";
/** `checksum` stands for a page together with its adjustments. */
export const adjustedKey = (checksum: string, name: string) => `${checksumKey(ADJUSTED_FOLDER, checksum)}-${name}`;
/** `limit` is the longest side, which may be infinite. */
export const downloadKey = (sha256: string, limit: number) =>
  `${checksumKey("downloads", sha256)}/${Number.isFinite(limit) ? limit : "full"}.jpg`;
export const uploadKey = (job: string) => `uploads/${job}`;

export const isFileNotFound = (error: unknown) => error instanceof Error && "code" in error && error.code === "ENOENT";

/** For `catch`: a missing file gives undefined, and any other error goes on. */
export const ignoreNotFound = (error: unknown) => (isFileNotFound(error) ? undefined : Promise.reject(error));

/** Stores files by key, with only the operations that object storage has. A file appears whole or not at all. */
export abstract class FileStore {
  readonly workFolders: WorkFolders;
  /** Whether `withLocalFile` has to fetch the file. */
  readonly isRemote: boolean = false;

  constructor(protected readonly folder: string) {
    this.workFolders = new WorkFolders(join(folder, "work"));
  }

  abstract stat(key: string): Promise<{ bytes: number; written: number } | undefined>;

  abstract open(key: string): Readable;

  /** Gives `length` bytes from `offset`, or fewer where the file ends sooner. */
  abstract readRange(key: string, offset: number, length: number): Promise<Buffer>;

  /** For the image decoder, which needs a local file. The path is valid only until `use` ends. */
  abstract withLocalFile<Result>(key: string, use: (path: string) => Promise<Result>): Promise<Result>;

  /** Moves a finished file in from a work folder, replacing any file with that key. */
  abstract moveIn(key: string, path: string): Promise<void>;

  abstract remove(key: string): Promise<void>;

  /** Every key below a prefix such as "originals". */
  abstract keys(prefix: string): AsyncGenerator<string>;

  /** Removes every key below a prefix. */
  async removeFolder(prefix: string): Promise<void> {
    for await (const key of this.keys(prefix)) await this.remove(key);
  }

  close(): void {}

  /** Puts a file into a work folder, under a new name and for reading only. */
  copyTo(key: string, path: string): Promise<void> {
    return writeFile(path, this.open(key), { flag: "wx" });
  }

  put(key: string, content: Uint8Array): Promise<void> {
    return this.workFolders.use(async (folder) => {
      await writeFile(join(folder, "content"), content);
      await this.moveIn(key, join(folder, "content"));
    });
  }
}
