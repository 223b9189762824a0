// A lock across processes, released when its holder ends. Node has no flock, so this uses SQLite's write lock on an
// empty file.
import { existsSync, readFileSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { isSqliteError, SqliteFile } from "./driver.ts";

export class FileLock {
  constructor(private readonly file: string) {}

  /** Returns the function that releases the lock, or undefined if another process holds it. */
  async acquire(holder: string): Promise<(() => Promise<void>) | undefined> {
    const database = this.tryLock();
    if (!database) return undefined;
    const release = () => rm(this.holderFile, { force: true }).finally(() => database.close());
    await writeFile(this.holderFile, holder).catch((error) => release().then(() => Promise.reject(error)));
    return release;
  }

  /** The name that the present holder gave. */
  holder(): string | undefined {
    if (!existsSync(this.holderFile)) return undefined;
    const database = this.tryLock();
    database?.close();
    try {
      return database ? undefined : readFileSync(this.holderFile, "utf8");
    } catch {
      // The holder released the lock, and removed its file, since the check above.
      return undefined;
    }
  }

  private get holderFile(): string {
    return `${this.file}.holder`;
  }

  private tryLock(): SqliteFile | undefined {
    const database = new SqliteFile(this.file, { busyTimeoutMs: 0 });
    try {
      database.exec("pragma journal_mode = memory; begin immediate");
      return database;
    } catch (error) {
      database.close();
      if (isSqliteError(error, "SQLITE_BUSY")) return undefined;
      throw error;
    }
  }
}
