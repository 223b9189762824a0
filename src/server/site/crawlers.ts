import type { FastifyInstance } from "fastify";
import { authorityKinds, describedKinds } from "../../model/elements/kinds.ts";
import { firstHits, parsePageNumber } from "../../site/paging.ts";
import { sitemap } from "../../site/sitemap.ts";
import { storiesIn } from "../../site/story/load.ts";
import { queryParametersOf, type SiteDependencies } from "./request-context.ts";

/** With 50,000 sitemaps to an index, this reaches fifty million records. */
const PAGE_SIZE = 1000;

export function serveCrawlers(server: FastifyInstance, { reader, urls }: SiteDependencies): void {
  server.get("/robots.txt", async (request, reply) => {
    const disallowed = ["/search", "/compare", "/labels", "/list", "/request", "/staff", "/api/"].map(
      (path) => `Disallow: ${urls.prefix}${path}`,
    );
    const lines = ["User-agent: *", ...disallowed, "", `Sitemap: ${urls.absolute(request).base}/sitemap.xml`, ""];
    return reply.type("text/plain; charset=utf-8").send(lines.join("\n"));
  });

  server.get("/sitemap.xml", async (request, reply) => {
    const { base, record } = urls.absolute(request);
    const requestedPage = queryParametersOf(request).get("page");
    const page = parsePageNumber(requestedPage);
    const query = { kinds: [...describedKinds, ...authorityKinds, "story" as const] };
    const { total } = await firstHits(reader, query, 0);
    const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
    if (page > pages) return reply.callNotFound();

    reply.type("application/xml; charset=utf-8").header("cache-control", "no-cache");
    if (requestedPage === null && pages > 1) {
      const parts = Array.from({ length: pages }, (_, index) => `${base}/sitemap.xml?page=${index + 1}`);
      return sitemap("sitemapindex", parts);
    }
    const { hits } = await reader.search(query, { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE, facetLimit: 0 });
    const { total: stories } = await firstHits(reader, storiesIn("stories"), 0);
    const indexes = stories > 0 ? ["/", "/collections", "/stories"] : ["/", "/collections"];
    const { total: owners } = await firstHits(reader, { kinds: ["institute"] }, 0);
    if (owners > 1) indexes.push("/owners");
    const landingPages = page === 1 ? indexes.map((path) => base + path) : [];
    return sitemap("urlset", [...landingPages, ...hits.map(({ id }) => record(id))]);
  });
}
