// What the visitors' forms share: how one is read, and what is shown when that fails.
import formbody from "@fastify/formbody";
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { ReactNode } from "react";
import type { z } from "zod";
import { isPlainObject } from "../../model/elements/walk.ts";
import type { PageContext } from "../../site/page-context.ts";
import { errorPage } from "../../site/pages/error.tsx";
import type { FormState } from "../../site/parts/form-entry.tsx";
import { clientAddress } from "../client-address.ts";
import { basePageContext, type SiteDependencies } from "./request-context.ts";
import { sendPage } from "./send.tsx";

/** Room for the longest form in a script of which each character takes nine bytes to send. */
const BODY_BYTES = 28 * 1024;

/** Never cached, because a form that is shown again holds a visitor's name and e-mail address. */
export const sendUncached = (reply: FastifyReply, context: PageContext, page: ReactNode) =>
  sendPage(reply, context, page, "no-store");

interface VisitorForm<Schema extends z.ZodObject> {
  path: string;
  schema: Schema;
  /** For a form whose fields are not just the schema's. */
  prepare?(typed: Record<string, unknown>): unknown;
  show(
    request: FastifyRequest,
    reply: FastifyReply,
    state?: FormState<keyof Schema["shape"] & string>,
  ): Promise<unknown>;
  submit(
    request: FastifyRequest,
    values: z.output<Schema>,
    address: string,
  ): Promise<"queued" | "too many" | "not found">;
  /** Where the visitor is thanked. */
  sentAddress(request: FastifyRequest): string;
}

/** Call it in a plugin of its own, since it replaces the body parsers and the error handler. */
export async function serveVisitorForm<Schema extends z.ZodObject>(
  server: FastifyInstance,
  site: SiteDependencies,
  { path, schema, prepare, show, submit, sentAddress }: VisitorForm<Schema>,
): Promise<void> {
  server.removeAllContentTypeParsers();
  await server.register(formbody, { bodyLimit: BODY_BYTES });
  server.get(path, (request, reply) => show(request, reply));

  server.post(path, { bodyLimit: BODY_BYTES }, async (request, reply) => {
    // Otherwise another site could use up its visitors' allowance, or put its own text in this form.
    if (request.headers["sec-fetch-site"] === "cross-site")
      return show(request, reply.code(403), { problem: "unreadable" });
    const typed = isPlainObject(request.body) ? request.body : {};
    const parsed = schema.safeParse(prepare?.(typed) ?? typed);
    if (!parsed.success) {
      const isInvalid = (name: string) => parsed.error.issues.some((issue) => issue.path[0] === name);
      return show(request, reply.code(400), { typed, invalidFields: Object.keys(schema.shape).filter(isInvalid) });
    }
    const outcome = await submit(request, parsed.data, clientAddress(request));
    if (outcome === "not found") return show(request, reply.code(404));
    if (outcome === "too many")
      return show(request, reply.code(429).header("retry-after", 3600), { typed, problem: "tooMany" });
    return reply.redirect(sentAddress(request), 303);
  });

  server.setErrorHandler(async (error: FastifyError, request, reply) => {
    const status = error.statusCode ?? 500;
    if (status < 500) return show(request, reply.code(status), { problem: "unreadable" });
    request.log.error(error);
    const context = basePageContext(site, request);
    return sendUncached(reply.code(500), context, errorPage(context, "failed"));
  });
}
