import type { FastifyError, FastifyPluginAsync } from "fastify";
import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import { Refusal } from "../../problems/refusal.ts";
import { errorPage } from "../../site/pages/error.tsx";
import { completionsFor } from "../../site/search/completion.ts";
import { acknowledgementRoutes } from "./acknowledgement.ts";
import { type AddressDependencies, answerOtherAddress, serveCodes } from "./addresses.ts";
import { serveAssets } from "./assets.ts";
import { serveCrawlers } from "./crawlers.ts";
import { serveEmbedding } from "./embedding.ts";
import { serveExports } from "./exports.ts";
import { announceGettingReady } from "./getting-ready.ts";
import { type MakePage, pageJobOf, pagesByPath } from "./make-page.ts";
import { basePageContext, loadPageContext } from "./request-context.ts";
import { sendPage, sendPageReply } from "./send.tsx";

interface SiteRouteDependencies extends AddressDependencies {
  makePage: MakePage;
  earlyReader: PublicReader;
}

export const siteRoutes: FastifyPluginAsync<SiteRouteDependencies> = async (server, site) => {
  announceGettingReady(server, site);
  for (const path of Object.keys(pagesByPath)) {
    server.get(path, async (request, reply) => {
      const page = await site.makePage(pageJobOf({ path }, request));
      return page ? sendPageReply(reply, page) : reply.callNotFound();
    });
  }

  server.get("/logo.png", async (request, reply) => {
    const logo = (await loadPageContext(site, request)).institute?.document.logoImage;
    if (!logo) return reply.callNotFound();
    return reply.type("image/png").header("cache-control", "max-age=86400").send(Buffer.from(logo, "base64"));
  });

  server.get<{ Params: { id: string } }>("/records/:id/logo.png", async (request, reply) => {
    const view = await site.reader.view(request.params.id);
    const logo = view?.kind === "institute" ? view.document.logoImage : undefined;
    if (!logo) return reply.callNotFound();
    return reply.type("image/png").header("cache-control", "no-cache").send(Buffer.from(logo, "base64"));
  });

  server.get("/search/complete", async (request, reply) => {
    reply.headers({ "cache-control": "no-cache", vary: "Accept-Language" });
    return completionsFor(basePageContext(site, request));
  });

  server.get<{ Params: { id: string } }>("/records/:id", async (request, reply) => {
    const page = await site.makePage(pageJobOf({ recordId: request.params.id }, request));
    if (page) return sendPageReply(reply, page);
    const context = basePageContext(site, request);
    const view = await site.reader.view(request.params.id);
    switch (view?.kind) {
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
