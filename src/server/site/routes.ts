import type { FastifyPluginAsync, FastifyReply } from "fastify";
import { createElement, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Refusal } from "../../model/refusal.ts";
import { serveAssets } from "./assets.ts";
import { serveCrawlers } from "./crawlers.ts";
import { aggregatePage } from "./pages/aggregate.tsx";
import { collectionsPage } from "./pages/collections.tsx";
import { homePage } from "./pages/home.tsx";
import { institutePage } from "./pages/institute.tsx";
import { itemPage } from "./pages/item.tsx";
import { problemPage } from "./pages/problem.tsx";
import { searchPage } from "./pages/search.tsx";
import { bareVisit, type Site, type Visit, VisitContext, visitOf } from "./visit.ts";

/** The viewer is the only script. Style attributes carry each picture's shape and colour. */
const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "style-src 'self'",
  "style-src-attr 'unsafe-inline'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join("; ");

function send(reply: FastifyReply, visit: Visit, page: ReactNode) {
  const html = renderToStaticMarkup(createElement(VisitContext, { value: visit }, page));
  return reply
    .type("text/html; charset=utf-8")
    .headers({
      "content-security-policy": policy,
      "content-language": visit.language,
      "referrer-policy": "same-origin",
      "cache-control": "no-cache",
      vary: "Accept-Language",
    })
    .send(`<!doctype html>${html}`);
}

export const siteRoutes: FastifyPluginAsync<Site> = async (server, site) => {
  for (const [path, page] of Object.entries({
    "/": homePage,
    "/search": searchPage,
    "/collections": collectionsPage,
  })) {
    server.get(path, async (request, reply) => {
      const visit = await visitOf(site, request);
      return send(reply, visit, await page(visit));
    });
  }

  server.get<{ Params: { id: string } }>("/records/:id", async (request, reply) => {
    const [visit, view] = await Promise.all([visitOf(site, request), site.reader.view(request.params.id)]);
    switch (view?.kind) {
      case "institute":
        return send(reply, visit, institutePage(visit, view));
      case "collection":
      case "grouping":
        return send(reply, visit, await aggregatePage(visit, view));
      case "item":
        return send(reply, visit, await itemPage(visit, view));
      case "photograph":
      case "digital-file": {
        const item = view.ancestors.at(-1);
        if (!item) return reply.callNotFound();
        const address = visit.links.record(item.id, view.picture ? [["image", view.id]] : []);
        return reply.header("cache-control", "no-cache").redirect(view.picture ? address : `${address}#${view.id}`);
      }
      default:
        return reply.callNotFound();
    }
  });

  serveCrawlers(server, site);
  serveAssets(server);

  server.setNotFoundHandler(async (request, reply) => {
    const visit = await visitOf(site, request);
    return send(reply.code(404), visit, problemPage(visit, "notFound"));
  });

  server.setErrorHandler(async (error, request, reply) => {
    if (error instanceof Refusal) {
      const visit = await visitOf(site, request);
      return send(reply.code(400), visit, problemPage(visit, "refused", error.message));
    }
    const visit = bareVisit(site, request);
    // A body sent to an address that takes none can fail to parse before the address is found missing.
    if (request.is404) return send(reply.code(404), visit, problemPage(visit, "notFound"));
    request.log.error(error);
    return send(reply.code(500), visit, problemPage(visit, "failed"));
  });
};
