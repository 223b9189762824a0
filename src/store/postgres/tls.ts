// sslmode as libpq means it. To node-postgres, prefer, require and verify-ca all mean verify-full.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type ConnectionOptions, checkServerIdentity } from "node:tls";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Parameters } from "./address.ts";

const MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];
const VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"] as const;
/** node-postgres's own parameter. */
const MODE_BY_SSL: Parameters = { true: "verify-full", 1: "verify-full", 0: "disable", "no-verify": "no-verify" };

/** The mode that an address implies without naming one. Where node-postgres checks the server, so does this. */
export function impliedMode({ ssl = "", sslrootcert, requiressl }: Parameters): string | undefined {
  if (sslrootcert) return "verify-full";
  return requiressl === "1" ? "require" : MODE_BY_SSL[ssl];
}

/** A file that was named must be there. Otherwise libpq's usual one is read, if there is one. */
function fileContent(named: string | undefined, usual: string): Buffer | undefined {
  const path = named ?? join(homedir(), ".postgresql", usual);
  if (existsSync(path)) return readFileSync(path);
  if (named) throw new Refusal(problem("postgres-file-missing", { file: named }));
  return undefined;
}

function tlsOptions(parameters: Parameters, mode: string, host: string): ConnectionOptions {
  const { sslrootcert } = parameters;
  const usesSystemRoots = sslrootcert === "system";
  if (usesSystemRoots && mode !== "verify-full") throw new Refusal(problem("postgres-system-roots-need-verify-full"));
  const ca = usesSystemRoots || mode === "no-verify" ? undefined : fileContent(sslrootcert, "root.crt");
  // Anyone can have a certificate from a public authority, so without the name it would prove nothing.
  if (mode === "verify-ca" && !ca) throw new Refusal(problem("postgres-verify-ca-needs-root"));
  const cert = fileContent(parameters.sslcert, "postgresql.crt");
  return {
    ca,
    cert,
    key: cert && fileContent(parameters.sslkey, "postgresql.key"),
    passphrase: parameters.sslpassword,
    crl: ca && fileContent(parameters.sslcrl, "root.crl"),
    minVersion: VERSIONS.find((version) => version === parameters.ssl_min_protocol_version),
    rejectUnauthorized: mode === "verify-full" || ca !== undefined,
    checkServerIdentity: (_connectedTo, certificate) =>
      mode === "verify-full" ? checkServerIdentity(host, certificate) : undefined,
  };
}

/** The ways to connect to `host`, in the order to try them. False is without encryption. */
export function encryptionsFor(parameters: Parameters, host: string): (ConnectionOptions | false)[] {
  const mode = parameters.sslmode ?? (parameters.sslrootcert === "system" ? "verify-full" : "prefer");
  if (!MODES.includes(mode) && mode !== "no-verify")
    throw new Refusal(problem("invalid-postgres-parameter", { parameter: "sslmode", allowed: MODES }));
  const isSocket = host.startsWith("/");
  if (mode === "disable" || isSocket) return [false];
  const tls = tlsOptions(parameters, mode, host);
  if (mode === "allow") return [false, tls];
  return mode === "prefer" ? [tls, false] : [tls];
}
