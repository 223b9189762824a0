// Temporary folders for files that are being written. A folder's name has its host and process id, so that what a
// crashed process left can be removed.

import { hash } from "node:crypto";
import { mkdir, mkdtemp, readdir, rm, stat, utimes } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { wrapIfDiskFull } from "../problems/disk-full.ts";
import { problem } from "../problems/problem.ts";

const HOST = hash("sha1", hostname()).slice(0, 8);
const TOUCH_MS = 60_000;
/**
 * A folder untouched for this long is abandoned. The process id cannot tell that on another machine, or once reused.
 */
const ABANDONED_MS = 3_600_000;

function hasProcessExited(pid: number): boolean {
  try {
    // Signal 0 only tests whether the process exists.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "ESRCH";
  }
}

export class WorkFolders {
  constructor(private readonly root: string) {}

  /** Runs `work` with a folder of its own, which is removed afterwards. */
  use<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
    return this.inNewFolder(work).catch((error) => Promise.reject(wrapIfDiskFull(error, problem("file-not-stored"))));
  }

  private async inNewFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
    await mkdir(this.root, { recursive: true });
    const folder = await mkdtemp(join(this.root, `${HOST}-${process.pid}-`));
    const touch = setInterval(() => utimes(folder, new Date(), new Date()).catch(() => undefined), TOUCH_MS).unref();
    try {
      return await work(folder);
    } finally {
      clearInterval(touch);
      // On Windows a virus scanner may still have one of its files open.
      await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  }

  /** Removes what crashed processes have left. */
  async sweep(): Promise<void> {
    for (const name of await readdir(this.root).catch(() => [])) {
      const [host, pid] = name.split("-");
      const found = await stat(join(this.root, name)).catch(() => undefined);
      const ownerHasExited = host === HOST && hasProcessExited(Number(pid));
      const isAbandoned = found && Date.now() - found.mtimeMs > ABANDONED_MS;
      if (ownerHasExited || isAbandoned) await rm(join(this.root, name), { recursive: true, force: true });
    }
  }
}
