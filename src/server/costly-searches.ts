// A crawler that follows every facet link asks for searches without end, often from many addresses. Such searches
// together get only a share of the server's time, so that all other requests stay quick.

import type { FastifyInstance, FastifyRequest } from "fastify";
import { publicApi } from "../api/public.ts";
import { API_PATH } from "../api/route.ts";
import { problem } from "../problems/problem.ts";
import { parseSearchState } from "../site/search/state.ts";
import { parseInput } from "./api/input.ts";
import { queryParametersOf } from "./site/request-context.ts";
import { TimeShare } from "./time-share.ts";

export const COSTLY_SEARCH_LIMITS = { share: 0.2, burstMs: 1000, maxWaiting: 32 };

/** Searches with one refinement are only as many as there are values. Their combinations have no end. */
const MIN_COSTLY_REFINEMENTS = 2;
const FIRST_DEEP_PAGE = 20;
/** Ranks a request that no person clicked for behind all that one did. */
const UNATTENDED_RANK = 1000;

const countTrue = (...conditions: boolean[]) => conditions.filter(Boolean).length;

function pageRefinements(request: FastifyRequest): number {
  const { filters, within, from, to, sort, page } = parseSearchState(queryParametersOf(request));
  const hasPeriod = from !== undefined || to !== undefined;
  const others = countTrue(within !== undefined, hasPeriod, sort !== "relevance", page > 1, page >= FIRST_DEEP_PAGE);
  return filters.length + others;
}

function apiRefinements(request: FastifyRequest): number {
  const { filters = {}, anyOf = {} } = publicApi.search.input.parse(parseInput(publicApi.search, request));
  return [...Object.values(filters), ...Object.values(anyOf)].flat().length;
}

const refinementsByRoute = new Map([
  ["/search", pageRefinements],
  ["/labels", pageRefinements],
  [API_PATH + publicApi.search.path, apiRefinements],
]);

/** Browsers say so. A crawler can say so too, but then only shares the queue with visitors: its time stays bounded. */
const isClicked = ({ headers }: FastifyRequest) =>
  headers["sec-fetch-user"] === "?1" && headers["sec-fetch-site"] === "same-origin";

/** Call it before the routes are registered. It is not a plugin, because its hooks must apply to every route. */
export function limitCostlySearches(server: FastifyInstance): void {
  const timeShare = new TimeShare(COSTLY_SEARCH_LIMITS);
  const turns = new WeakMap<FastifyRequest, () => void>();

  server.addHook("preHandler", async (request, reply) => {
    const route = request.routeOptions.url ?? "";
    const refinements = refinementsByRoute.get(route)?.(request) ?? 0;
    if (refinements < MIN_COSTLY_REFINEMENTS) return;
    const endTurn = await timeShare.takeTurn(isClicked(request) ? refinements : UNATTENDED_RANK + refinements);
    const hasLeft = request.raw.socket.destroyed;
    if (endTurn && !hasLeft) {
      turns.set(request, endTurn);
      return;
    }
    endTurn?.();
    const refusal = problem("too-many-costly-searches");
    const body = route.startsWith(API_PATH) ? { error: "Unavailable", ...refusal } : `${refusal.message}\n`;
    return reply.code(503).send(body);
  });

  // Not when the reply has been sent, or a client that reads slowly would hold the turn.
  server.addHook("onSend", (request, _reply, _payload, done) => {
    turns.get(request)?.();
    done();
  });
}
