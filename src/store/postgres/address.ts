// The two forms of address that libpq, and so psql, takes: a URL, and keyword=value pairs.

import { unescape as percentDecoded } from "node:querystring";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";

/** Values by libpq's keywords. `host`, `hostaddr` and `port` may be lists with commas. */
export type Parameters = Partial<Record<string, string>>;

const KEYWORDS = new Set(
  `host hostaddr port dbname user password passfile service options application_name fallback_application_name
  connect_timeout client_encoding keepalives keepalives_idle keepalives_interval keepalives_count tcp_user_timeout
  target_session_attrs load_balance_hosts channel_binding require_auth requirepeer requiressl replication
  sslmode sslnegotiation sslcompression sslcert sslkey sslpassword sslcertmode sslrootcert sslcrl sslcrldir sslsni
  ssl_min_protocol_version ssl_max_protocol_version gssencmode krbsrvname gsslib gssdelegation`.split(/\s+/),
);

const URL_PARTS = /^postgres(?:ql)?:\/\/(?:([^/?:]*)(?::([^/@]*(?:@[^/@?]*)*))?@)?([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/is;
const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([^:[\]]*))(?::(\d*))?$/;
const PAIR = /\s*(\w+)\s*=\s*(?:'((?:\\.|[^\\'])*)'|(?!')((?:\\.|[^\\\s])*))/gsy;

/** Repeats nothing of the address, any part of which may be a password. */
const malformed = () => new Refusal(problem("malformed-database-address"));

const isKeywordForm = (location: string) =>
  /^\s*\w+\s*=/.test(location) &&
  [...location.matchAll(/(?:^|\s)(\w+)\s*=/g)].some(([, key = ""]) => KEYWORDS.has(key));

/** Anything that looks like an address, so that a mistyped one never becomes a folder with a password in its name. */
export const isDatabaseUrl = (location: string) =>
  /^[a-z][a-z0-9+.:-]+:\/\/|^postgres(ql)?:/i.test(location) || isKeywordForm(location);

function parsePairs(address: string): Parameters {
  const parameters: Parameters = {};
  let end = 0;
  for (const [whole, key = "", quoted, bare = ""] of address.matchAll(PAIR)) {
    if (!KEYWORDS.has(key)) throw new Refusal(problem("unknown-postgres-keyword", { keyword: key }));
    parameters[key] = (quoted ?? bare).replace(/\\(.)/gs, "$1");
    end += whole.length;
  }
  if (address.slice(end).trim() !== "") throw malformed();
  return parameters;
}

function parseQuery(query: string): Parameters {
  const parameters: Parameters = {};
  for (const pair of query.split("&").filter(Boolean)) {
    const [, key, value] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined || value === undefined) throw malformed();
    // Other programs add parameters of their own, which do no harm. A mistyped sslmode would.
    if (!KEYWORDS.has(key)) {
      if (/^(ssl.|tls)/i.test(key)) throw new Refusal(problem("unknown-postgres-parameter", { parameter: key }));
      if (value.includes("@")) throw malformed();
    }
    // To libpq a plus is a plus, but URLSearchParams writes one for each space between options.
    parameters[key] = percentDecoded(key === "options" ? value.replaceAll("+", " ") : value);
  }
  return parameters;
}

function parseUrl(address: string): Parameters {
  const parts = URL_PARTS.exec(address);
  if (!parts) throw malformed();
  const [, user = "", password = "", authority = "", dbname = "", query = ""] = parts;
  // After a bare / in a password, the rest of it would pass for the database's name.
  if (`${authority}${dbname}`.includes("@")) throw malformed();
  const servers = authority.split(",").map((server) => {
    const found = HOST_AND_PORT.exec(server);
    if (!found) throw malformed();
    return { host: percentDecoded(found[1] ?? found[2] ?? ""), port: found[3] ?? "" };
  });
  return {
    user: percentDecoded(user),
    password: percentDecoded(password),
    host: servers.map(({ host }) => host).join(","),
    port: servers.map(({ port }) => port).join(","),
    dbname: percentDecoded(dbname),
    ...parseQuery(query),
  };
}

/** Only what the address itself says. An empty value is left out. */
export function parseAddress(address: string): Parameters {
  const parameters = isKeywordForm(address) ? parsePairs(address) : parseUrl(address);
  return Object.fromEntries(Object.entries(parameters).filter(([, value]) => value !== ""));
}

/** The address as it may be printed: a URL without the password and the other parameters. */
export function redactDatabaseUrl(address: string): string {
  const { user, host, hostaddr, port = "", dbname, service } = parseAddress(address);
  const ports = port.split(",");
  const servers = (host ?? hostaddr ?? "").split(",").map((name, at) => {
    const shown = name.includes(":") ? `[${name}]` : encodeURIComponent(name);
    const serverPort = ports[at] ?? ports[0];
    return serverPort ? `${shown}:${serverPort}` : shown;
  });
  const path = `${dbname ? `/${dbname}` : ""}${service ? `?service=${service}` : ""}`;
  return `postgres://${user ? `${user}@` : ""}${servers.join(",")}${path}`;
}
