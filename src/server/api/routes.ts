import type { FastifyPluginAsync } from "fastify";
import { fileOutput } from "../../api/route.ts";
import { STAFF_PICTURES_PATH } from "../../api/scans.ts";
import type { StaffContext } from "../../catalogue/access/staff-context.ts";
import type { Catalogue } from "../../catalogue/catalogue.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import type { BaseUrl } from "../base-url.ts";
import { contentDisposition } from "../content-disposition.ts";
import { createEndpoints } from "./all-endpoints.ts";
import { authoriseRequest } from "./authentication.ts";
import { sendError } from "./errors.ts";
import type { FileResponse, RequestContext } from "./handler.ts";
import { staffImageRoutes } from "./images.ts";
import { parseInput } from "./input.ts";

const BODY_BYTES = { anyone: 16 << 10, staff: 16 << 20 };

function sendFile({ request, reply }: RequestContext, { mediaType, version, name, open }: FileResponse) {
  if (version) reply.headers({ etag: `"${version}"`, "cache-control": "private, no-cache" });
  if (version && request.headers["if-none-match"] === `"${version}"`) return reply.code(304).send();
  if (name) reply.header("content-disposition", contentDisposition(name));
  return reply.type(mediaType).send(open());
}

export const apiRoutes: FastifyPluginAsync<{ catalogue: Catalogue; urls: BaseUrl }> = async (
  server,
  { catalogue, urls },
) => {
  // Another site's form can send plain text, but neither JSON nor bytes.
  server.removeContentTypeParser("text/plain");
  server.addContentTypeParser("application/octet-stream", (_request, _body, done) => done(null));
  server.addHook("onRequest", async (_request, reply) => {
    reply.headers({
      "cache-control": "no-store",
      "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
    });
  });
  server.setErrorHandler(sendError);
  server.setNotFoundHandler(async () => {
    throw new NotFound(problem("no-such-route"));
  });

  await server.register(staffImageRoutes, { prefix: STAFF_PICTURES_PATH, catalogue, urls });

  const callers = new WeakMap<object, StaffContext | undefined>();
  for (const { route, handle } of createEndpoints(catalogue)) {
    server.route({
      method: route.method,
      url: route.path,
      bodyLimit: route.access === "anyone" ? BODY_BYTES.anyone : BODY_BYTES.staff,
      // Before the body is read, so that a stranger cannot make the server parse a large one.
      async onRequest(request) {
        callers.set(request, await authoriseRequest(catalogue, route, request));
      },
      async handler(request, reply) {
        const context = { request, reply, urls };
        const response = await handle(callers.get(request), parseInput(route, request), context);
        return route.output === fileOutput ? sendFile(context, response as FileResponse) : response;
      },
    });
  }
};
