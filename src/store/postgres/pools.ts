// node-postgres connects in one way to one host. An address may allow several, so each has a pool of its own.
import pg from "pg";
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

export const unavailable = (address: string, ...errors: unknown[]) =>
  new Unavailable(`${redactDatabaseUrl(address)} cannot be used: ${[...new Set(errors.map(messageOf))].join("; ")}`);

/** node-postgres binds the channel where the server offers to, and otherwise goes on without. */
class BindingClient extends pg.Client {
  constructor(config?: string | pg.ClientConfig) {
    super(config);
    const { connection } = this;
    const refuse = () => connection.stream.destroy(new Error("it offers no channel binding"));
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
    // Whoever uses the connection hears of its failure. Unheard, these events would end the process.
    this.pool.on("error", () => undefined).on("connect", (client) => client.on("error", () => undefined));
  }

  async connect(): Promise<pg.PoolClient> {
    const client = await this.pool.connect();
    if (!this.target.condition || this.checked.has(client)) return client;
    try {
      const { rows } = await client.query(`select ${this.target.condition} as fits`);
      if (!rows[0]?.fits) throw new Error("it is not what target_session_attrs asks for");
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
    const silent = new Set<string>();
    for (const each of new Set([...inUse, ...this.all])) {
      if (silent.has(each.server)) continue;
      try {
        const client = await each.connect();
        this.lastUsed = each;
        return client;
      } catch (error) {
        errors.push(error);
        if (ALL_BUSY.test(messageOf(error))) break;
        if (NO_ANSWER.test(messageOf(error))) silent.add(each.server);
      }
    }
    const telling = errors.filter((error) => !NO_TLS.test(messageOf(error)));
    throw unavailable(this.address, ...(telling.length > 0 ? telling : errors));
  }

  async end(): Promise<void> {
    await Promise.all(this.all.map(({ pool }) => pool.end()));
  }
}
