import type { FastifyInstance } from "fastify";
import { assetFiles } from "../../site/assets.ts";
import { compressedOnce, isText } from "../compression.ts";

export function serveAssets(server: FastifyInstance): void {
  for (const { name, mediaType, cacheDays, content } of assetFiles) {
    const contentFor = isText(mediaType) ? compressedOnce(content) : content;
    server.get(`/assets/${name}`, async (_request, reply) =>
      reply
        .type(mediaType)
        .header("cache-control", `public, max-age=${cacheDays * 86_400}`)
        .send(await contentFor(reply)),
    );
  }
}
