import { sql } from "kysely";
import type { Db } from "../tables.ts";
import { isSqliteError } from "./connection.ts";

/** What SQLite finds wrong with its own file. */
export async function checkIntegrity(db: Db): Promise<string[]> {
  try {
    const { rows } = await sql<{ integrity_check: string }>`pragma integrity_check`.execute(db);
    return rows.map((row) => row.integrity_check).filter((line) => line !== "ok");
  } catch (error) {
    if (error instanceof Error && isSqliteError(error, "SQLITE_CORRUPT")) return [error.message];
    throw error;
  }
}
