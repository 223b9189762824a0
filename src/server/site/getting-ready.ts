import type { FastifyInstance, FastifyRequest } from "fastify";
import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { gettingReadyPage } from "../../site/pages/getting-ready.tsx";
import { createPageMaker, type PageJob, pageJobOf } from "./make-page.ts";
import { loadPageContext, type SiteDependencies } from "./request-context.ts";
import { sendPage, sendPageReply } from "./send.tsx";

function earlyPageOf({ routeOptions: { url }, params }: FastifyRequest): PageJob["page"] | undefined {
  if (url === "/") return { path: url };
  return url === "/records/:id" && isPlainObject(params) ? { recordId: String(params.id) } : undefined;
}

/**
 * While the search index is being built, the home page and records' pages come at once, without their lists. For any
 * other page a browser is told so, and a program waits.
 */
export function announceGettingReady(server: FastifyInstance, site: SiteDependencies & { earlyReader: PublicReader }) {
  const earlySite = { reader: site.earlyReader, urls: site.urls };
  const makeEarlyPage = createPageMaker(earlySite);
  server.addHook("onRequest", async (request, reply) => {
    if (!site.reader.isGettingReady || request.method !== "GET" || request.is404) return;
    const page = earlyPageOf(request);
    const made = page && (await makeEarlyPage(pageJobOf(page, request)));
    if (made) return sendPageReply(reply, { ...made, headers: { ...made.headers, "cache-control": "no-store" } });
    if (!request.headers.accept?.includes("text/html")) return;
    // The page says itself what the early reader's notice would.
    const context = { ...(await loadPageContext(earlySite, request)), reader: site.reader };
    return sendPage(reply.code(503), context, gettingReadyPage(context));
  });
}
