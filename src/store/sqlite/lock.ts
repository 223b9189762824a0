// A lock across processes that ends with its holder. Node has no flock, so an empty SQLite file lends its own.
import { existsSync, readFileSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import Sqlite from "better-sqlite3";
import { isSqliteError } from "./connection.ts";

export class FileLock {
  constructor(private readonly file: string) {}

  /** Gives the function that lets go, or nothing if another holds the lock. */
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
      // It has let go in between.
      return undefined;
    }
  }

  private get holderFile(): string {
    return `${this.file}.holder`;
  }

  private tryLock(): Sqlite.Database | undefined {
    const database = new Sqlite(this.file, { timeout: 0 });
    try {
      database.pragma("journal_mode = memory");
      return database.exec("begin immediate");
    } catch (error) {
      database.close();
      if (isSqliteError(error, "SQLITE_BUSY")) return undefined;
      throw error;
    }
  }
}
