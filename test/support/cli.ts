import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "./scratch.ts";
import { afterFile } from "./tidy.ts";

/** The built program; `npm test` builds it first. */
export const main = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** Runs the command line on a catalogue folder of its own, which does not exist yet. */
export function commandLine(folder = join(scratch(), "catalogue")) {
  const env = { ...process.env, FOTOTECA_CATALOGUE: folder };
  const run = (args, input = "") =>
    new Promise((resolve) => {
      const child = execFile(process.execPath, [main, ...args], { env, maxBuffer: 1 << 28 }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
      child.stdin.end(input);
    });
  return {
    folder,
    run,
    json: async (...args) => JSON.parse((await run([...args, "--json"])).stdout),
    /** Starts the server on a free port, and gives what it prints. */
    async serve(...args) {
      const child = spawn(process.execPath, [main, "serve", "--port", "0", "--json", ...args], {
        env,
        stdio: ["ignore", "pipe", "inherit"],
      });
      afterFile(() => child.kill() && once(child, "exit"));
      return JSON.parse(await once(child.stdout, "data"));
    },
  };
}
