import type { FastifyReply, FastifyRequest } from "fastify";
import type { Pictures, Served } from "../../catalogue/scans/pictures.ts";
import { attachment } from "../attachment.ts";

/** The longest that a cache may go on showing a picture after it was withdrawn. */
const FRESH_SECONDS = 120;

/** The same for a hidden record and an unknown one. */
export const notFound = (reply: FastifyReply) =>
  reply.code(404).header("cache-control", "no-cache").type("text/plain; charset=utf-8").send("Not found\n");

/** The gate comes before the ETag, so a withdrawn picture is never confirmed as unchanged. */
export async function sendPicture(reply: FastifyReply, { isPublic }: Pictures, served: Served | undefined) {
  if (!served) return notFound(reply);
  const etag = `"${served.version}"`;
  const isCurrent = reply.request.headers["if-none-match"]?.includes(etag);
  const content = isCurrent ? undefined : await served.content();
  const audience = isPublic ? "public" : "private";
  reply.header("etag", etag).header("cache-control", `${audience}, max-age=${FRESH_SECONDS}, must-revalidate`);
  if (isCurrent) return reply.code(304).send();
  if (served.name) reply.header("content-disposition", attachment(served.name));
  if (served.bytes) reply.header("content-length", served.bytes);
  return reply.type(served.mediaType).send(content);
}

/** As JSON-LD, unless the client asks for plain JSON alone. */
export function sendJsonLd(request: FastifyRequest, reply: FastifyReply, mediaType: string, document?: object) {
  if (!document) return notFound(reply);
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
