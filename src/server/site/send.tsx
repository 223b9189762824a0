import type { FastifyReply } from "fastify";
import type { ReactNode } from "react";
import type { PageContext } from "../../site/page-context.ts";
import { renderPage } from "../../site/render-page.tsx";
import { contentSecurityPolicy } from "./content-security-policy.ts";

/** A page that shows which items are in a visitor's list is theirs alone. */
const defaultCaching = ({ list }: PageContext) => (list.length > 0 ? "private, no-cache" : "no-cache");

export function sendPage(
  reply: FastifyReply,
  context: PageContext,
  page: ReactNode,
  caching = defaultCaching(context),
) {
  const tileHost = context.institute?.document.site?.mapTiles?.split("/", 3).join("/");
  return reply
    .type("text/html; charset=utf-8")
    .headers({
      // Style attributes carry each picture's shape and colour.
      "content-security-policy": contentSecurityPolicy({ styleAttributes: true, imageHost: tileHost }),
      "content-language": context.language,
      // Providers of map tiles require a referrer.
      "referrer-policy": tileHost ? "strict-origin-when-cross-origin" : "same-origin",
      "cache-control": caching,
      vary: "Accept-Language, Cookie",
    })
    .send(renderPage(context, page));
}
