// Limits requests per client address. On PostgreSQL the count is shared between servers.

import rateLimit from "@fastify/rate-limit";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { API_PATH } from "../api/route.ts";
import { authenticate } from "../catalogue/access/credentials.ts";
import { SharedRateCounter } from "../catalogue/access/shared-rate-counter.ts";
import type { Catalogue } from "../catalogue/catalogue.ts";
import { problem } from "../problems/problem.ts";
import { readCredential } from "./api/authentication.ts";
import { clientAddress, isFromThisComputer } from "./client-address.ts";

export interface RateLimitOptions {
  /** Requests a minute from one address; pictures are counted apart. 0 is no limit. Default: 1,200. */
  rateLimit?: number;
  baseUrl?: string;
}

const MINUTE_MS = 60_000;
const DEFAULT_REQUESTS_PER_MINUTE = 1200;
/** One page brings many thumbnails, and one zoom many tiles. */
const IMAGES_PER_REQUEST = 20;

const isImageRoute = (route: string) => /^\/(iiif\/image|files|(staff\/)?assets)\//.test(route);

/** Call it before the routes are registered. It is not a plugin, because its hook must apply to every route. */
export async function registerRateLimit(server: FastifyInstance, catalogue: Catalogue, options: RateLimitOptions) {
  const { rateLimit: allowed = DEFAULT_REQUESTS_PER_MINUTE, baseUrl } = options;
  if (allowed === 0) return;
  await server.register(rateLimit, { global: false });
  const shared = SharedRateCounter.of(catalogue, MINUTE_MS);
  server.addHook("onClose", async () => shared?.stop());

  /** Counts a request, and gives the milliseconds to wait if it is one too many. */
  function createLimiter(name: string, max: number) {
    const countLocally = server.createRateLimit({ max, timeWindow: MINUTE_MS, keyGenerator: clientAddress });
    return async (request: FastifyRequest) => {
      const local = await countLocally(request);
      const all = shared?.add(`${name} ${clientAddress(request)}`);
      if (all && all.count > max) return all.msLeft;
      return !local.isAllowed && local.isExceeded ? local.ttl : undefined;
    };
  }
  const limitRequests = createLimiter("requests", allowed);
  const limitImages = createLimiter("pictures", allowed * IMAGES_PER_REQUEST);

  async function isExempt(request: FastifyRequest, route: string): Promise<boolean> {
    if (route === "/healthz" || (baseUrl === undefined && isFromThisComputer(request))) return true;
    const credential = route.startsWith(API_PATH) && readCredential(request);
    return Boolean(credential && (await authenticate(catalogue, credential)));
  }

  server.addHook("onRequest", async (request, reply) => {
    const route = request.routeOptions.url ?? "";
    if (await isExempt(request, route)) return;
    const limit = isImageRoute(route) ? limitImages : limitRequests;
    const waitMs = await limit(request);
    if (waitMs === undefined) return;
    const seconds = Math.max(1, Math.ceil(waitMs / 1000));
    const refusal = problem("rate-limit-exceeded", { seconds });
    // Another site's IIIF viewer must be able to read why it was refused.
    reply.code(429).headers({
      "retry-after": seconds,
      "cache-control": "no-store",
      "access-control-allow-origin": "*",
      "access-control-expose-headers": "Retry-After",
    });
    return reply.send(route.startsWith(API_PATH) ? { error: "TooManyRequests", ...refusal } : `${refusal.message}\n`);
  });
}
