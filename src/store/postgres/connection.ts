import { Kysely, PostgresDialect, type PostgresPool, type PostgresPoolClient, sql } from "kysely";
import pg from "pg";
import { problem } from "../../problems/problem.ts";
import { Unavailable } from "../../problems/unavailable.ts";
import type { Db } from "../tables.ts";
import { PortableQueryCompiler } from "./compiler.ts";
import { errorCodeOf } from "./engine.ts";
import { escapeNul, unescapeNul } from "./escape-nul.ts";
import { type PoolOptions, Pools, unavailable } from "./pools.ts";

const settings = {
  // Every query is written for an index, but during an import the statistics lag far behind the tables.
  enable_seqscan: "off",
  random_page_cost: 1.1,
  jit: "off",
  lock_timeout: "60s",
  // So that the server releases the locks of a client that has disappeared within half a minute.
  tcp_keepalives_idle: 10,
  tcp_keepalives_interval: 5,
  tcp_keepalives_count: 3,
};
const SETTINGS = Object.entries(settings)
  .map(([name, value]) => `set ${name} = '${value}'`)
  .join("; ");

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);
types.setTypeParser(pg.types.builtins.TEXT, unescapeNul);

/** Connection lost, disk or memory full, lock not given, server stopping, and a standby that takes no writes. */
const isTransient = (error: unknown) =>
  !(error instanceof pg.DatabaseError) || /^(08|53|55P03|57|25006)/.test(errorCodeOf(error));

class Dialect extends PostgresDialect {
  override createQueryCompiler() {
    return new PortableQueryCompiler();
  }
}

/** Connects when first used. A connection that breaks is dropped, and the next query makes a new one. */
export function connectPostgres(address: string, limits: PoolOptions): Db {
  const pool = new Pools(address, { ...limits, types });
  const prepared = new WeakSet<pg.PoolClient>();

  async function acquireClient(): Promise<PostgresPoolClient> {
    const client = await pool.connect();
    let isBroken = false;
    async function query(text: string, parameters: readonly unknown[]) {
      try {
        if (!prepared.has(client)) await client.query(SETTINGS).then(() => prepared.add(client));
        const result = await client.query(text, parameters.map(escapeNul));
        if (text === "commit" && result.command !== "COMMIT") throw new Unavailable(problem("transaction-rolled-back"));
        return result;
      } catch (error) {
        isBroken ||= isTransient(error);
        throw isTransient(error) ? unavailable(address, error) : error;
      }
    }
    // Kysely's type also asks for cursors, which nothing here uses.
    return { query, release: () => client.release(isBroken) } as unknown as PostgresPoolClient;
  }
  const kyselyPool: PostgresPool = { connect: acquireClient, end: () => pool.end() };
  return new Kysely({ dialect: new Dialect({ pool: kyselyPool }) });
}

/** Advisory locks are the whole database's, and each of its schemas may hold a catalogue. */
export const lockKey = (name: string) => sql`hashtextextended('fototeca ' || current_schema() || ${` ${name}`}, 0)`;

/**
 * Takes the write lock first, and releases it only once the commit is visible. So changes become visible in the order
 * of their numbers, and a reader that has seen one change has missed none before it.
 */
export const transact = <Result>(writer: Db, work: (db: Db) => Promise<Result>): Promise<Result> =>
  writer.connection().execute(async (db) => {
    await sql`begin isolation level read committed`.execute(db);
    try {
      await sql`select pg_advisory_xact_lock(${lockKey("write")})`.execute(db);
      const result = await work(db);
      await sql`commit`.execute(db);
      return result;
    } catch (error) {
      await sql`rollback`.execute(db).catch(() => undefined);
      throw error;
    }
  });
