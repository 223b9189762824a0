// node-postgres connects in one way to one host. An address may allow several, so each has a pool of its own.

import pg from "pg";
import { type Problem, problem } from "../../problems/problem.ts";
import { Unavailable } from "../../problems/unavailable.ts";
import { redactDatabaseUrl } from "./address.ts";
import { errorCodeOf } from "./engine.ts";
import { type Target, targetsOf } from "./targets.ts";

export type PoolOptions = Pick<pg.PoolConfig, "max" | "idleTimeoutMillis" | "types">;

// node-postgres gives these no code.
const ALL_BUSY = /^timeout exceeded when trying to connect/;
const NO_ANSWER = /connection timeout/;
const NO_TLS = /does not support SSL/;

const messageOf = (error: unknown) => (error instanceof Error && error.message) || errorCodeOf(error);

/** Our own errors carry a problem. Those of the driver and the server have only their text. */
const causeOf = (error: unknown): Problem | string => (error instanceof Unavailable ? error.problem : messageOf(error));

/** One error for all the failed attempts to reach an address, with each distinct cause once. */
export function unavailable(address: string, ...errors: unknown[]): Unavailable {
  const causeByMessage = new Map(errors.map((error) => [messageOf(error), causeOf(error)]));
  const [firstCause = "", ...otherCauses] = causeByMessage.values();
  const cause = otherCauses.reduce(
    (first, second) => problem("two-connection-failures", { first, second }),
    firstCause,
  );
  return new Unavailable(problem("storage-unavailable", { location: redactDatabaseUrl(address), cause }));
}

/** For channel_binding=require. By itself, node-postgres goes on without channel binding if the server offers none. */
class BindingClient extends pg.Client {
  constructor(config?: string | pg.ClientConfig) {
    super(config);
    const { connection } = this;
    const refuse = () => connection.stream.destroy(new Unavailable(problem("postgres-no-channel-binding")));
    let isBound = false;
    let isOffered = false;
    connection.on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
      isOffered = Boolean(this.ssl) && mechanisms.includes("SCRAM-SHA-256-PLUS");
      if (!isOffered) refuse();
    });
    connection.on("authenticationSASLFinal", () => {
      isBound = isOffered;
    });
    connection.on("authenticationCleartextPassword", refuse).on("authenticationMD5Password", refuse);
    connection.on("authenticationOk", () => isBound || refuse());
  }
}

class TargetPool {
  readonly pool: pg.Pool;
  readonly server: string;
  private readonly checked = new WeakSet<pg.PoolClient>();

  constructor(
    private readonly target: Target,
    options: PoolOptions,
  ) {
    const Client = target.requiresChannelBinding ? BindingClient : pg.Client;
    this.server = `${target.config.host} ${target.config.port}`;
    this.pool = new pg.Pool({ idleTimeoutMillis: 300_000, ...target.config, ...options, Client });
    // The failing query reports the error. Without listeners, these events would also end the process.
    this.pool.on("error", () => undefined).on("connect", (client) => client.on("error", () => undefined));
  }

  async connect(): Promise<pg.PoolClient> {
    const client = await this.pool.connect();
    if (!this.target.condition || this.checked.has(client)) return client;
    try {
      const { rows } = await client.query(`select ${this.target.condition} as fits`);
      if (!rows[0]?.fits) throw new Unavailable(problem("postgres-wrong-session-kind"));
      this.checked.add(client);
      return client;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }
}

export class Pools {
  private readonly all: TargetPool[];
  private lastUsed?: TargetPool;

  constructor(
    private readonly address: string,
    options: PoolOptions,
  ) {
    this.all = targetsOf(address).map((target) => new TargetPool(target, options));
  }

  /** Keeps to the target that last worked for as long as it has connections open. */
  async connect(): Promise<pg.PoolClient> {
    const inUse = this.lastUsed?.pool.totalCount ? [this.lastUsed] : [];
    const errors: unknown[] = [];
    const unreachable = new Set<string>();
    for (const each of new Set([...inUse, ...this.all])) {
      if (unreachable.has(each.server)) continue;
      try {
        const client = await each.connect();
        this.lastUsed = each;
        return client;
      } catch (error) {
        errors.push(error);
        if (ALL_BUSY.test(messageOf(error))) break;
        if (NO_ANSWER.test(messageOf(error))) unreachable.add(each.server);
      }
    }
    const informative = errors.filter((error) => !NO_TLS.test(messageOf(error)));
    throw unavailable(this.address, ...(informative.length > 0 ? informative : errors));
  }

  async end(): Promise<void> {
    await Promise.all(this.all.map(({ pool }) => pool.end()));
  }
}
