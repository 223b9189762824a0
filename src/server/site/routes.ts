import type { FastifyPluginAsync } from "fastify";
import type { PublicReader } from "../../catalogue/read/reader.ts";
import type { Whereabouts } from "../base-url.ts";

export const siteRoutes: FastifyPluginAsync<{ reader: PublicReader; where: Whereabouts }> = async () => {};
