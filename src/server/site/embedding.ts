// A picture on another site: the page for its frame, and oEmbed, by which blogs make the frame from a pasted address.
import type { FastifyInstance } from "fastify";
import { idInArk } from "../../model/addresses/ark.ts";
import { idInAddress } from "../../model/records/id.ts";
import { embedPage } from "../../site/pages/embed.tsx";
import { creatorNames, headingOf } from "../../site/parts/labels.ts";
import { embedCodeOf, isEmbeddable } from "../../site/record/embed-code.tsx";
import { renderPage } from "../../site/render-page.tsx";
import { contentSecurityPolicy } from "./content-security-policy.ts";
import { loadPageContext, type SiteDependencies } from "./request-context.ts";

const MAX_FRAME_SIDE = 720;

function frameSide(asked: string | null): number {
  const side = Math.floor(Number(asked));
  return side > 0 ? Math.min(side, MAX_FRAME_SIDE) : MAX_FRAME_SIDE;
}

export function serveEmbedding(server: FastifyInstance, site: SiteDependencies): void {
  async function embeddable(id: string | undefined, file: string | null | undefined) {
    const view = id ? await site.reader.viewOrSuccessor(id) : undefined;
    const picture = file ? view?.physicalImages.find((image) => image.id === file)?.picture : view?.picture;
    return view && isEmbeddable(view, picture) ? { view, picture } : undefined;
  }

  server.get<{ Params: { id: string } }>("/records/:id/embed", async (request, reply) => {
    const context = await loadPageContext(site, request);
    const shown = await embeddable(request.params.id, context.parameters.get("image"));
    if (!shown) return reply.callNotFound();
    reply.type("text/html; charset=utf-8").headers({
      "content-security-policy": contentSecurityPolicy({ styleAttributes: true, framedByAnyone: true }),
      "content-language": context.language,
      "cache-control": "no-cache",
      vary: "Accept-Language",
    });
    return renderPage(context, embedPage(context, shown.view, shown.picture));
  });

  server.get("/oembed", async (request, reply) => {
    const context = await loadPageContext(site, request);
    const { parameters, absolute, siteName } = context;
    if ((parameters.get("format") ?? "json") !== "json") return reply.code(501).send("Only JSON is offered.\n");
    const url = parameters.get("url") ?? "";
    const shown = await embeddable(idInAddress(url) ?? idInArk(url), /[?&]image=(\w+)/.exec(url)?.[1]);
    if (!shown) return reply.callNotFound();
    const bounds = { width: frameSide(parameters.get("maxwidth")), height: frameSide(parameters.get("maxheight")) };
    reply.headers({ "cache-control": "no-cache", "access-control-allow-origin": "*" });
    return {
      version: "1.0",
      type: "rich",
      title: headingOf(shown.view, context),
      author_name: creatorNames(shown.view).join("; ") || undefined,
      provider_name: siteName,
      provider_url: `${absolute.base}/`,
      ...embedCodeOf(shown.view, shown.picture, context, bounds),
    };
  });
}
