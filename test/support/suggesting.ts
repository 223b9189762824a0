import cookie from "@fastify/cookie";
import Fastify from "fastify";
import { asPublic } from "../../src/catalogue/read/reader.ts";
import { publicPictures } from "../../src/catalogue/scans/pictures.ts";
import { suggester } from "../../src/catalogue/suggestions/suggest.ts";
import { whereabouts } from "../../src/server/base-url.ts";
import { trustedProxies } from "../../src/server/client-address.ts";
import { iiifRoutes } from "../../src/server/iiif/routes.ts";
import { siteRoutes } from "../../src/server/site/routes.ts";
import { suggestRoutes } from "../../src/server/suggest/routes.tsx";

/** The public site with "Do you know more?", and no more. */
export async function suggestingSite(catalogue, limits = undefined) {
  const site = { reader: asPublic(catalogue), where: whereabouts(undefined) };
  const server = Fastify({ forceCloseConnections: true, trustProxy: trustedProxies() });
  await server.register(cookie);
  await server.register(suggestRoutes, { ...site, suggest: suggester(catalogue, limits) });
  await server.register(iiifRoutes, { ...site, pictures: publicPictures(catalogue) });
  await server.register(siteRoutes, site);
  return server;
}
