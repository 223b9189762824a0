import { createHash, randomUUID } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Refusal } from "../model/refusal.ts";

export async function checksumOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk);
  return hash.digest("hex");
}

async function flush(path: string, mode: "r" | "r+"): Promise<void> {
  const handle = await open(path, mode);
  await handle.sync().finally(() => handle.close());
}

/** Originals and what is made from them, under the original's SHA-256. A file appears whole or not at all. */
export class FileStore {
  constructor(private readonly folder: string) {}

  originalPath(sha256: string): string {
    return this.pathIn("originals", sha256);
  }

  derivedPath(sha256: string, name: string): string {
    return join(this.pathIn("derived", sha256), name);
  }

  /** Copies the file in, unless its bytes are there already. */
  async keepOriginal(source: string, sha256: string): Promise<void> {
    if (existsSync(this.originalPath(sha256))) return;
    await this.place(this.originalPath(sha256), async (temporary) => {
      await writeFile(temporary, createReadStream(source, { highWaterMark: 1 << 20 }));
      if ((await checksumOf(temporary)) !== sha256) throw new Refusal("changed while it was being copied");
    });
  }

  keepDerived(sha256: string, name: string, content: Uint8Array): Promise<void> {
    return this.place(this.derivedPath(sha256, name), (temporary) => writeFile(temporary, content));
  }

  private pathIn(area: string, sha256: string): string {
    if (!/^[0-9a-f]{64}$/.test(sha256)) throw new Error(`"${sha256}" is not a SHA-256.`);
    return join(this.folder, area, sha256.slice(0, 2), sha256);
  }

  private async place(path: string, write: (temporary: string) => Promise<void>): Promise<void> {
    const temporary = `${path}.${randomUUID()}.part`;
    await mkdir(dirname(path), { recursive: true });
    try {
      await write(temporary);
      await flush(temporary, "r+");
      await rename(temporary, path);
      // Windows cannot open a folder, and does not need to.
      if (process.platform !== "win32") await flush(dirname(path), "r");
    } finally {
      await rm(temporary, { force: true });
    }
  }
}
