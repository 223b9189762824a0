import type { FastifyInstance } from "fastify";
import type { Site } from "./visit.ts";

/** The longest that a cache may go on showing a picture after it was withdrawn. */
const FRESH_SECONDS = 120;

export function serveFiles(server: FastifyInstance, { reader }: Site): void {
  for (const size of ["thumbnail", "preview"] as const) {
    server.get<{ Params: { id: string } }>(`/files/:id/${size}.jpg`, async (request, reply) => {
      // The gate comes before the ETag, so a withdrawn picture is never confirmed as unchanged.
      const image = await reader.displayImage(request.params.id, size);
      if (!image) return reply.callNotFound();
      const etag = `"${image.version}"`;
      reply.header("etag", etag).header("cache-control", `public, max-age=${FRESH_SECONDS}, must-revalidate`);
      if (request.headers["if-none-match"]?.includes(etag)) return reply.code(304).send();
      return reply.type(image.mediaType).header("content-length", image.bytes).send(image.open());
    });
  }
}
