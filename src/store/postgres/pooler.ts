// Detects a connection pooler in transaction mode. Our locks and settings belong to a database session, and such a
// pooler would share that session with other clients.

import type pg from "pg";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { Unavailable } from "../../problems/unavailable.ts";
import { redactDatabaseUrl } from "./address.ts";
import { Pools, unavailable } from "./pools.ts";

const ROUNDS = 3;

async function backendOf(client: pg.PoolClient): Promise<number> {
  return (await client.query("select pg_backend_pid() as pid")).rows[0].pid;
}

/** Such a pooler either serves two clients from one process of the server's, or one client from several. */
async function keepsSessions(connect: () => Promise<pg.PoolClient>): Promise<boolean> {
  const first = await connect();
  const firstBackend = await backendOf(first);
  // A pooler greets its clients with a process id of its own making.
  const isDirect = "processID" in first && first.processID === firstBackend;
  if (isDirect) return true;
  const second = await connect();
  const secondBackend = await backendOf(second);
  if (secondBackend === firstBackend) return false;
  for (let round = 0; round < ROUNDS; round++) {
    if ((await backendOf(second)) !== secondBackend || (await backendOf(first)) !== firstBackend) return false;
  }
  return true;
}

/** Sets nothing, so that it leaves nothing behind in a session that others share. */
export async function requireOwnSessions(address: string): Promise<void> {
  const pools = new Pools(address, { max: 2 });
  const clients: pg.PoolClient[] = [];
  async function connect() {
    const client = await pools.connect();
    clients.push(client);
    return client;
  }
  try {
    if (await keepsSessions(connect)) return;
  } catch (error) {
    throw error instanceof Unavailable ? error : unavailable(address, error);
  } finally {
    for (const client of clients) client.release();
    await pools.end();
  }
  throw new Refusal(problem("postgres-shared-sessions", { database: redactDatabaseUrl(address) }));
}
