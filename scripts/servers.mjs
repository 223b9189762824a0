// Throwaway servers for tests, on 127.0.0.1 and in temporary folders.
import { execFileSync, spawn } from "node:child_process";
import { hash, randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { startRelay } from "./relay.mjs";

const DEBIAN = "/usr/lib/postgresql";
const DEBIAN_PGBOUNCER = "/usr/sbin/pgbouncer";

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  return versions.map((version) => join(DEBIAN, version, "bin", name)).find(existsSync) ?? name;
}

/** PostgreSQL refuses to run as root. */
function unprivileged() {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"])));
  return { uid, gid };
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

async function acceptsConnections(url) {
  const client = new pg.Client(url);
  return client.connect().then(
    () => client.end().then(() => true),
    () => false,
  );
}

/** A self-signed certificate for the name "localhost", and its key, where PostgreSQL looks for them in `folder`. */
export function makeCertificate(folder, user = {}) {
  const [certificate, key] = [join(folder, "server.crt"), join(folder, "server.key")];
  const request = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=localhost".split(" ");
  execFileSync("openssl", [...request, "-keyout", key, "-out", certificate], { ...user, cwd: folder, stdio: "ignore" });
  return certificate;
}

/**
 * As on most real servers, its collation is not "C". With `durable` it syncs each commit to disk, and with `tls` it
 * also accepts encrypted connections. Its Unix socket is in `folder`.
 */
export async function startPostgres({ durable = false, tls = false } = {}) {
  const [folder, user, port] = [mkdtempSync(join(tmpdir(), "fototeca-postgres-")), unprivileged(), await freePort()];
  const [data, passwordFile, password] = [join(folder, "data"), join(folder, "password"), randomUUID()];
  writeFileSync(passwordFile, password);
  if (user.uid) for (const path of [folder, passwordFile]) chownSync(path, user.uid, user.gid);
  const options = { ...user, cwd: folder, stdio: ["ignore", "ignore", "inherit"] };
  const language = ["-E", "UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en"];
  const access = ["-U", "fototeca", "-A", "scram-sha-256", "--pwfile", passwordFile];
  execFileSync(program("initdb"), ["-D", data, "--no-sync", ...language, ...access], options);

  const url = `postgres://fototeca:${password}@127.0.0.1:${port}/postgres`;
  const flags = ["-D", data, "-h", "127.0.0.1", "-p", port, "-k", folder, "-N", 300, ...(durable ? [] : ["-F"])];
  const certificate = tls ? makeCertificate(data, user) : undefined;
  if (tls) flags.push("-l");
  let child;
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  async function start() {
    child = spawn(program("postgres"), [...flags, "-c", "log_min_messages=panic"].map(String), options);
    while (!(await acceptsConnections(url))) {
      if (!isRunning()) throw new Error("PostgreSQL did not start.");
      await sleep(50);
    }
  }
  async function halt() {
    if (isRunning() && child.kill("SIGINT")) await once(child, "exit");
  }
  await start();
  const stop = () => halt().then(() => rmSync(folder, { recursive: true, force: true }));
  return { url, folder, certificate, start, halt, stop };
}

/** PgBouncer in front of the database at `address`. `settings` are lines of its configuration. */
export async function startPgBouncer(address, settings) {
  const [folder, user, port] = [mkdtempSync(join(tmpdir(), "fototeca-pgbouncer-")), unprivileged(), await freePort()];
  const target = new URL(address);
  writeFileSync(join(folder, "users"), `"${target.username}" "${target.password}"\n`);
  const lines = [
    "[databases]",
    `* = host=127.0.0.1 port=${target.port}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = scram-sha-256",
    "auth_file = users",
    ...settings,
  ];
  writeFileSync(join(folder, "pgbouncer.ini"), `${lines.join("\n")}\n`);
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const command = existsSync(DEBIAN_PGBOUNCER) ? DEBIAN_PGBOUNCER : "pgbouncer";
  const child = spawn(command, ["-q", "pgbouncer.ini"], { ...user, cwd: folder, stdio: "ignore" });
  await once(child, "spawn");
  const url = Object.assign(new URL(address), { port }).href;
  while (!(await acceptsConnections(url))) {
    if (child.exitCode !== null) throw new Error("PgBouncer did not start.");
    await sleep(50);
  }
  async function stop() {
    if (child.kill("SIGKILL")) await once(child, "exit");
    rmSync(folder, { recursive: true, force: true });
  }
  return { url, stop };
}

/** S3rver would keep half an upload, and ignores checksums. S3 does neither. */
function rejectBadChecksum({ headers, body, pass, outgoing }) {
  const stated = headers["content-md5"];
  if (stated === undefined || stated === hash("md5", body, "base64")) return pass(body);
  outgoing.writeHead(400).end("<Error><Code>BadDigest</Code><Message>The checksum differs.</Message></Error>");
}

/** `env` sets every AWS setting, so that the SDK uses no real account or endpoint. */
export async function startS3() {
  const { default: S3rver } = await import("@20minutes/s3rver");
  const directory = mkdtempSync(join(tmpdir(), "fototeca-s3-"));
  const configureBuckets = [{ name: "scans" }];
  // S3rver drops the slash from /BUCKET/ before it works out a signature, and so would refuse every listing.
  const options = { silent: true, directory, configureBuckets, allowMismatchedSignatures: true };
  const server = new S3rver({ address: "127.0.0.1", port: 0, ...options });
  const { port } = await server.run();
  const relay = await startRelay(port, rejectBadChecksum);
  const { endpoint } = relay;
  const env = {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ENDPOINT_URL_S3: endpoint,
    AWS_REGION: "us-east-1",
    AWS_ACCESS_KEY_ID: "S3RVER",
    AWS_SECRET_ACCESS_KEY: "S3RVER",
    AWS_SESSION_TOKEN: "",
    AWS_PROFILE: "",
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
    AWS_EC2_METADATA_DISABLED: "true",
  };
  async function stop() {
    await relay.stop();
    await server.close();
    rmSync(directory, { recursive: true, force: true });
  }
  return { url: "s3://scans", env, stop };
}
