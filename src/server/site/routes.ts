import type { FastifyError, FastifyPluginAsync } from "fastify";
import { Refusal } from "../../model/refusal.ts";
import { acknowledgementRoutes } from "./acknowledgement.ts";
import { serveAssets } from "./assets.ts";
import { serveCrawlers } from "./crawlers.ts";
import { serveExports } from "./exports.ts";
import { advancedPage } from "./pages/advanced.tsx";
import { aggregatePage } from "./pages/aggregate.tsx";
import { authorityPage } from "./pages/authority.tsx";
import { collectionsPage } from "./pages/collections.tsx";
import { comparePage } from "./pages/compare.tsx";
import { homePage } from "./pages/home.tsx";
import { institutePage } from "./pages/institute.tsx";
import { itemPage } from "./pages/item.tsx";
import { labelsPage } from "./pages/labels.tsx";
import { problemPage } from "./pages/problem.tsx";
import { registerPage } from "./pages/register.tsx";
import { searchPage } from "./pages/search.tsx";
import { registerNames } from "./register/kinds.ts";
import { completionsFor } from "./search/completion.ts";
import { sendPage } from "./send.tsx";
import { bareVisit, type Site, type Visit, visitOf } from "./visit.ts";

export const siteRoutes: FastifyPluginAsync<Site> = async (server, site) => {
  for (const [path, page] of Object.entries({
    "/": homePage,
    "/search": searchPage,
    "/search/advanced": advancedPage,
    "/collections": collectionsPage,
    "/compare": comparePage,
    "/labels": labelsPage,
    ...Object.fromEntries(registerNames.map((name) => [`/${name}`, (visit: Visit) => registerPage(visit, name)])),
  })) {
    server.get(path, async (request, reply) => {
      const visit = await visitOf(site, request);
      return sendPage(reply, visit, await page(visit));
    });
  }

  server.get("/search/complete", async (request, reply) => {
    reply.headers({ "cache-control": "no-cache", vary: "Accept-Language" });
    return completionsFor(bareVisit(site, request));
  });

  server.get<{ Params: { id: string } }>("/records/:id", async (request, reply) => {
    const [visit, view] = await Promise.all([visitOf(site, request), site.reader.view(request.params.id)]);
    switch (view?.kind) {
      case "institute":
        return sendPage(reply, visit, institutePage(visit, view));
      case "collection":
      case "grouping":
        return sendPage(reply, visit, await aggregatePage(visit, view));
      case "item":
        return sendPage(reply, visit, await itemPage(visit, view));
      case "actor":
      case "concept":
      case "work":
        return sendPage(reply, visit, await authorityPage(visit, view));
      case "photograph":
      case "digital-file": {
        const item = view.ancestors.at(-1);
        if (!item) return reply.callNotFound();
        const address = visit.links.record(item.id, view.picture ? [["image", view.id]] : []);
        return reply.header("cache-control", "no-cache").redirect(view.picture ? address : `${address}#${view.id}`);
      }
      default: {
        const successor = await site.reader.successorOf(request.params.id);
        if (!successor) return reply.callNotFound();
        // A merge can be undone, so even this must be asked again.
        return reply.header("cache-control", "no-cache").redirect(visit.links.record(successor.id), 301);
      }
    }
  });

  serveExports(server, site);
  serveCrawlers(server, site);
  serveAssets(server);

  server.setNotFoundHandler(async (request, reply) => {
    const visit = await visitOf(site, request);
    return sendPage(reply.code(404), visit, problemPage(visit, "notFound"));
  });

  server.setErrorHandler(async (error: FastifyError, request, reply) => {
    if (error instanceof Refusal) {
      const visit = await visitOf(site, request);
      return sendPage(reply.code(400), visit, problemPage(visit, "refused", error.message));
    }
    const visit = bareVisit(site, request);
    // A body sent to an address that takes none can fail to parse before the address is found missing.
    if (request.is404) return sendPage(reply.code(404), visit, problemPage(visit, "notFound"));
    // Such as a form that is too long: the sender's fault, and nothing for the log.
    if (error.statusCode && error.statusCode < 500)
      return reply.code(error.statusCode).type("text/plain").send(`${error.message}\n`);
    request.log.error(error);
    return sendPage(reply.code(500), visit, problemPage(visit, "failed"));
  });

  await server.register(acknowledgementRoutes, { reader: site.reader, where: site.where });
};
