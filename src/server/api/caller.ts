// Who is calling, by session cookie or API token, and whether the route is open to them.

import type { FastifyRequest } from "fastify";
import { holderOf, type Presented, SESSION_SECONDS } from "../../catalogue/accounts/credentials.ts";
import type { Catalogue } from "../../catalogue/catalogue.ts";
import { askingBeforePublishing } from "../../catalogue/publishing/confirmation.ts";
import type { Staff } from "../../catalogue/staff/staff.ts";
import { Forbidden, NotSignedIn } from "../../model/accounts/refusals.ts";
import { atLeast } from "../../model/accounts/roles.ts";
import { PUBLISH_HEADER } from "../../model/api/publishing.ts";
import { API_PATH, CSRF_HEADER, type Route } from "../../model/api/route.ts";
import type { Exchange } from "./handler.ts";

export const COOKIE = "fototeca-session";

export function presentedBy({ headers, cookies }: FastifyRequest): Presented | undefined {
  const token = headers.authorization?.match(/^Bearer +(\S+)$/i)?.[1];
  if (token) return { kind: "token", secret: token };
  const session = cookies[COOKIE];
  return session ? { kind: "session", secret: session } : undefined;
}

/** With no secret, the cookie is dropped. */
export function setSession({ request, reply, where }: Exchange, secret = ""): Record<string, never> {
  reply.setCookie(COOKIE, secret, {
    path: where.prefix + API_PATH,
    maxAge: secret ? SESSION_SECONDS : 0,
    httpOnly: true,
    sameSite: "strict",
    secure: where.absolute(request).base.startsWith("https:"),
  });
  return {};
}

export async function callerOf(
  catalogue: Catalogue,
  route: Route,
  request: FastifyRequest,
): Promise<Staff | undefined> {
  const changes = route.method !== "GET";
  if (changes && (request.headers["sec-fetch-site"] ?? "same-origin") !== "same-origin") {
    throw new Forbidden("A page of another site cannot change this catalogue.");
  }
  if (route.access === "anyone") return undefined;
  const presented = presentedBy(request);
  const user = presented && (await holderOf(catalogue, presented));
  if (!user) throw new NotSignedIn("Sign in first, or send an API token.");
  if (changes && presented.kind === "session" && !request.headers[CSRF_HEADER]) {
    throw new Forbidden(`A change made with the session cookie needs the header ${CSRF_HEADER}.`);
  }
  if (!atLeast(user.role, route.access))
    throw new Forbidden(`This needs the role of ${route.access}; yours is ${user.role}.`);
  const staff = { catalogue, user };
  const confirmation = request.headers[PUBLISH_HEADER];
  return route.publishes && confirmation !== undefined ? askingBeforePublishing(staff, String(confirmation)) : staff;
}
