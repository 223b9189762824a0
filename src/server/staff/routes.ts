// Serves the workbench: one page for every address under /staff, and its built script and styles.

import { fileURLToPath } from "node:url";
import fastifyStatic from "@fastify/static";
import type { FastifyPluginAsync } from "fastify";
import type { Whereabouts } from "../base-url.ts";
import { assets } from "../site/assets.ts";
import { policyFor } from "../site/policy.ts";

/** The same folder whether this file runs from src/ or from dist/. */
const built = fileURLToPath(new URL("../../../dist/web", import.meta.url));

/** React Aria adds an inline style, which the policy forbids, unless an element has the id given to the link here. */
const page = (prefix: string) => `<!doctype html>
<html lang="en" data-base="${prefix}" data-zoom-library="${prefix}/assets/${assets.zoomLibrary}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Fototeca</title>
<link rel="icon" href="${prefix}/assets/icon.svg">
<link rel="stylesheet" id="react-aria-pressable-style" href="${prefix}/staff/assets/workbench.css">
<script type="module" src="${prefix}/staff/assets/workbench.js"></script>
</head>
<body><div id="workbench"></div><noscript>The workbench needs JavaScript.</noscript></body>
</html>`;

export const staffRoutes: FastifyPluginAsync<{ where: Whereabouts }> = async (server, { where }) => {
  await server.register(fastifyStatic, { root: built, prefix: "/staff/assets/", index: false, decorateReply: false });
  const html = page(where.prefix.replaceAll("&", "&amp;"));
  for (const path of ["/staff", "/staff/*"]) {
    server.get(path, async (_request, reply) =>
      reply
        .type("text/html; charset=utf-8")
        .headers({
          "content-security-policy": policyFor(),
          "referrer-policy": "same-origin",
          "cache-control": "no-cache",
        })
        .send(html),
    );
  }
};
