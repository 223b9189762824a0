import type { FastifyReply } from "fastify";
import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { policyFor } from "./policy.ts";
import { type Visit, VisitContext } from "./visit.ts";

export function sendPage(reply: FastifyReply, visit: Visit, page: ReactNode, caching = "no-cache") {
  const html = renderToStaticMarkup(<VisitContext value={visit}>{page}</VisitContext>);
  const tileHost = visit.institute?.document.site?.mapTiles?.split("/", 3).join("/");
  return reply
    .type("text/html; charset=utf-8")
    .headers({
      // Style attributes carry each picture's shape and colour.
      "content-security-policy": policyFor({ styleAttributes: true, imageHost: tileHost }),
      "content-language": visit.language,
      // Providers of tiles ask to know which site uses them.
      "referrer-policy": tileHost ? "strict-origin-when-cross-origin" : "same-origin",
      "cache-control": caching,
      vary: "Accept-Language, Cookie",
    })
    .send(`<!doctype html>${html}`);
}
