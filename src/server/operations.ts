// What a load balancer and a service manager expect of a server.
import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyError, FastifyInstance } from "fastify";
import type { Catalogue } from "../catalogue/catalogue.ts";
import { Unavailable } from "../problems/unavailable.ts";

const PING_MS = 3000;
const DRAIN_MS = 20_000;
const RETRY_SECONDS = 30;

/** The cause of a failure is only logged, because it names the database. */
export function registerHealthRoute(server: FastifyInstance, catalogue: Pick<Catalogue, "ping">): void {
  server.get("/healthz", async (request, reply) => {
    const timeout = sleep(PING_MS, new Error("The database does not answer."), { ref: false });
    const failure = await Promise.race([catalogue.ping().catch((error) => error), timeout]);
    if (failure) request.log.error(failure);
    return reply
      .code(failure ? 503 : 200)
      .header("cache-control", "no-store")
      .send({ status: failure ? "unavailable" : "ok" });
  });
}

/**
 * Answers 503 during an outage, whichever handler renders the error, so that proxies and crawlers try again later.
 * It also replaces Fastify's default error reply, whose message may name the database's user and host.
 */
export function send503OnOutage(server: FastifyInstance): void {
  const inOutage = new WeakSet<object>();
  server.addHook("onError", async (request, _reply, error) => {
    if (error instanceof Unavailable) inOutage.add(request);
  });
  server.addHook("onSend", (request, reply, _payload, done) => {
    // The API answers a full disk with 507, which says more.
    if (inOutage.has(request) && reply.statusCode !== 507) reply.code(503);
    if (reply.statusCode === 503) reply.headers({ "retry-after": RETRY_SECONDS, "cache-control": "no-store" });
    done();
  });
  server.setErrorHandler((error: FastifyError, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status < 500) return reply.send(error);
    request.log.error(error);
    return reply.code(status).type("text/plain; charset=utf-8").send("This cannot be served at present.\n");
  });
}

/** Lets running requests finish before their connections are cut. Meanwhile Fastify answers new ones with 503. */
export function drainOnClose(server: FastifyInstance): void {
  const events = new EventEmitter();
  let activeRequests = 0;
  server.server.on("request", (_request, response) => {
    activeRequests++;
    response.once("close", () => {
      activeRequests--;
      if (activeRequests === 0) events.emit("idle");
    });
  });
  server.addHook("preClose", async () => {
    if (activeRequests > 0) await Promise.race([once(events, "idle"), sleep(DRAIN_MS, undefined, { ref: false })]);
  });
}
