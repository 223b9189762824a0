import { hostname } from "node:os";

const ERROR_LEVEL = 50;

/** For work outside a request: one line of JSON on standard error, with the fields of Fastify's own log. */
export function logError(error: unknown): void {
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  const origin = { time: Date.now(), pid: process.pid, hostname: hostname() };
  console.error(JSON.stringify({ level: ERROR_LEVEL, ...origin, err: { type: name, message, stack }, msg: message }));
}
