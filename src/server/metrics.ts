// Prometheus metrics, for a caller who has the token. Labels come from the program, never from a request's text.
import { hash, timingSafeEqual } from "node:crypto";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Catalogue } from "../catalogue/catalogue.ts";
import { readStatistics, type Statistics } from "../catalogue/overview/statistics.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { readCredential } from "./api/authentication.ts";

const MIN_TOKEN_LENGTH = 16;
const DURATION_BUCKETS_SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60];

/** Gauges whose names Prometheus keeps for counters. The same figures are there by type, without "_total". */
const MISNAMED_DEFAULTS = ["handles", "requests", "resources"].map((what) => `nodejs_active_${what}_total`);

function measureRequests(server: FastifyInstance, registry: Registry): void {
  const durations = new Histogram({
    name: "fototeca_http_request_duration_seconds",
    help: "Time until the whole answer was sent, by the route's pattern.",
    labelNames: ["method", "route", "status"],
    buckets: DURATION_BUCKETS_SECONDS,
    registers: [registry],
  });
  server.addHook("onResponse", (request, reply, done) => {
    const route = request.routeOptions.url;
    const labels = route ? { method: request.method, route } : { method: "any", route: "none" };
    durations.observe({ ...labels, status: reply.statusCode }, reply.elapsedTime / 1000);
    done();
  });
}

/** Made anew for each scrape, so that a figure which cannot be read is absent and not stale. */
function catalogueMetrics(statistics: Statistics | undefined): Registry {
  const registry = new Registry();
  const gauge = (name: string, help: string, labelNames: string[] = []) =>
    new Gauge({ name: `fototeca_${name}`, help, labelNames, registers: [registry] });
  gauge("database_up", "1 if the database answered this scrape.").set(statistics ? 1 : 0);
  if (!statistics) return registry;

  const records = gauge("records", "Records in the catalogue.", ["kind", "state"]);
  for (const { count, ...labels } of statistics.records) records.inc(labels, count);
  const jobs = gauge("scan_jobs", "Uploaded scans in the queue.", ["state"]);
  for (const { state, count } of statistics.scanJobs) jobs.set({ state }, count);
  const outbox = gauge("outbox_messages", "E-mail that has not been sent.", ["state"]);
  for (const [state, count] of Object.entries(statistics.outbox)) outbox.set({ state }, count);
  const succeeded = gauge("last_success_timestamp_seconds", "When the last good run began, or 0.", ["task"]);
  const failing = gauge("task_failing", "1 if the last run failed, or the next is overdue.", ["task"]);
  for (const [task, { state, succeededAt }] of Object.entries(statistics.tasks)) {
    succeeded.set({ task }, succeededAt ? Date.parse(succeededAt) / 1000 : 0);
    failing.set({ task }, state === "failed" || state === "overdue" ? 1 : 0);
  }
  return registry;
}

function hasToken(request: FastifyRequest, token: string): boolean {
  const given = readCredential(request);
  const digest = (text: string) => hash("sha256", text, "buffer");
  return given?.kind === "token" && timingSafeEqual(digest(given.secret), digest(token));
}

/** Call it before the routes are registered. It is not a plugin, because its hook must apply to every route. */
export function registerMetrics(server: FastifyInstance, catalogue: Catalogue, token: string): void {
  if (token.length < MIN_TOKEN_LENGTH || /\s/.test(token))
    throw new Refusal(problem("metrics-token-weak", { min: MIN_TOKEN_LENGTH }));
  const ofProcess = new Registry();
  collectDefaultMetrics({ register: ofProcess });
  for (const name of MISNAMED_DEFAULTS) ofProcess.removeSingleMetric(name);
  measureRequests(server, ofProcess);

  server.get("/metrics", async (request, reply) => {
    reply.header("cache-control", "no-store");
    if (!hasToken(request, token))
      return reply
        .code(401)
        .header("www-authenticate", "Bearer")
        .send(`${problem("metrics-token-needed").message}\n`);
    const statistics = await readStatistics(catalogue).catch((error) => void request.log.error(error));
    const all = Registry.merge([ofProcess, catalogueMetrics(statistics)]);
    return reply.type(all.contentType).send(await all.metrics());
  });
}
