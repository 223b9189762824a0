// Lets a second `fototeca launch` on this computer find the server of the first.
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { FileLock } from "../store/sqlite/lock.ts";

const linksSchema = z.object({ url: z.string(), setup: z.string().optional() });
export type ServerLinks = z.infer<typeof linksSchema>;

export class LaunchLock {
  private readonly lock: FileLock;
  private readonly linksFile: string;

  constructor(folder: string) {
    this.lock = new FileLock(join(folder, "launch.lock"));
    this.linksFile = join(folder, "launch.lock.links");
  }

  /** Returns the function that releases the lock, or undefined if another process holds it. */
  async acquire(): Promise<(() => Promise<void>) | undefined> {
    const release = await this.lock.acquire(String(process.pid));
    if (!release) return undefined;
    const removeLinks = () => rm(this.linksFile, { force: true });
    // A server that was killed has left its links behind.
    await removeLinks();
    return () => removeLinks().finally(release);
  }

  /** The set-up link is a secret, so only this user may read the file. */
  announce(links: ServerLinks): Promise<void> {
    return writeFile(this.linksFile, JSON.stringify(links), { mode: 0o600 });
  }

  /** Undefined until the holder has announced them. */
  links(): Promise<ServerLinks | undefined> {
    return readFile(this.linksFile, "utf8")
      .then((text) => linksSchema.parse(JSON.parse(text)))
      .catch(() => undefined);
  }
}
