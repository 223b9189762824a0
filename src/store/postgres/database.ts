import { sql } from "kysely";
import pLimit from "p-limit";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Database, OnCreate } from "../database.ts";
import { formatVersion, migrate } from "../migrate.ts";
import type { Migration } from "../migrations.ts";
import type { Db } from "../tables.ts";
import { redactDatabaseUrl } from "./address.ts";
import { connectPostgres, transact } from "./connection.ts";
import { addCounts } from "./counts.ts";
import { errorCodeOf } from "./engine.ts";
import { advisoryLock } from "./lock.ts";
import { requireOwnSessions } from "./pooler.ts";

const MIN_VERSION = 15;
const READ_POOL_SIZE = 8;
const INSUFFICIENT_PRIVILEGE = "42501";

async function requireSupportedServer(db: Db, name: string): Promise<void> {
  const { rows } = await sql<{ version: number; encoding: string; schema: string | null }>`
    select current_setting('server_version_num')::int / 10000 as version,
      current_setting('server_encoding') as encoding, current_schema() as schema`.execute(db);
  const { version = 0, encoding, schema } = rows[0] ?? {};
  if (version < MIN_VERSION)
    throw new Refusal(problem("postgres-too-old", { database: name, version, required: MIN_VERSION }));
  if (encoding !== "UTF8")
    throw new Refusal(problem("postgres-not-utf8", { database: name, encoding: String(encoding) }));
  if (!schema) throw new Refusal(problem("postgres-no-schema", { database: name }));
}

/** Without `onCreate`, an empty database stays empty and the result is undefined. */
export async function openPostgres(address: string, migrations: readonly Migration[], onCreate?: OnCreate) {
  const name = redactDatabaseUrl(address);
  await requireOwnSessions(address);
  const db = connectPostgres(address, { max: READ_POOL_SIZE });
  const writer = connectPostgres(address, { max: 1 });
  // This process's writers wait here, since waiting for a connection has a time limit.
  const enqueueWrite = pLimit(1);
  const database: Database = {
    db,
    write: (work) => enqueueWrite(() => transact(writer, work)),
    lock: (lock) => advisoryLock(address, database, lock),
    addCounts: (counts, windowMs) => addCounts(db, counts, windowMs),
    close: () => enqueueWrite(() => db.destroy()).then(() => writer.destroy()),
  };
  try {
    await requireSupportedServer(db, name);
    const version = await formatVersion(db, migrations, name);
    if (version === 0 && !onCreate) return await database.close().then(() => undefined);
    if (version < migrations.length) await database.write((db) => migrate(db, migrations, name, onCreate));
    return database;
  } catch (error) {
    await database.close();
    const isForbidden = error instanceof Error && errorCodeOf(error) === INSUFFICIENT_PRIVILEGE;
    throw isForbidden
      ? new Refusal(problem("postgres-permission-denied", { database: name, cause: error.message }))
      : error;
  }
}
