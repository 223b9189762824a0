// A lock across processes that ends with its holder. Node has no flock, so an empty SQLite file lends its own.
import { existsSync, readFileSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import Sqlite from "better-sqlite3";
import { failedWith } from "./connection.ts";

export class Lock {
  constructor(private readonly file: string) {}

  /** Gives the function that lets go, or nothing if another holds the lock. */
  async take(holder: string): Promise<(() => Promise<void>) | undefined> {
    const database = this.seize();
    if (!database) return undefined;
    const release = () => rm(this.note, { force: true }).finally(() => database.close());
    await writeFile(this.note, holder).catch((error) => release().then(() => Promise.reject(error)));
    return release;
  }

  /** The name that the present holder gave. */
  holder(): string | undefined {
    if (!existsSync(this.note)) return undefined;
    const database = this.seize();
    database?.close();
    try {
      return database ? undefined : readFileSync(this.note, "utf8");
    } catch {
      // It has let go in between.
      return undefined;
    }
  }

  private get note(): string {
    return `${this.file}.holder`;
  }

  private seize(): Sqlite.Database | undefined {
    const database = new Sqlite(this.file, { timeout: 0 });
    try {
      database.pragma("journal_mode = memory");
      return database.exec("begin immediate");
    } catch (error) {
      database.close();
      if (failedWith(error, "SQLITE_BUSY")) return undefined;
      throw error;
    }
  }
}
