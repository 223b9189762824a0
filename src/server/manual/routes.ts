// Serves the manual at /staff/help. It holds nothing of a catalogue, so it needs no sign-in.
import { readFile } from "node:fs/promises";
import type { FastifyPluginAsync } from "fastify";
import { assets } from "../../site/assets.ts";
import type { BaseUrl } from "../base-url.ts";
import { contentSecurityPolicy } from "../site/content-security-policy.ts";

const MANUAL_PATH = "/staff/help";

interface Frame {
  prefix: string;
  title: string;
  menu: string;
  content: string;
}

/** Its arguments must be escaped already. */
const frame = ({ prefix, title, menu, content }: Frame) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${title} · Fototeca</title>
<link rel="icon" href="${prefix}/assets/${assets.icon}">
<link rel="stylesheet" href="${prefix}/assets/${assets.stylesheet}">
<link rel="stylesheet" href="${prefix}${MANUAL_PATH}/manual.css">
</head>
<body class="manual">
<header><a href="${prefix}${MANUAL_PATH}/">The Fototeca manual</a><a href="${prefix}/staff">To the workbench</a></header>
<main>${content}</main>
<nav aria-label="Contents">${menu}</nav>
</body>
</html>`;

const NOT_FOUND = { title: "No such page", html: "<h1>No such page</h1><p>The contents list every page.</p>" };

export const manualRoutes: FastifyPluginAsync<{ urls: BaseUrl }> = async (server, { urls }) => {
  const root = urls.prefix + MANUAL_PATH;

  server.get(MANUAL_PATH, async (_request, reply) => reply.redirect(`${root}/`));

  server.get(`${MANUAL_PATH}/manual.css`, async (_request, reply) =>
    reply.type("text/css; charset=utf-8").send(await readFile(new URL("manual.css", import.meta.url))),
  );

  server.get<{ Params: { "*": string } }>(`${MANUAL_PATH}/*`, async (request, reply) => {
    const manual = await import("./pages.ts");
    const file = manual.fileAt(request.params["*"]);
    const exists = (await manual.listManualFiles()).has(file);
    reply.header("cache-control", "no-cache");
    if (exists && !file.endsWith(".md"))
      return reply.type(file.endsWith(".jpg") ? "image/jpeg" : "image/webp").send(await manual.readManualFile(file));

    const { title, html: content } = exists ? await manual.renderManualPage(file, root) : NOT_FOUND;
    const menu = await manual.renderManualMenu(file, root);
    return reply
      .code(exists ? 200 : 404)
      .type("text/html; charset=utf-8")
      .header("content-security-policy", contentSecurityPolicy({ styleAttributes: true }))
      .send(frame({ prefix: manual.escapeHtml(urls.prefix), title: manual.escapeHtml(title), menu, content }));
  });
};
