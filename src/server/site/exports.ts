import type { FastifyInstance } from "fastify";
import { withImageLabels, withParts } from "../../catalogue/records/read/related-records.ts";
import { citationOf } from "../../formats/citation/citation.ts";
import { xmlDocument } from "../../formats/xml/write.ts";
import { headingOf, referenceCodeOf } from "../../site/parts/labels.ts";
import { citationFiles } from "../../site/record/citation-files.ts";
import { recordExports } from "../../site/record/exports.ts";
import { contentDisposition } from "../content-disposition.ts";
import { basePageContext, type SiteDependencies } from "./request-context.ts";

export function serveExports(server: FastifyInstance, site: SiteDependencies): void {
  async function describedView(id: string) {
    const view = await site.reader.view(id);
    return view?.kind === "item" || view?.kind === "grouping" || view?.kind === "collection" ? view : undefined;
  }

  for (const { file, write } of recordExports) {
    server.get<{ Params: { id: string } }>(`/records/:id/${file}`, async (request, reply) => {
      const view = await describedView(request.params.id);
      if (!view) return reply.callNotFound();
      reply.type("application/xml; charset=utf-8").header("cache-control", "no-cache");
      const withRelated = await withImageLabels(site.reader, await withParts(site.reader, view));
      return xmlDocument(write(withRelated, site.urls.absolute(request)));
    });
  }

  for (const { file, mediaType, write } of citationFiles) {
    server.get<{ Params: { id: string } }>(`/records/:id/${file}`, async (request, reply) => {
      const view = await describedView(request.params.id);
      if (!view) return reply.callNotFound();
      const context = basePageContext(site, request);
      const code = referenceCodeOf(view);
      reply.type(`${mediaType}; charset=utf-8`).headers({
        "cache-control": "no-cache",
        "content-disposition": contentDisposition(`${code ?? view.id}-${file}`),
      });
      return write(citationOf(view, { title: headingOf(view, context), code }, context.absolute));
    });
  }
}
