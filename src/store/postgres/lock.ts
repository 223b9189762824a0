// A lock across machines, released when its holder's connection ends. The holder's name is the connection's
// application_name.
import { sql } from "kysely";
import type { Database, SharedLock } from "../database.ts";
import type { Db } from "../tables.ts";
import { connectPostgres, lockKey } from "./connection.ts";

export function advisoryLock(address: string, database: Pick<Database, "db" | "write">, name: string): SharedLock {
  const key = lockKey(name);
  async function holder(db: Db = database.db) {
    const { rows } = await sql<{ name: string }>`
      select application_name as name from pg_locks join pg_stat_activity using (pid)
      where locktype = 'advisory' and granted and datname = current_database()
        and (classid::bigint << 32 | objid::bigint) = ${key}`.execute(db);
    return rows[0]?.name;
  }
  async function acquire(holderName: string) {
    if ((await holder()) !== undefined) return undefined;
    const connection = connectPostgres(address, { max: 1, idleTimeoutMillis: 0 });
    const { rows } = await sql<{ taken: boolean }>`
      select set_config('application_name', ${holderName}, false), set_config('idle_session_timeout', '0', false),
        pg_try_advisory_lock(${key}) as taken`
      .execute(connection)
      .catch((error) => connection.destroy().then(() => Promise.reject(error)));
    // Closing the connection releases the lock too, but perhaps only after the next process has asked for it.
    const release = () =>
      sql`select pg_advisory_unlock_all()`.execute(connection).then(
        () => connection.destroy(),
        () => connection.destroy(),
      );
    if (!rows[0]?.taken) return connection.destroy().then(() => undefined);
    // The previous holder may have lost the lock in mid-write. An empty write waits for that one to end.
    await database.write(async () => undefined).catch((error) => release().then(() => Promise.reject(error)));
    return release;
  }
  return { acquire, holder, isLost: async (db, holderName) => (await holder(db)) !== holderName };
}
