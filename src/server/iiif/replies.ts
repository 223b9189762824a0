import type { FastifyReply, FastifyRequest } from "fastify";
import type { ImageResponse, ImageService } from "../../catalogue/scans/image-service.ts";
import { contentDisposition } from "../content-disposition.ts";

/** The same for a hidden record and an unknown one. */
export const sendNotFound = (reply: FastifyReply) =>
  reply.code(404).header("cache-control", "no-cache").type("text/plain; charset=utf-8").send("Not found\n");

/** A cache must ask each time, and access is checked before the ETag. So a withdrawn picture gets 404 at once. */
export async function sendImage(reply: FastifyReply, { isPublic }: ImageService, image: ImageResponse | undefined) {
  if (!image) return sendNotFound(reply);
  const etag = `"${image.version}"`;
  const isCurrent = reply.request.headers["if-none-match"]?.includes(etag);
  const content = isCurrent ? undefined : await image.content();
  const audience = isPublic ? "public" : "private";
  reply.header("etag", etag).header("cache-control", `${audience}, max-age=0, must-revalidate`);
  if (isCurrent) return reply.code(304).send();
  if (image.name) reply.header("content-disposition", contentDisposition(image.name));
  if (image.bytes) reply.header("content-length", image.bytes);
  return reply.type(image.mediaType).send(content);
}

/** As JSON-LD, unless the client asks for plain JSON alone. */
export function sendJsonLd(request: FastifyRequest, reply: FastifyReply, mediaType: string, document?: object) {
  if (!document) return sendNotFound(reply);
  const { accept = "" } = request.headers;
  const wantsPlain = accept.includes("application/json") && !accept.includes("application/ld+json");
  return reply
    .headers({
      "content-type": wantsPlain ? "application/json" : mediaType,
      vary: "Accept",
      "cache-control": "no-cache",
    })
    .send(Buffer.from(JSON.stringify(document)));
}
