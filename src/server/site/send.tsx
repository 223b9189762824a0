import type { FastifyReply } from "fastify";
import type { ReactNode } from "react";
import type { PageContext } from "../../site/page-context.ts";
import { renderPage } from "../../site/render-page.tsx";
import { contentSecurityPolicy } from "./content-security-policy.ts";

/** A page that shows which items are in a visitor's list is theirs alone. */
const defaultCaching = ({ list }: PageContext) => (list.length > 0 ? "private, no-cache" : "no-cache");

export interface PageReply {
  headers: Record<string, string>;
  html: string;
}

export function pageReplyOf(context: PageContext, page: ReactNode, caching = defaultCaching(context)): PageReply {
  const tileHost = context.institute?.document.site?.mapTiles?.split("/", 3).join("/");
  const headers = {
    "content-type": "text/html; charset=utf-8",
    // Style attributes carry each picture's shape and colour.
    "content-security-policy": contentSecurityPolicy({ styleAttributes: true, imageHost: tileHost }),
    "content-language": context.language,
    // Providers of map tiles require a referrer.
    "referrer-policy": tileHost ? "strict-origin-when-cross-origin" : "same-origin",
    "cache-control": caching,
    vary: "Accept-Language, Cookie",
  };
  return { headers, html: renderPage(context, page) };
}

export const sendPageReply = (reply: FastifyReply, { headers, html }: PageReply) => reply.headers(headers).send(html);

export const sendPage = (reply: FastifyReply, context: PageContext, page: ReactNode, caching?: string) =>
  sendPageReply(reply, pageReplyOf(context, page, caching));
