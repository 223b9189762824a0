import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { vi } from "vitest";
import { blocksOf } from "../docs/pages.ts";
import { program } from "./needs.ts";
import { file, scratch } from "./scratch.ts";
import { afterFile } from "./tidy.ts";

/** For what must know its port before it listens. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function selfSignedCertificate(folder) {
  const key = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout privkey.pem";
  const certificate = "-x509 -days 1 -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1 -out fullchain.pem";
  execFileSync("openssl", `req ${key} ${certificate}`.split(" "), { cwd: folder, stdio: "pipe" });
  return join(folder, "fullchain.pem");
}

/** Runs the example of docs/server/operations.md on `port`, before the server at `upstream`. `change` may edit it first. */
export async function nginxFromDocs(port, upstream, change = (example) => example) {
  const folder = scratch();
  const certificate = selfSignedCertificate(folder);
  const example = blocksOf("docs/server/operations.md", "nginx")[0]
    .replace("listen 443", `listen 127.0.0.1:${port}`)
    .replace("http://127.0.0.1:8080", upstream)
    .replaceAll("/etc/ssl/fototeca", folder);
  const temporaryFolders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const configuration = `daemon off; master_process off; pid nginx.pid; error_log stderr crit; events {}
    http { access_log off; ${temporaryFolders.join(" ")} ${change(example)} }`;
  const args = ["-p", folder, "-e", "stderr", "-c", file("nginx.conf", configuration, folder)];
  const nginx = spawn(program("nginx"), args, { stdio: ["ignore", "ignore", "inherit"] });
  afterFile(() => nginx.kill() && once(nginx, "exit"));
  // It writes this file once it listens.
  await vi.waitUntil(() => existsSync(join(folder, "nginx.pid")), { timeout: 30_000 });
  return { certificate };
}
