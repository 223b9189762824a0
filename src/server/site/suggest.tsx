import { readFileSync } from "node:fs";
import formbody from "@fastify/formbody";
import type { FastifyError, FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import type { ReactNode } from "react";
import { boxSides, visitorSuggestionSchema } from "../../api/suggestions.ts";
import { acceptsSuggestions, type SubmitSuggestion } from "../../catalogue/suggestions/submit.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import type { PageContext } from "../../site/page-context.ts";
import { errorPage } from "../../site/pages/error.tsx";
import { FormPage, type FormState, STYLESHEET, ThanksPage } from "../../site/pages/suggest.tsx";
import { clientAddress } from "../client-address.ts";
import { basePageContext, loadPageContext, type SiteDependencies } from "./request-context.ts";
import { sendPage } from "./send.tsx";

const PATH = "/records/:id/suggest";
/** Room for the longest form in a script of which each character takes nine bytes to send. */
const BODY_BYTES = 24 * 1024;
const stylesheet = readFileSync(new URL(`../../site/styles/${STYLESHEET}`, import.meta.url), "utf8");

/** Never cached, because a form that is shown again holds a visitor's name and e-mail address. */
const send = (reply: FastifyReply, context: PageContext, page: ReactNode) => sendPage(reply, context, page, "no-store");

const recordIdOf = ({ params }: FastifyRequest) => (isPlainObject(params) ? String(params.id) : "");

/** The form gives a box in per cent. A side that is missing or no number makes the box invalid. */
function typedBox(typed: Record<string, unknown>) {
  const isBlank = (side: string) => String(typed[side] ?? "").trim() === "";
  if (boxSides.every(isBlank) || typed.field === "place" || typed.field === "date") return undefined;
  return Object.fromEntries(boxSides.map((side) => [side, isBlank(side) ? undefined : Number(typed[side]) / 100]));
}

/** The visitors' "Do you know more?" form. It can read only what is public, and write only through `suggest`. */
export const suggestRoutes: FastifyPluginAsync<SiteDependencies & { suggest: SubmitSuggestion }> = async (
  server,
  { suggest, ...site },
) => {
  async function show(request: FastifyRequest, reply: FastifyReply, formState?: FormState) {
    const [context, view] = await Promise.all([loadPageContext(site, request), site.reader.view(recordIdOf(request))]);
    if (!view || !acceptsSuggestions(view)) return send(reply.code(404), context, errorPage(context, "notFound"));
    const isSent = request.method !== "POST" && context.parameters.has("sent");
    return send(reply, context, isSent ? <ThanksPage view={view} /> : <FormPage view={view} {...formState} />);
  }

  server.removeAllContentTypeParsers();
  await server.register(formbody, { bodyLimit: BODY_BYTES });

  server.get(`/assets/${STYLESHEET}`, async (_request, reply) =>
    reply.type("text/css; charset=utf-8").header("cache-control", "public, max-age=3600").send(stylesheet),
  );
  server.get(PATH, (request, reply) => show(request, reply));

  server.post(PATH, { bodyLimit: BODY_BYTES }, async (request, reply) => {
    // Otherwise another site could use up its visitors' allowance of suggestions, or put its own text in this form.
    if (request.headers["sec-fetch-site"] === "cross-site")
      return show(request, reply.code(403), { problem: "unreadable" });
    const typed = isPlainObject(request.body) ? request.body : {};
    const parsed = visitorSuggestionSchema.safeParse({ ...typed, box: typedBox(typed) });
    if (!parsed.success) {
      const isInvalid = (name: string) => parsed.error.issues.some(({ path }) => path[0] === name);
      return show(request, reply.code(400), {
        typed,
        invalidFields: visitorSuggestionSchema.keyof().options.filter(isInvalid),
      });
    }
    const id = recordIdOf(request);
    const outcome = await suggest(id, parsed.data, clientAddress(request));
    if (outcome === "not found") return show(request, reply.code(404));
    if (outcome === "too many")
      return show(request, reply.code(429).header("retry-after", 3600), { typed, problem: "tooMany" });
    return reply.redirect(basePageContext(site, request).links.suggest(id, [["sent", "1"]]), 303);
  });

  server.setErrorHandler(async (error: FastifyError, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status < 500) return show(request, reply.code(status), { problem: "unreadable" });
    request.log.error(error);
    const context = basePageContext(site, request);
    return send(reply.code(500), context, errorPage(context, "failed"));
  });
};
