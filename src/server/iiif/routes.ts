import type { FastifyPluginAsync } from "fastify";
import type { PublicReader } from "../../catalogue/read/reader.ts";
import type { Pictures } from "../../catalogue/scans/pictures.ts";
import type { Whereabouts } from "../base-url.ts";

export const iiifRoutes: FastifyPluginAsync<{
  pictures: Pictures;
  reader: PublicReader;
  where: Whereabouts;
}> = async () => {};
