import { sql } from "kysely";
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

async function requireSupportedServer(db: Db, name: string): Promise<void> {
  const { rows } = await sql<{ version: number; encoding: string; schema: string | null }>`
    select current_setting('server_version_num')::int / 10000 as version,
      current_setting('server_encoding') as encoding, current_schema() as schema`.execute(db);
  const { version = 0, encoding, schema } = rows[0] ?? {};
  if (version < MIN_VERSION)
    throw new Refusal(`${name} is PostgreSQL ${version}. Fototeca needs ${MIN_VERSION} or later.`);
  if (encoding !== "UTF8") throw new Refusal(`${name} is in ${encoding}. Make one with: createdb -E UTF8 -T template0`);
  if (!schema) throw new Refusal(`${name} has no schema on its search path.`);
}

/** Without `founding`, an empty database stays empty, and this gives nothing. */
export async function openPostgres(address: string, migrations: readonly Migration[], onCreate?: OnCreate) {
  const name = redactDatabaseUrl(address);
  await requireOwnSessions(address);
  const [db, writer] = [connectPostgres(address, { max: READ_POOL_SIZE }), connectPostgres(address, { max: 1 })];
  // This process's writers wait here, since waiting for a connection has a time limit.
  let writing: Promise<unknown> = Promise.resolve();
  const database: Database = {
    db,
    write(work) {
      const result = writing.then(() => transact(writer, work));
      writing = result.catch(() => undefined);
      return result;
    },
    lock: (lock) => advisoryLock(address, database, lock),
    addCounts: (counts, windowMs) => addCounts(db, counts, windowMs),
    close: () => writing.then(() => db.destroy()).then(() => writer.destroy()),
  };
  try {
    await requireSupportedServer(db, name);
    const version = await formatVersion(db, migrations, name);
    if (version === 0 && !onCreate) return await database.close().then(() => undefined);
    if (version < migrations.length) await database.write((db) => migrate(db, migrations, name, onCreate));
    return database;
  } catch (error) {
    await database.close();
    const isForbidden = error instanceof Error && errorCodeOf(error) === "42501";
    throw isForbidden ? new Refusal(`${name}: ${error.message}. Make this user the database's owner.`) : error;
  }
}
