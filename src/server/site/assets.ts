import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type { FastifyInstance } from "fastify";

const { resolve } = createRequire(import.meta.url);
const faces = resolve("@fontsource-variable/source-serif-4/opsz.css");
const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const digestOf = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 12);

const scripts = {
  ...Object.fromEntries(
    ["scripts/site.js", "scripts/complete.js", "scripts/drag-range.js", "viewer/viewer.js", "viewer/record.js"].map(
      (path) => [basename(path), read(path)],
    ),
  ),
  "openseadragon.js": readFileSync(join(dirname(resolve("openseadragon")), "openseadragon.min.js"), "utf8"),
};
const scriptFolder = digestOf(Object.values(scripts).join());

const fontRules = readFileSync(faces, "utf8");
/** In the order of the cascade. */
const sheets = "common base frame home lists search forms record advisory daguerreotype register labels".split(" ");
const stylesheet = [fontRules, ...sheets.map((name) => read(`styles/${name}.css`)), read("viewer/viewer.css")].join(
  "\n",
);

export const assets = {
  /** Named after its content, so that it can be cached for good. */
  stylesheet: `site-${digestOf(stylesheet)}.css`,
  siteScript: `${scriptFolder}/site.js`,
  recordScript: `${scriptFolder}/record.js`,
  zoomLibrary: `${scriptFolder}/openseadragon.js`,
  latinFont: "files/source-serif-4-latin-opsz-normal.woff2",
  icon: "icon.svg",
};

export function serveAssets(server: FastifyInstance): void {
  const serve = (name: string, type: string, days: number, content: () => string | Promise<Buffer>) =>
    server.get(`/assets/${name}`, async (_request, reply) =>
      reply
        .type(type)
        .header("cache-control", `public, max-age=${days * 86_400}`)
        .send(await content()),
    );
  serve(assets.stylesheet, "text/css; charset=utf-8", 365, () => stylesheet);
  serve(assets.icon, "image/svg+xml", 30, () => read(`styles/${assets.icon}`));
  for (const [name, script] of Object.entries(scripts)) {
    serve(`${scriptFolder}/${name}`, "text/javascript; charset=utf-8", 365, () => script);
  }
  for (const font of new Set(fontRules.match(/files\/[\w-]+\.woff2/g))) {
    serve(font, "font/woff2", 30, () => readFile(join(dirname(faces), font)));
  }
}
