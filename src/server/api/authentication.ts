// Who is calling, by session cookie or API token, and whether the route is open to them.

import type { FastifyRequest } from "fastify";
import { PUBLISH_HEADER } from "../../api/publishing.ts";
import { API_PATH, type ApiRoute, CSRF_HEADER } from "../../api/route.ts";
import { authenticate, type PresentedCredential, SESSION_SECONDS } from "../../catalogue/access/credentials.ts";
import type { StaffContext } from "../../catalogue/access/staff-context.ts";
import type { Catalogue } from "../../catalogue/catalogue.ts";
import { isRegisteredOwner } from "../../catalogue/owners/service.ts";
import { hasRoleAtLeast } from "../../model/accounts/roles.ts";
import { Forbidden, NotSignedIn } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import type { RequestContext } from "./handler.ts";

export const SESSION_COOKIE = "fototeca-session";

export function readCredential({ headers, cookies }: FastifyRequest): PresentedCredential | undefined {
  const token = headers.authorization?.match(/^Bearer +(\S+)$/i)?.[1];
  if (token) return { kind: "token", secret: token };
  const session = cookies[SESSION_COOKIE];
  return session ? { kind: "session", secret: session } : undefined;
}

/** With no secret, the cookie is dropped. */
export function setSessionCookie(
  { request, reply, urls }: RequestContext,
  secret = "",
  path = API_PATH,
): Record<string, never> {
  reply.setCookie(SESSION_COOKIE, secret, {
    path: urls.prefix + path,
    maxAge: secret ? SESSION_SECONDS : 0,
    httpOnly: true,
    sameSite: "strict",
    secure: urls.absolute(request).base.startsWith("https:"),
  });
  return {};
}

export async function authoriseRequest(
  catalogue: Catalogue,
  route: ApiRoute,
  request: FastifyRequest,
): Promise<StaffContext | undefined> {
  const isWrite = route.method !== "GET";
  if (isWrite && (request.headers["sec-fetch-site"] ?? "same-origin") !== "same-origin") {
    throw new Forbidden(problem("cross-site-write"));
  }
  if (route.access === "anyone") return undefined;
  const credential = readCredential(request);
  const user = credential && (await authenticate(catalogue, credential));
  if (!user) throw new NotSignedIn(problem("not-signed-in"));
  if (isWrite && credential.kind === "session" && !request.headers[CSRF_HEADER]) {
    throw new Forbidden(problem("csrf-header-missing", { header: CSRF_HEADER }));
  }
  if (!hasRoleAtLeast(user.role, route.access))
    throw new Forbidden(problem("role-too-low", { needed: route.access, role: user.role }));
  if (!route.forOwners && (await isRegisteredOwner(catalogue.store.db, user)))
    throw new Forbidden(problem("not-for-owners"));
  const confirmation = route.publishes ? request.headers[PUBLISH_HEADER] : undefined;
  return { catalogue, user, publishConfirmation: confirmation?.toString() };
}
