import type { FastifyInstance } from "fastify";
import { gettingReadyPage } from "../../site/pages/getting-ready.tsx";
import { basePageContext, type SiteDependencies } from "./request-context.ts";
import { sendPage } from "./send.tsx";

/** Every page needs the search index. While that is being built, a browser is told so at once; programs wait. */
export function announceGettingReady(server: FastifyInstance, site: SiteDependencies): void {
  server.addHook("onRequest", async (request, reply) => {
    const wantsPage = request.method === "GET" && request.headers.accept?.includes("text/html");
    if (!site.reader.isGettingReady || !wantsPage || request.is404) return;
    const context = basePageContext(site, request);
    return sendPage(reply.code(503), context, gettingReadyPage(context));
  });
}
