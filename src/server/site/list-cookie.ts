// The visitor's own list. The page's script reads and writes the same cookie, so it is not HttpOnly.
import type { FastifyReply } from "fastify";
import { formatListIds, parseListIds } from "../../site/list/ids.ts";
import type { BaseUrl } from "../base-url.ts";
import type { PageRequest } from "./page-request.ts";

const YEAR_SECONDS = 365 * 24 * 3600;

export const readListCookie = ({ cookies }: PageRequest) => parseListIds(cookies.list);

export function writeListCookie(reply: FastifyReply, { prefix }: BaseUrl, ids: readonly string[]): void {
  const maxAge = ids.length > 0 ? YEAR_SECONDS : 0;
  reply.setCookie("list", formatListIds(ids), { path: prefix || "/", sameSite: "lax", maxAge });
}
