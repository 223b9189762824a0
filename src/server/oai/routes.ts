import type { FastifyPluginAsync } from "fastify";
import type { HarvestSource } from "../../catalogue/read/harvest-source.ts";
import type { Whereabouts } from "../base-url.ts";

export const oaiRoutes: FastifyPluginAsync<{
  source: HarvestSource;
  where: Whereabouts;
  pageSize: number;
}> = async () => {};
