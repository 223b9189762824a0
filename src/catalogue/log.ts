import { hostname } from "node:os";

const ERROR = 50;

/** For work outside a request: one line of JSON on standard error, with the fields of Fastify's own log. */
export function logFault(fault: unknown): void {
  const { name, message, stack } = fault instanceof Error ? fault : new Error(String(fault));
  const origin = { time: Date.now(), pid: process.pid, hostname: hostname() };
  console.error(JSON.stringify({ level: ERROR, ...origin, err: { type: name, message, stack }, msg: message }));
}
