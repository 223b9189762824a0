import cookie from "@fastify/cookie";
import Fastify, { type FastifyInstance } from "fastify";
import type { Catalogue } from "../catalogue/catalogue.ts";
import { harvestSource } from "../catalogue/read/harvest-source.ts";
import { asPublic } from "../catalogue/read/reader.ts";
import { publicPictures } from "../catalogue/scans/pictures.ts";
import { startWorker } from "../catalogue/scans/worker.ts";
import { startErasing } from "../catalogue/suggestions/erase.ts";
import { suggester } from "../catalogue/suggestions/suggest.ts";
import { startWizard } from "../catalogue/wizard/wizard.ts";
import { API_PATH } from "../model/api/route.ts";
import { apiRoutes } from "./api/routes.ts";
import { whereabouts, withoutPrefix } from "./base-url.ts";
import { trustedProxies } from "./client-address.ts";
import { iiifRoutes } from "./iiif/routes.ts";
import { limitRequests, type RateOptions } from "./limits.ts";
import { oaiRoutes } from "./oai/routes.ts";
import { drainOnClose, healthRoute, tellOutages } from "./operations.ts";
import { siteRoutes } from "./site/routes.ts";
import { staffRoutes } from "./staff/routes.ts";
import { suggestRoutes } from "./suggest/routes.tsx";

export interface ServerOptions extends RateOptions {
  /** The address under which visitors reach the site, sub-path included. */
  baseUrl?: string;
  /** Whose X-Forwarded-For is believed: addresses and networks with commas, or "none". Default: "loopback,private". */
  trustProxy?: string;
  /** Records in one OAI-PMH reply. Default: 100. */
  oaiPageSize?: number;
  /** With false, uploaded scans are left to `fototeca worker`. Default: true. */
  worker?: boolean;
  /** "info" logs every request. Default: "error". */
  logLevel?: "error" | "info";
}

/** The web server, not yet listening. The public routes are handed the public reader and never the catalogue. */
export async function createServer(catalogue: Catalogue, options: ServerOptions = {}): Promise<FastifyInstance> {
  const where = whereabouts(options.baseUrl);
  const server = Fastify({
    rewriteUrl: (request) => withoutPrefix(request.url ?? "/", where.prefix),
    logger: { level: options.logLevel ?? "error", stream: process.stderr },
    forceCloseConnections: true,
    trustProxy: trustedProxies(options.trustProxy),
  });
  tellOutages(server);
  await server.register(cookie);
  server.addHook("onRequest", async (_request, reply) => {
    reply.header("x-content-type-options", "nosniff");
  });
  await limitRequests(server, catalogue, options);
  // Only a server that listens works in the background. Close it before the catalogue.
  let workers: { stop(): Promise<void> }[] = [];
  server.addHook("onListen", async () => {
    workers = [startWizard(catalogue), startErasing(catalogue)];
    if (options.worker ?? true) workers.push(startWorker(catalogue));
  });
  server.addHook("onClose", async () => {
    await Promise.all(workers.map((worker) => worker.stop()));
  });
  drainOnClose(server);
  healthRoute(server, catalogue);
  await server.register(oaiRoutes, { source: harvestSource(catalogue), where, pageSize: options.oaiPageSize ?? 100 });
  await server.register(iiifRoutes, { pictures: publicPictures(catalogue), reader: asPublic(catalogue), where });
  await server.register(apiRoutes, { prefix: API_PATH, catalogue, where });
  await server.register(staffRoutes, { where });
  await server.register(suggestRoutes, { reader: asPublic(catalogue), where, suggest: suggester(catalogue) });
  await server.register(siteRoutes, { reader: asPublic(catalogue), where });
  return server;
}
