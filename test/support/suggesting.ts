import cookie from "@fastify/cookie";
import Fastify from "fastify";
import { publicReader } from "../../src/catalogue/records/read/reader.ts";
import { publicImageService } from "../../src/catalogue/scans/image-service.ts";
import { createSuggestionSubmitter } from "../../src/catalogue/suggestions/submit.ts";
import { createBaseUrl } from "../../src/server/base-url.ts";
import { trustedProxies } from "../../src/server/client-address.ts";
import { iiifRoutes } from "../../src/server/iiif/routes.ts";
import { createPageMaker } from "../../src/server/site/make-page.ts";
import { siteRoutes } from "../../src/server/site/routes.ts";
import { suggestRoutes } from "../../src/server/site/suggest.tsx";

/** The public site with "Do you know more?", and no more. */
export async function suggestingSite(catalogue, limits = undefined) {
  const site = { reader: publicReader(catalogue), urls: createBaseUrl(undefined) };
  const server = Fastify({ forceCloseConnections: true, trustProxy: trustedProxies() });
  await server.register(cookie);
  await server.register(suggestRoutes, { ...site, suggest: createSuggestionSubmitter(catalogue, limits) });
  await server.register(iiifRoutes, { ...site, pictures: publicImageService(catalogue) });
  await server.register(siteRoutes, { ...site, makePage: createPageMaker(site), earlyReader: site.reader });
  return server;
}
