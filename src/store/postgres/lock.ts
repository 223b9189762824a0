// A lock across machines that ends with its holder's connection. The connection bears the holder's name.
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
    // Closing lets go too, but the server may notice that only after the next taker has asked.
    const release = () =>
      sql`select pg_advisory_unlock_all()`.execute(connection).then(
        () => connection.destroy(),
        () => connection.destroy(),
      );
    if (!rows[0]?.taken) return connection.destroy().then(() => undefined);
    // The last holder may have lost the lock with a write in hand. Let that end, so that the taker reads its outcome.
    await database.write(async () => undefined).catch((error) => release().then(() => Promise.reject(error)));
    return release;
  }
  return { acquire, holder, isLost: async (db, holderName) => (await holder(db)) !== holderName };
}
