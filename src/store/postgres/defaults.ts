// Where libpq looks for what an address leaves out: a service file, the environment, and a password file.

import { existsSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Parameters } from "./address.ts";

/** Every other keyword's variable is PG followed by the keyword in capitals. */
const IRREGULAR_VARIABLES = {
  dbname: "PGDATABASE",
  application_name: "PGAPPNAME",
  channel_binding: "PGCHANNELBINDING",
  target_session_attrs: "PGTARGETSESSIONATTRS",
  ssl_min_protocol_version: "PGSSLMINPROTOCOLVERSION",
  require_auth: "PGREQUIREAUTH",
};
const REGULAR_KEYWORDS = `host hostaddr port user password passfile service options connect_timeout gssencmode
  requirepeer sslmode sslnegotiation sslcert sslkey sslrootcert sslcrl sslcrldir`.split(/\s+/);

function fromEnvironment(): Parameters {
  const regular = REGULAR_KEYWORDS.map((key) => [key, `PG${key.toUpperCase()}`] as const);
  const variables = [...regular, ...Object.entries(IRREGULAR_VARIABLES)];
  return Object.fromEntries(variables.flatMap(([key, name]) => (process.env[name] ? [[key, process.env[name]]] : [])));
}

const linesOf = (path: string) => (existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/) : []);

function fromService(service: string): Parameters {
  const { PGSERVICEFILE, PGSYSCONFDIR } = process.env;
  const userFile = PGSERVICEFILE || join(homedir(), ".pg_service.conf");
  const systemFile = join(PGSYSCONFDIR || "/etc/postgresql-common", "pg_service.conf");
  const lines = [userFile, systemFile].flatMap(linesOf).map((line) => line.trim());
  const start = lines.indexOf(`[${service}]`);
  if (start < 0) throw new Refusal(problem("unknown-postgres-service", { service, userFile, systemFile }));
  const parameters: Parameters = {};
  for (const line of lines.slice(start + 1)) {
    if (line.startsWith("[")) break;
    const [, key, value] = /^(\w+)=(.+)$/.exec(line) ?? [];
    if (key) parameters[key] ??= value;
  }
  return parameters;
}

export function withDefaults(given: Parameters): Parameters {
  const environment = fromEnvironment();
  const service = given.service ?? environment.service;
  return { ...environment, ...(service ? fromService(service) : {}), ...given };
}

/** `wanted` is host, port, database and user, as on a line of the file. A file that others can read is ignored. */
export function passwordFromFile(wanted: readonly string[], path = join(homedir(), ".pgpass")): string | undefined {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode ?? 0;
  if (process.platform !== "win32" && (mode & 0o077) !== 0) return undefined;
  for (const line of linesOf(path)) {
    const fields = (line.match(/(?:\\.|[^\\:])+/g) ?? []).map((field) => field.replace(/\\(.)/g, "$1"));
    if (wanted.every((value, at) => fields[at] === "*" || fields[at] === value)) return fields[wanted.length];
  }
  return undefined;
}
