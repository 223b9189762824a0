// Each address is given to psql too, and both must come to the same end.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { sql } from "kysely";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { makeCertificate, startPostgres } from "../../scripts/servers.mjs";
import { isDatabaseUrl } from "../../src/store/postgres/address.ts";
import { connectPostgres } from "../../src/store/postgres/connection.ts";
import { scratch } from "../support/scratch.ts";

const HOW = "select case when ssl then 'tls' else 'plain' end as how from pg_stat_ssl where pid = pg_backend_pid()";

let server;
let words;
beforeAll(async () => {
  server = await startPostgres({ tls: true });
  const [secure, plain] = [new URL(server.url), new URL(process.env.FOTOTECA_TEST_POSTGRES)];
  const folder = scratch();
  const passwords = [":other:*:wrong", `:postgres:fototeca:${secure.password}`];
  writeFileSync(join(folder, "passwords"), passwords.map((rest) => `*:*${rest}\n`).join(""), { mode: 0o600 });
  const service = `host=127.0.0.1\nport=${secure.port}\nuser=fototeca\ndbname=postgres\nsslmode=disable`;
  writeFileSync(join(folder, "services"), `[other]\nuser=nobody\n# Ours\n[photos]\n${service}\n`);
  words = {
    URL: server.url,
    NAMED: server.url.replace("127.0.0.1", "localhost"),
    PLAIN: plain.href,
    PAIRS: `port=${secure.port} user=fototeca password=${secure.password} dbname=postgres`,
    PORT: secure.port,
    OTHERPORT: plain.port,
    SECRET: secure.password,
    SOCKET: server.folder,
    ESCAPED: encodeURIComponent(server.folder),
    ROOT: server.certificate,
    STRANGER: makeCertificate(folder),
    FOLDER: folder,
  };
});
afterAll(() => server.stop());
beforeEach(() => void vi.stubEnv("PGSERVICEFILE", join(words.FOLDER, "services")));
afterEach(() => void vi.unstubAllEnvs());

const filled = (pattern) => pattern.replace(/\b[A-Z]{3,}\b/g, (word) => words[word] ?? word);

async function ours(address) {
  let db;
  try {
    db = connectPostgres(address, { max: 1 });
    return (await sql.raw(HOW).execute(db)).rows[0].how;
  } catch (error) {
    expect(error.message).not.toContain(words.SECRET);
    return ["Refusal", "Unavailable"].includes(error.name) ? "refused" : error;
  } finally {
    await db?.destroy();
  }
}

const psql = (address) =>
  promisify(execFile)("psql", ["-XwAtc", HOW, address]).then(
    ({ stdout }) => stdout.trim(),
    (error) => (error.code === 2 ? "refused" : error),
  );

test.each([
  ["URL", "tls"],
  ["PLAIN", "plain"],
  ["URL?sslmode=disable", "plain"],
  ["URL?sslmode=allow", "plain"],
  ["URL?sslmode=prefer", "tls"],
  ["PLAIN?sslmode=prefer", "plain"],
  ["URL?sslmode=prefer&sslrootcert=STRANGER", "plain"],
  ["URL?sslmode=require", "tls"],
  ["PLAIN?sslmode=require", "refused"],
  ["URL?sslmode=require&sslrootcert=STRANGER", "refused"],
  ["URL?sslmode=require&channel_binding=require", "tls"],
  ["PLAIN?channel_binding=require", "refused"],
  ["URL?sslmode=verify-ca", "refused"],
  ["URL?sslmode=verify-ca&sslrootcert=ROOT", "tls"],
  ["URL?sslmode=verify-ca&sslrootcert=STRANGER", "refused"],
  ["NAMED?sslmode=verify-full&sslrootcert=ROOT", "tls"],
  ["URL?sslmode=verify-full&sslrootcert=ROOT", "refused"],
  ["NAMED?sslmode=verify-full&sslrootcert=STRANGER", "refused"],
  ["NAMED?sslmode=verify-full", "refused"],
  ["PLAIN?sslmode=verify-full&sslrootcert=ROOT", "refused"],
  ["URL?sslmode=verify_full", "refused"],
  ["URL?sslmod=verify-full", "refused"],
  ["URL?target_session_attrs=read-write", "tls"],
  ["URL?target_session_attrs=standby", "refused"],
  ["postgresql://fototeca:SECRET@/postgres?host=SOCKET&port=PORT&sslmode=require", "plain"],
  ["postgresql://fototeca:SECRET@ESCAPED:PORT/postgres", "plain"],
  ["postgresql://?host=127.0.0.1&port=PORT&user=fototeca&password=SECRET&dbname=postgres", "tls"],
  ["postgres://fototeca:SECRET@127.0.0.1:PORT,127.0.0.1:OTHERPORT/postgres", "tls"],
  ["host=FOLDER,127.0.0.1 PAIRS", "tls"],
  ["host = '127.0.0.1'  PAIRS application_name='O\\'Hara s' connect_timeout=30", "tls"],
  ["host=localhost hostaddr=127.0.0.1 PAIRS sslmode=verify-full sslrootcert=ROOT", "tls"],
  ["host=db.invalid hostaddr=127.0.0.1 PAIRS sslmode=verify-full sslrootcert=ROOT", "refused"],
  ["host=127.0.0.1 port=PORT user=fototeca dbname=postgres passfile=FOLDER/passwords", "tls"],
  ["service=photos password=SECRET", "plain"],
  ["service=photos password=SECRET sslmode=require", "tls"],
  ["host=127.0.0.1 PAIRS password='SECRET", "refused"],
])("%s: %s", async (pattern, outcome) => {
  const address = filled(pattern);
  expect(isDatabaseUrl(address)).toBe(true);
  expect(await Promise.all([ours(address), psql(address)])).toEqual([outcome, outcome]);
});

test("the environment fills in what the address leaves out, and cannot loosen verify-full", async () => {
  vi.stubEnv("PGSSLMODE", "disable");
  vi.stubEnv("NODE_TLS_REJECT_UNAUTHORIZED", "0");
  expect(await ours(words.URL)).toBe("plain");
  expect(await ours(`${words.NAMED}?sslmode=verify-full`)).toBe("refused");
  vi.stubEnv("PGSSLROOTCERT", words.ROOT);
  expect(await ours(`${words.NAMED}?sslmode=verify-full`)).toBe("tls");
});

test.each([
  ["URL?sslmode=no-verify", "tls"],
  ["URL?ssl=true", "refused"],
  ["URL?sslrootcert=STRANGER", "refused"],
  ["NAMED?sslrootcert=ROOT", "tls"],
  ["URL?sslmode=require&uselibpqcompat=true&statement_timeout=9000&options=-c+jit%3Doff", "tls"],
])("node-postgres's own %s is still %s", async (pattern, outcome) => {
  expect(await ours(filled(pattern))).toBe(outcome);
});
