// From an address to the connections to try, in libpq's order: each host, and for each the encryptions of its sslmode.

import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import type { ClientConfig } from "pg";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { Unavailable } from "../../problems/unavailable.ts";
import { type Parameters, parseAddress } from "./address.ts";
import { passwordFromFile, withDefaults } from "./defaults.ts";
import { encryptionsFor, impliedMode } from "./tls.ts";

export interface Target {
  config: ClientConfig;
  /** SQL that must be true there, for target_session_attrs. */
  condition?: string;
  requiresChannelBinding: boolean;
}

const CONNECT_SECONDS = 20;
/** Debian's, and PostgreSQL's own. */
const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];
/** They demand checks that node-postgres cannot make, so they must not be ignored. */
const UNSUPPORTED = ["require_auth", "requirepeer", "sslcrldir"];

const IS_READ_ONLY = "current_setting('transaction_read_only')::boolean";
const CONDITIONS: Partial<Record<string, (string | undefined)[]>> = {
  any: [undefined],
  "read-write": [`not ${IS_READ_ONLY}`],
  "read-only": [IS_READ_ONLY],
  primary: ["not pg_is_in_recovery()"],
  standby: ["pg_is_in_recovery()"],
  "prefer-standby": ["pg_is_in_recovery()", undefined],
};

interface Server {
  /** What its certificate must say. */
  name: string;
  host: string;
  port: number;
}

function serversOf({ host = "", hostaddr = "", port = "", sslmode = "" }: Parameters): Server[] {
  const [names, addresses, ports] = [host.split(","), hostaddr.split(","), port.split(",")];
  const count = Math.max(names.length, addresses.length);
  if (ports.length !== 1 && ports.length !== count) throw new Refusal(problem("postgres-port-count"));
  return Array.from({ length: count }).flatMap((_, at) => {
    const port = Number((ports[at] ?? ports[0]) || 5432);
    if (!Number.isInteger(port) || port < 1 || port > 65_535) throw new Refusal(problem("postgres-port-range"));
    const name = names[at] || addresses[at];
    if (name) return [{ name, host: addresses[at] || name, port }];
    // A socket shows no certificate, so it is no default for an address that wants one checked.
    const folders = sslmode.startsWith("verify") ? [] : SOCKET_FOLDERS;
    const sockets = folders.filter((folder) => existsSync(`${folder}/.s.PGSQL.${port}`));
    return [...sockets, "localhost"].map((local) => ({ name: local, host: local, port }));
  });
}

function configFor(parameters: Parameters, { name, host, port }: Server): ClientConfig {
  const user = parameters.user ?? userInfo().username;
  const database = parameters.dbname ?? user;
  const nameInFile = SOCKET_FOLDERS.includes(name) ? "localhost" : name;
  const fromFile = () => passwordFromFile([nameInFile, String(port), database, user], parameters.passfile);
  async function password() {
    const found = parameters.password ?? fromFile();
    if (found === undefined) throw new Unavailable(problem("postgres-password-missing"));
    return found;
  }
  const milliseconds = (key: string) => Number(parameters[key]) || undefined;
  return {
    host,
    port,
    user,
    database,
    password,
    options: parameters.options,
    application_name: parameters.application_name,
    fallback_application_name: parameters.fallback_application_name ?? "fototeca",
    connectionTimeoutMillis: 1000 * Math.max(0, Number(parameters.connect_timeout ?? CONNECT_SECONDS) || 0),
    keepAlive: parameters.keepalives !== "0",
    keepAliveInitialDelayMillis: 1000 * (Number(parameters.keepalives_idle) || 10),
    enableChannelBinding: parameters.channel_binding !== "disable",
    sslnegotiation: parameters.sslnegotiation === "direct" ? "direct" : "postgres",
    // These three are node-postgres's own.
    statement_timeout: milliseconds("statement_timeout"),
    query_timeout: milliseconds("query_timeout"),
    idle_in_transaction_session_timeout: milliseconds("idle_in_transaction_session_timeout"),
  };
}

export function targetsOf(address: string): Target[] {
  const given = parseAddress(address);
  const sslmode = impliedMode(given);
  const parameters = withDefaults(sslmode ? { sslmode, ...given } : given);
  const unsupported = parameters.gssencmode === "require" ? "gssencmode" : UNSUPPORTED.find((key) => parameters[key]);
  if (unsupported) throw new Refusal(problem("unsupported-postgres-parameter", { parameter: unsupported }));
  const conditions = CONDITIONS[parameters.target_session_attrs ?? "any"];
  if (!conditions)
    throw new Refusal(
      problem("invalid-postgres-parameter", { parameter: "target_session_attrs", allowed: Object.keys(CONDITIONS) }),
    );

  const configs = serversOf(parameters).flatMap((server) =>
    encryptionsFor(parameters, server.name).map((ssl) => ({ ...configFor(parameters, server), ssl })),
  );
  const requiresChannelBinding = parameters.channel_binding === "require";
  return conditions.flatMap((condition) => configs.map((config) => ({ config, condition, requiresChannelBinding })));
}
