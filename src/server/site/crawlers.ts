import type { FastifyInstance } from "fastify";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { authorityKinds, describedKinds } from "../../model/elements/kinds.ts";
import { firstOf, pageNumber } from "./paging.ts";
import { parametersOf, type Site } from "./visit.ts";

/** With 50,000 sitemaps to an index, this reaches fifty million records. */
const PAGE_SIZE = 1000;

function sitemap(root: "urlset" | "sitemapindex", addresses: string[]): string {
  const entry = (address: string) =>
    createElement(root === "urlset" ? "url" : "sitemap", { key: address }, createElement("loc", null, address));
  const list = createElement(root, { xmlns: "http://www.sitemaps.org/schemas/sitemap/0.9" }, addresses.map(entry));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${renderToStaticMarkup(list)}\n`;
}

export function serveCrawlers(server: FastifyInstance, { reader, where }: Site): void {
  server.get("/robots.txt", async (request, reply) => {
    const closed = ["/search", "/compare", "/labels", "/staff", "/api/"].map(
      (path) => `Disallow: ${where.prefix}${path}`,
    );
    const lines = ["User-agent: *", ...closed, "", `Sitemap: ${where.absolute(request).base}/sitemap.xml`, ""];
    return reply.type("text/plain; charset=utf-8").send(lines.join("\n"));
  });

  server.get("/sitemap.xml", async (request, reply) => {
    const { base, record } = where.absolute(request);
    const asked = parametersOf(request).get("page");
    const page = pageNumber(asked);
    const query = { kinds: [...describedKinds, ...authorityKinds] };
    const { total } = await firstOf(reader, query, 0);
    const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
    if (page > pages) return reply.callNotFound();

    reply.type("application/xml; charset=utf-8").header("cache-control", "no-cache");
    if (asked === null && pages > 1) {
      const parts = Array.from({ length: pages }, (_, at) => `${base}/sitemap.xml?page=${at + 1}`);
      return sitemap("sitemapindex", parts);
    }
    const { hits } = await reader.search(query, { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE, facetLimit: 0 });
    const entrances = page === 1 ? [`${base}/`, `${base}/collections`] : [];
    return sitemap("urlset", [...entrances, ...hits.map(({ id }) => record(id))]);
  });
}
