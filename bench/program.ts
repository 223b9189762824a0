// The built command line, run as a user runs it. Memory is read from Linux's /proc.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isDatabaseUrl, redactDatabaseUrl } from "../src/store/postgres/address.ts";

/** FOTOTECA_MAIN names another build, to compare two. */
export const MAIN = process.env.FOTOTECA_MAIN ?? fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));

const shown = (args: string[]) => args.map((arg) => (isDatabaseUrl(arg) ? redactDatabaseUrl(arg) : arg)).join(" ");

export function start(...args: string[]) {
  const child = spawn(process.execPath, [MAIN, ...args], { stdio: ["ignore", "pipe", "pipe"] });
  let errors = "";
  child.stderr.on("data", (chunk) => {
    errors = (errors + chunk).slice(-2000);
  });
  const closed = once(child, "close");
  const running = () => child.exitCode === null && child.signalCode === null;
  let peak = 0;
  /** In MB: resident now, and at most so far. */
  const memory = () => {
    const status = running() ? readFileSync(`/proc/${child.pid}/status`, "utf8") : "";
    const read = (name: string) => (Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) * 1024) / 1e6;
    peak = Math.max(peak, read("VmHWM"));
    return { now: read("VmRSS"), peak };
  };
  /** The processor time of all its threads so far. Linux counts it in hundredths of a second. */
  const cpuMs = () => {
    const [user, system] = readFileSync(`/proc/${child.pid}/stat`, "utf8").split(") ")[1]?.split(" ").slice(11) ?? [];
    return 10 * (Number(user) + Number(system));
  };
  const watch = setInterval(memory, 100).unref();
  child.once("exit", () => clearInterval(watch));
  return {
    output: child.stdout,
    memory,
    cpuMs,
    running,
    async succeeded() {
      const [status] = await closed;
      if (status !== 0) throw new Error(`fototeca ${shown(args)} ended with ${status}: ${errors}`);
    },
    async stop() {
      child.stdout.resume();
      child.kill("SIGTERM");
      await closed;
    },
  };
}

export async function run(...args: string[]) {
  const began = performance.now();
  const program = start(...args);
  const chunks = await program.output.toArray();
  await program.succeeded();
  const seconds = (performance.now() - began) / 1000;
  return { text: Buffer.concat(chunks).toString(), seconds, peak: program.memory().peak };
}
