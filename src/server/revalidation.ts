// Answers 304 for public pages and data without making them. The ETag is a digest of all that they are made from, so
// nothing has to be invalidated, and a withdrawal holds at the next request.

import { hash, randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { API_PATH } from "../api/route.ts";
import { listingPages } from "../site/pages/by-address.ts";
import { citationFiles } from "../site/record/citation-files.ts";
import { recordExports } from "../site/record/exports.ts";
import type { BaseUrl } from "./base-url.ts";
import { readListCookie } from "./site/list-cookie.ts";

const varying = (vary: string, routes: string[]) => routes.map((route) => [route, vary] as const);
const recordFiles = [...recordExports, ...citationFiles].map(({ file }) => `/records/:id/${file}`);

/** The routes that read nothing but the public reader and the request, each with the headers that its reply varies by. */
const varyByRoute = new Map([
  ...varying("Accept-Language, Cookie, Accept-Encoding", [
    ...Object.keys(listingPages),
    ...["/search", "/search/advanced", "/compare", "/labels", "/records/:id"],
  ]),
  ...varying("Accept-Language, Accept-Encoding", ["/search/complete", "/records/:id/embed", "/oembed", ...recordFiles]),
  ...varying("Accept, Accept-Encoding", ["/iiif/manifest/:id", "/iiif/collection/:id"]),
  ...varying("Accept-Encoding", ["/sitemap.xml", `${API_PATH}/public/search`, `${API_PATH}/public/records/:id`]),
]);

/**
 * Differs after every build or installation, which a version number does not, and is the same in all processes of one
 * installation. Run from source, any file may have changed since the last start.
 */
function programIdentity(): string {
  const { filename } = import.meta;
  return filename.endsWith(".ts") ? randomUUID() : String(statSync(filename).ctimeMs);
}

const PROGRAM = programIdentity();

/** Call it before the routes are registered. It is not a plugin, because its hooks must apply to every route. */
export function answerUnchanged(server: FastifyInstance, publicVersion: () => Promise<string>, urls: BaseUrl): void {
  const headersOf = new WeakMap<FastifyRequest, Record<string, string>>();

  /** Taken before the reply is made. A write in between makes the tag too old, which costs only a full reply. */
  async function tagOf(request: FastifyRequest, vary: string): Promise<string> {
    const { url, headers, cookies } = request;
    const accepted = vary.startsWith("Accept,") ? headers.accept : headers["accept-language"];
    const visitor = [accepted, cookies.list, cookies.acknowledged];
    const sources = [PROGRAM, await publicVersion(), urls.absolute(request).base, url, visitor];
    return `"${hash("sha1", JSON.stringify(sources), "base64url")}"`;
  }

  server.addHook("preHandler", async (request, reply) => {
    const vary = varyByRoute.get(request.routeOptions.url ?? "");
    if (!vary) return;
    const tag = await tagOf(request, vary);
    const isPersonal = vary.includes("Cookie") && readListCookie(request).length > 0;
    // Weak, because it stands for the compressed forms too.
    const headers = { etag: `W/${tag}`, vary, "cache-control": isPersonal ? "private, no-cache" : "no-cache" };
    if (request.headers["if-none-match"]?.includes(tag)) return reply.code(304).headers(headers).send();
    headersOf.set(request, headers);
  });

  server.addHook("onSend", (request, reply, _payload, done) => {
    const headers = headersOf.get(request);
    if (headers && reply.statusCode === 200) reply.headers(headers);
    done();
  });
}
