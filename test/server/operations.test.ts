import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { drainOnClose, registerHealthRoute } from "../../src/server/operations.ts";
import { scratch } from "../support/scratch.ts";

test("/healthz fails when the database does", async () => {
  const [server, catalogue] = [Fastify(), await openCatalogue(scratch())];
  registerHealthRoute(server, catalogue);
  expect((await server.inject("/healthz")).json()).toEqual({ status: "ok" });
  await catalogue.close();
  expect((await server.inject("/healthz")).statusCode).toBe(503);
});

test("a running request is answered before the server closes", async () => {
  const server = Fastify({ forceCloseConnections: true });
  drainOnClose(server);
  server.get("/", () => sleep(300, "finished"));
  const reply = fetch(await server.listen({ host: "127.0.0.1", port: 0 })).then((response) => response.text());
  await once(server.server, "request");
  await server.close();
  expect(await reply).toBe("finished");
});
