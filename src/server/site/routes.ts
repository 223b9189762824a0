import type { FastifyError, FastifyPluginAsync } from "fastify";
import { Refusal } from "../../problems/refusal.ts";
import { browseIndexNames } from "../../site/browse-index/kinds.ts";
import type { PageContext } from "../../site/page-context.ts";
import { advancedPage } from "../../site/pages/advanced.tsx";
import { aggregatePage } from "../../site/pages/aggregate.tsx";
import { authorityPage } from "../../site/pages/authority.tsx";
import { browseIndexPage } from "../../site/pages/browse-index.tsx";
import { collectionsPage } from "../../site/pages/collections.tsx";
import { comparePage } from "../../site/pages/compare.tsx";
import { errorPage } from "../../site/pages/error.tsx";
import { homePage } from "../../site/pages/home.tsx";
import { institutePage } from "../../site/pages/institute.tsx";
import { itemPage } from "../../site/pages/item.tsx";
import { labelsPage } from "../../site/pages/labels.tsx";
import { searchPage } from "../../site/pages/search.tsx";
import { storiesPage } from "../../site/pages/stories.tsx";
import { storyPage } from "../../site/pages/story.tsx";
import { completionsFor } from "../../site/search/completion.ts";
import { acknowledgementRoutes } from "./acknowledgement.ts";
import { type AddressDependencies, answerOtherAddress, serveCodes } from "./addresses.ts";
import { serveAssets } from "./assets.ts";
import { serveCrawlers } from "./crawlers.ts";
import { serveEmbedding } from "./embedding.ts";
import { serveExports } from "./exports.ts";
import { announceGettingReady } from "./getting-ready.ts";
import { basePageContext, loadPageContext } from "./request-context.ts";
import { sendPage } from "./send.tsx";

export const siteRoutes: FastifyPluginAsync<AddressDependencies> = async (server, site) => {
  announceGettingReady(server, site);
  const pagesByPath = {
    "/": homePage,
    "/search": searchPage,
    "/search/advanced": advancedPage,
    "/collections": collectionsPage,
    "/stories": storiesPage,
    "/compare": comparePage,
    "/labels": labelsPage,
    ...Object.fromEntries(
      browseIndexNames.map((name) => [`/${name}`, (context: PageContext) => browseIndexPage(context, name)]),
    ),
  };
  for (const [path, page] of Object.entries(pagesByPath)) {
    server.get(path, async (request, reply) => {
      const context = await loadPageContext(site, request);
      return sendPage(reply, context, await page(context));
    });
  }

  server.get("/logo.png", async (request, reply) => {
    const logo = (await loadPageContext(site, request)).institute?.document.logoImage;
    if (!logo) return reply.callNotFound();
    return reply.type("image/png").header("cache-control", "max-age=86400").send(Buffer.from(logo, "base64"));
  });

  server.get("/search/complete", async (request, reply) => {
    reply.headers({ "cache-control": "no-cache", vary: "Accept-Language" });
    return completionsFor(basePageContext(site, request));
  });

  server.get<{ Params: { id: string } }>("/records/:id", async (request, reply) => {
    const [context, view] = await Promise.all([loadPageContext(site, request), site.reader.view(request.params.id)]);
    switch (view?.kind) {
      case "institute":
        return sendPage(reply, context, institutePage(context, view));
      case "collection":
      case "grouping":
        return sendPage(reply, context, await aggregatePage(context, view));
      case "item":
        return sendPage(reply, context, await itemPage(context, view));
      case "story":
        return sendPage(reply, context, await storyPage(context, view));
      case "actor":
      case "concept":
      case "work":
        return sendPage(reply, context, await authorityPage(context, view));
      case "photograph":
      case "digital-file": {
        const item = view.ancestors.at(-1);
        if (!item) return reply.callNotFound();
        const address = context.links.record(item.id, view.picture ? [["image", view.id]] : []);
        return reply.header("cache-control", "no-cache").redirect(view.picture ? address : `${address}#${view.id}`);
      }
      default: {
        const successor = await site.reader.successorOf(request.params.id);
        if (!successor) return reply.callNotFound();
        // A merge can be undone, so browsers must not cache this permanent redirect.
        return reply.header("cache-control", "no-cache").redirect(context.links.record(successor.id), 301);
      }
    }
  });

  serveCodes(server, site);
  serveEmbedding(server, site);
  serveExports(server, site);
  serveCrawlers(server, site);
  serveAssets(server);

  server.setNotFoundHandler(async (request, reply) => {
    if (await answerOtherAddress(site, request, reply)) return reply;
    const context = await loadPageContext(site, request);
    return sendPage(reply.code(404), context, errorPage(context, "notFound"));
  });

  server.setErrorHandler(async (error: FastifyError, request, reply) => {
    if (error instanceof Refusal) {
      const context = await loadPageContext(site, request);
      return sendPage(reply.code(400), context, errorPage(context, "refused", error.message));
    }
    const context = basePageContext(site, request);
    // A body sent to an address that takes none can fail to parse before the address is found missing.
    if (request.is404) return sendPage(reply.code(404), context, errorPage(context, "notFound"));
    // A client error, such as a form that is too long, is not logged.
    if (error.statusCode && error.statusCode < 500)
      return reply.code(error.statusCode).type("text/plain").send(`${error.message}\n`);
    request.log.error(error);
    return sendPage(reply.code(500), context, errorPage(context, "failed"));
  });

  await server.register(acknowledgementRoutes, { reader: site.reader, urls: site.urls });
};
