import type { FastifyInstance } from "fastify";
import { xmlDocument } from "../../formats/xml/write.ts";
import { recordExports } from "../../site/record/exports.ts";
import type { SiteDependencies } from "./request-context.ts";

export function serveExports(server: FastifyInstance, { reader, urls }: SiteDependencies): void {
  for (const { file, write } of recordExports) {
    server.get<{ Params: { id: string } }>(`/records/:id/${file}`, async (request, reply) => {
      const view = await reader.view(request.params.id);
      if (view?.kind !== "item" && view?.kind !== "grouping" && view?.kind !== "collection")
        return reply.callNotFound();
      reply.type("application/xml; charset=utf-8").header("cache-control", "no-cache");
      return xmlDocument(write(view, urls.absolute(request)));
    });
  }
}
