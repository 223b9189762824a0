// File operations that need more care on Windows than Node gives them.

import { renameSync } from "node:fs";
import { lstat, readdir, rename } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const IN_USE_CODES: unknown[] = ["EPERM", "EACCES", "EBUSY"];
const IN_USE_TIMEOUT_MS = 10_000;
const RETRY_MS = 50;

const isInUse = (error: unknown) =>
  process.platform === "win32" && error instanceof Error && "code" in error && IN_USE_CODES.includes(error.code);

const sleepSync = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Windows refuses while a reader, a virus scanner or OneDrive has either file open, so this waits for them. */
export async function renameFile(from: string, to: string): Promise<void> {
  const deadline = performance.now() + IN_USE_TIMEOUT_MS;
  for (;;) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!isInUse(error) || performance.now() > deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}

/** As `renameFile`. The whole thread waits. */
export function renameFileSync(from: string, to: string): void {
  const deadline = performance.now() + IN_USE_TIMEOUT_MS;
  for (;;) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!isInUse(error) || performance.now() > deadline) throw error;
      sleepSync(RETRY_MS);
    }
  }
}

export interface FolderEntry {
  name: string;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** A listing on Windows can report OneDrive's files and folders as symbolic links; `lstat` tells them from real ones. */
export async function folderEntries(folder: string): Promise<FolderEntry[]> {
  const entries: FolderEntry[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const { name } = entry;
    const found = entry.isSymbolicLink() ? await lstat(join(folder, name)).catch(() => undefined) : undefined;
    entries.push(found ? Object.assign(found, { name }) : entry);
  }
  return entries;
}
