import { readFileSync } from "node:fs";
import formbody from "@fastify/formbody";
import type { FastifyError, FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import type { ReactNode } from "react";
import { type Suggest, takesSuggestions } from "../../catalogue/suggestions/suggest.ts";
import { offerSchema } from "../../model/api/suggestions.ts";
import { isFields } from "../../model/elements/walk.ts";
import { clientAddress } from "../client-address.ts";
import { problemPage } from "../site/pages/problem.tsx";
import { sendPage } from "../site/send.tsx";
import { bareVisit, type Site, type Visit, visitOf } from "../site/visit.ts";
import { FormPage, type Returned, STYLESHEET, ThanksPage } from "./page.tsx";

const PATH = "/records/:id/suggest";
/** Room for the longest form in a script of which each character takes nine bytes to send. */
const BODY_BYTES = 24 << 10;
const stylesheet = readFileSync(new URL(`./${STYLESHEET}`, import.meta.url), "utf8");

/** A form that comes back holds a visitor's name and e-mail address. */
const send = (reply: FastifyReply, visit: Visit, page: ReactNode) => sendPage(reply, visit, page, "no-store");

const idIn = ({ params }: FastifyRequest) => (isFields(params) ? String(params.id) : "");

/** "Do you know more?" It can read only what is public, and write only through `suggest`. */
export const suggestRoutes: FastifyPluginAsync<Site & { suggest: Suggest }> = async (server, { suggest, ...site }) => {
  async function show(request: FastifyRequest, reply: FastifyReply, returned?: Returned) {
    const [visit, view] = await Promise.all([visitOf(site, request), site.reader.view(idIn(request))]);
    if (!view || !takesSuggestions(view)) return send(reply.code(404), visit, problemPage(visit, "notFound"));
    const isSent = request.method !== "POST" && visit.parameters.has("sent");
    return send(reply, visit, isSent ? <ThanksPage view={view} /> : <FormPage view={view} {...returned} />);
  }

  server.removeAllContentTypeParsers();
  await server.register(formbody, { bodyLimit: BODY_BYTES });

  server.get(`/assets/${STYLESHEET}`, async (_request, reply) =>
    reply.type("text/css; charset=utf-8").header("cache-control", "public, max-age=3600").send(stylesheet),
  );
  server.get(PATH, (request, reply) => show(request, reply));

  server.post(PATH, { bodyLimit: BODY_BYTES }, async (request, reply) => {
    // Another site's page could otherwise spend its visitors' addresses, or show them its words in this form.
    if (request.headers["sec-fetch-site"] === "cross-site")
      return show(request, reply.code(403), { problem: "unreadable" });
    const typed = isFields(request.body) ? request.body : {};
    const offer = offerSchema.safeParse(typed);
    if (!offer.success) {
      const isFaulty = (name: string) => offer.error.issues.some(({ path }) => path[0] === name);
      return show(request, reply.code(400), { typed, faults: offerSchema.keyof().options.filter(isFaulty) });
    }
    const id = idIn(request);
    const outcome = await suggest(id, offer.data, clientAddress(request));
    if (outcome === "not found") return show(request, reply.code(404));
    if (outcome === "too many")
      return show(request, reply.code(429).header("retry-after", 3600), { typed, problem: "tooMany" });
    return reply.redirect(bareVisit(site, request).links.suggest(id, [["sent", "1"]]), 303);
  });

  server.setErrorHandler(async (error: FastifyError, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status < 500) return show(request, reply.code(status), { problem: "unreadable" });
    request.log.error(error);
    const visit = bareVisit(site, request);
    return send(reply.code(500), visit, problemPage(visit, "failed"));
  });
};
