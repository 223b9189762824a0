// Serves the workbench: one page for every address under /staff, and its built script and styles.

import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import fastifyStatic from "@fastify/static";
import type { FastifyPluginAsync } from "fastify";
import { assets } from "../../site/assets.ts";
import type { BaseUrl } from "../base-url.ts";
import { contentSecurityPolicy } from "../site/content-security-policy.ts";

/** The same folder whether this file runs from src/ or from dist/. */
const WORKBENCH_BUILD = fileURLToPath(new URL("../../../dist/web", import.meta.url));

const escapeAttribute = (text: string) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

/** React Aria adds an inline style, which the policy forbids, unless an element has the id given to the link here. */
const workbenchHtml = (prefix: string, signOnAttribute: string) => `<!doctype html>
<html lang="en" data-base="${prefix}" data-zoom-library="${prefix}/assets/${assets.zoomLibrary}"${signOnAttribute}>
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

interface Dependencies {
  urls: BaseUrl;
  /** What staff call the provider of single sign-on, if there is one. */
  signOnName?: string;
}

export const workbenchRoutes: FastifyPluginAsync<Dependencies> = async (server, { urls, signOnName }) => {
  await server.register(fastifyStatic, {
    root: WORKBENCH_BUILD,
    prefix: "/staff/assets/",
    index: false,
    decorateReply: false,
    preCompressed: true,
    cacheControl: false,
    setHeaders(response, path) {
      const isNamedByContent = basename(dirname(path)) === "parts";
      response.setHeader("cache-control", isNamedByContent ? "public, max-age=31536000, immutable" : "no-cache");
    },
  });
  const signOnAttribute = signOnName ? ` data-sign-on="${escapeAttribute(signOnName)}"` : "";
  const html = workbenchHtml(escapeAttribute(urls.prefix), signOnAttribute);
  for (const path of ["/staff", "/staff/*"]) {
    server.get(path, async (_request, reply) =>
      reply
        .type("text/html; charset=utf-8")
        .headers({
          // The preview of the public site inherits this policy. It has style attributes, and a logo that is not saved yet.
          "content-security-policy": contentSecurityPolicy({ styleAttributes: true, imageHost: "data:" }),
          "referrer-policy": "same-origin",
          "cache-control": "no-cache",
        })
        .send(html),
    );
  }
};
