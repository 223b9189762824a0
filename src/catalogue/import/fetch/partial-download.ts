// A download on disk. What has arrived is kept, so that the next attempt, or the next import, asks only for the rest.

import { hash } from "node:crypto";
import { createWriteStream } from "node:fs";
import { readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";

const KEPT_MS = 7 * 86_400_000;

export async function removeOldDownloads(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const { mtimeMs } = await stat(join(folder, name));
    if (Date.now() - mtimeMs > KEPT_MS) await rm(join(folder, name), { force: true });
  }
}

/** What tells this version of the picture from a later one. A weak ETag does not promise the same bytes. */
const versionOf = ({ headers }: IncomingMessage) =>
  (headers.etag?.startsWith('"') ? headers.etag : headers["last-modified"]) ?? "";

export class PartialDownload {
  readonly path: string;
  private readonly versionPath: string;
  private keptBytes = 0;

  constructor(folder: string, address: string) {
    this.path = join(folder, hash("sha256", address));
    this.versionPath = `${this.path}.version`;
  }

  /** The headers that ask for the rest, unless the picture has changed since. */
  async resumeHeaders(): Promise<Record<string, string>> {
    const version = await readFile(this.versionPath, "latin1").catch(() => "");
    this.keptBytes = version ? ((await stat(this.path).catch(() => undefined))?.size ?? 0) : 0;
    return this.keptBytes > 0 ? { range: `bytes=${this.keptBytes}-`, "if-range": version } : {};
  }

  /** Where in the picture a reply's bytes begin. Undefined if they do not fit on to those that are kept. */
  offsetOf({ statusCode, headers }: IncomingMessage): number | undefined {
    if (statusCode === 200) return 0;
    const [, first, last, size] = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(headers["content-range"] ?? "") ?? [];
    const isRest = Number(first) === this.keptBytes && Number(last) + 1 === Number(size);
    return statusCode === 206 && isRest ? this.keptBytes : undefined;
  }

  /** `onBytes` may throw, to end the download. */
  async write(reply: IncomingMessage, offset: number, onBytes: (count: number) => void): Promise<void> {
    if (offset === 0) {
      await this.remove();
      await writeFile(this.versionPath, versionOf(reply), "latin1");
    }
    const file = createWriteStream(this.path, { flags: "a" });
    let failure: unknown;
    // The file is ended in good order even when the connection breaks, so that all that arrived is in it.
    async function* chunks() {
      try {
        for await (const chunk of reply) {
          onBytes(chunk.length);
          yield chunk;
        }
      } catch (error) {
        failure = error;
      }
    }
    await pipeline(chunks, file);
    if (failure) throw failure;
  }

  async remove(): Promise<void> {
    await rm(this.versionPath, { force: true });
    await rm(this.path, { force: true });
  }
}
