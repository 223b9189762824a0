import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { NEEDS_CONFIRMATION } from "../../api/publishing.ts";
import { WouldPublish } from "../../catalogue/publishing/confirmation.ts";
import { Forbidden, NotSignedIn, TooManyAttempts } from "../../problems/access-refusals.ts";
import { DiskFull } from "../../problems/disk-full.ts";
import { NotFound, Refusal, StaleRevision } from "../../problems/refusal.ts";

const statuses = [
  [NotSignedIn, 401],
  [Forbidden, 403],
  [NotFound, 404],
  [StaleRevision, 409],
  [TooManyAttempts, 429],
  [Refusal, 400],
] as const;

export function sendError(error: FastifyError, request: FastifyRequest, reply: FastifyReply) {
  if (error instanceof WouldPublish) {
    return reply
      .code(NEEDS_CONFIRMATION)
      .send({ error: error.name, message: error.message, publishes: error.publishes });
  }
  const status = statuses.find(([kind]) => error instanceof kind)?.[1] ?? error.statusCode ?? 500;
  if (status < 500) return reply.code(status).send({ error: error.name, message: error.message });
  request.log.error(error);
  if (error instanceof DiskFull) return reply.code(507).send({ error: error.name, message: error.message });
  return reply.code(500).send({ error: "Failure", message: "Something went wrong on the server. Its log says what." });
}
