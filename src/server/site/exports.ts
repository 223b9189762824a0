import type { FastifyInstance } from "fastify";
import { xmlDocument } from "../../formats/xml/write.ts";
import { metadataFormats } from "../oai/metadata-formats.ts";
import type { Site } from "./visit.ts";
import { entryIn } from "./words/languages.ts";

const names = { oai_dc: "Dublin Core", qdc: "Qualified Dublin Core", marcxml: "MARCXML" };

/** The formats of OAI-PMH that can hold any record. */
export const recordExports = metadataFormats
  .filter(({ accepts }) => !accepts)
  .map(({ prefix, write }) => ({ write, file: `${prefix}.xml`, name: entryIn(names, prefix) ?? prefix.toUpperCase() }));

export function serveExports(server: FastifyInstance, { reader, where }: Site): void {
  for (const { file, write } of recordExports) {
    server.get<{ Params: { id: string } }>(`/records/:id/${file}`, async (request, reply) => {
      const view = await reader.view(request.params.id);
      if (view?.kind !== "item" && view?.kind !== "grouping" && view?.kind !== "collection")
        return reply.callNotFound();
      reply.type("application/xml; charset=utf-8").header("cache-control", "no-cache");
      return xmlDocument(write(view, where.absolute(request)));
    });
  }
}
