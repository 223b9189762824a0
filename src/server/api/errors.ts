import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { NEEDS_CONFIRMATION } from "../../api/publishing.ts";
import { WouldPublish } from "../../catalogue/publishing/confirmation.ts";
import { Forbidden, NotSignedIn, TooManyAttempts } from "../../problems/access-refusals.ts";
import { DiskFull } from "../../problems/disk-full.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { NotFound, Refusal, StaleRevision } from "../../problems/refusal.ts";

const statuses = [
  [NotSignedIn, 401],
  [Forbidden, 403],
  [NotFound, 404],
  [StaleRevision, 409],
  [TooManyAttempts, 429],
  [Refusal, 400],
] as const;

/** Fastify's own refusals of a request. */
function requestProblem({ code, message }: FastifyError, request: FastifyRequest): Problem {
  switch (code) {
    case "FST_ERR_CTP_BODY_TOO_LARGE":
      return problem("request-too-large", { limit: request.routeOptions.bodyLimit });
    case "FST_ERR_CTP_INVALID_MEDIA_TYPE":
      return problem("request-media-type");
    case "FST_ERR_CTP_EMPTY_JSON_BODY":
    case "FST_ERR_CTP_INVALID_JSON_BODY":
      return problem("request-not-json");
    default:
      return problem("request-refused", { reason: message });
  }
}

/** Every failure is answered as `{ error, message, code, params }`. */
export function sendError(error: FastifyError, request: FastifyRequest, reply: FastifyReply) {
  const send = (status: number, body: object) => reply.code(status).send({ error: error.name, ...body });
  if (error instanceof WouldPublish) return send(NEEDS_CONFIRMATION, { ...error.problem, publishes: error.publishes });

  const status = statuses.find(([kind]) => error instanceof kind)?.[1] ?? error.statusCode ?? 500;
  if (error instanceof Refusal) return send(status, error.problem);
  if (status < 500) return send(status, requestProblem(error, request));

  request.log.error(error);
  if (error instanceof DiskFull) return send(507, error.problem);
  return send(500, { error: "Failure", ...problem("server-failure") });
}
