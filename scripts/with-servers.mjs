// Runs a command with PostgreSQL and an S3-compatible server at hand. Usage: with-servers.mjs COMMAND [ARGUMENT...]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { startPostgres, startS3 } from "./servers.mjs";

const [command, ...args] = process.argv.slice(2);
const postgres = await startPostgres();
try {
  const s3 = await startS3();
  const env = { ...process.env, ...s3.env, FOTOTECA_TEST_POSTGRES: postgres.url, FOTOTECA_TEST_S3: s3.url };
  const child = spawn(command, args, { env, stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, "exit").finally(s3.stop);
  process.exitCode = status ?? 1;
} finally {
  await postgres.stop();
}
