import { readFileSync } from "node:fs";
import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import { boxSides, visitorSuggestionSchema } from "../../api/suggestions.ts";
import { acceptsSuggestions, type SubmitSuggestion } from "../../catalogue/suggestions/submit.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { errorPage } from "../../site/pages/error.tsx";
import { FormPage, ThanksPage } from "../../site/pages/suggest.tsx";
import { FORM_STYLESHEET } from "../../site/parts/form-entry.tsx";
import { basePageContext, loadPageContext, type SiteDependencies } from "./request-context.ts";
import { sendUncached, serveVisitorForm } from "./visitor-form.ts";

const stylesheet = ["suggest", "request"]
  .map((name) => readFileSync(new URL(`../../site/styles/${name}.css`, import.meta.url), "utf8"))
  .join("\n");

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
  server.get(`/assets/${FORM_STYLESHEET}`, async (_request, reply) =>
    reply.type("text/css; charset=utf-8").header("cache-control", "public, max-age=3600").send(stylesheet),
  );
  await serveVisitorForm(server, site, {
    path: "/records/:id/suggest",
    schema: visitorSuggestionSchema,
    prepare: (typed) => ({ ...typed, box: typedBox(typed) }),
    async show(request, reply, formState) {
      const [context, view] = await Promise.all([
        loadPageContext(site, request),
        site.reader.view(recordIdOf(request)),
      ]);
      if (!view || !acceptsSuggestions(view))
        return sendUncached(reply.code(404), context, errorPage(context, "notFound"));
      const isSent = request.method !== "POST" && context.parameters.has("sent");
      return sendUncached(
        reply,
        context,
        isSent ? <ThanksPage view={view} /> : <FormPage view={view} {...formState} />,
      );
    },
    submit: (request, offer, address) =>
      suggest(recordIdOf(request), { ...offer, language: basePageContext(site, request).language }, address),
    sentAddress: (request) => basePageContext(site, request).links.suggest(recordIdOf(request), [["sent", "1"]]),
  });
};
