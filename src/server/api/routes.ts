import type { FastifyPluginAsync } from "fastify";
import type { Catalogue } from "../../catalogue/catalogue.ts";
import type { Staff } from "../../catalogue/staff/staff.ts";
import { fileOutput } from "../../model/api/route.ts";
import { STAFF_PICTURES } from "../../model/api/scans.ts";
import { NotFound } from "../../model/refusal.ts";
import { attachment } from "../attachment.ts";
import type { Whereabouts } from "../base-url.ts";
import { callerOf } from "./caller.ts";
import { endpointsOf } from "./endpoints.ts";
import type { Exchange, FileAnswer } from "./handler.ts";
import { inputOf } from "./input.ts";
import { staffPictureRoutes } from "./pictures.ts";
import { sendProblem } from "./problems.ts";

const BODY_BYTES = { anyone: 16 << 10, staff: 16 << 20 };

function sendFile({ request, reply }: Exchange, { mediaType, version, name, open }: FileAnswer) {
  if (version) reply.headers({ etag: `"${version}"`, "cache-control": "private, no-cache" });
  if (version && request.headers["if-none-match"] === `"${version}"`) return reply.code(304).send();
  if (name) reply.header("content-disposition", attachment(name));
  return reply.type(mediaType).send(open());
}

export const apiRoutes: FastifyPluginAsync<{ catalogue: Catalogue; where: Whereabouts }> = async (
  server,
  { catalogue, where },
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
  server.setErrorHandler(sendProblem);
  server.setNotFoundHandler(async () => {
    throw new NotFound("The API has no such route. Its routes are listed in openapi.json.");
  });

  await server.register(staffPictureRoutes, { prefix: STAFF_PICTURES, catalogue, where });

  const callers = new WeakMap<object, Staff | undefined>();
  for (const { route, handle } of endpointsOf(catalogue)) {
    server.route({
      method: route.method,
      url: route.path,
      bodyLimit: route.access === "anyone" ? BODY_BYTES.anyone : BODY_BYTES.staff,
      // Before the body is read, so that a stranger cannot make the server parse a large one.
      async onRequest(request) {
        callers.set(request, await callerOf(catalogue, route, request));
      },
      async handler(request, reply) {
        const exchange = { request, reply, where };
        const answer = await handle(callers.get(request), inputOf(route, request), exchange);
        return route.output === fileOutput ? sendFile(exchange, answer as FileAnswer) : answer;
      },
    });
  }
};
