import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";

const { resolve } = createRequire(import.meta.url);
const fontCssPath = resolve("@fontsource-variable/source-serif-4/opsz.css");
const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
export const digestOf = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 12);

const scripts = {
  ...Object.fromEntries(
    [
      "scripts/site.js",
      "scripts/complete.js",
      "scripts/drag-range.js",
      "scripts/draw-box.js",
      "scripts/edit-link.js",
      "scripts/list.js",
      "scripts/static-site.js",
      "viewer/viewer.js",
      "viewer/record.js",
    ].map((path) => [basename(path), read(path)]),
  ),
  "openseadragon.js": readFileSync(join(dirname(resolve("openseadragon")), "openseadragon.min.js"), "utf8"),
};
const scriptFolder = digestOf(Object.values(scripts).join());

const fontRules = ["opsz.css", "opsz-italic.css"]
  .map((name) => readFileSync(join(dirname(fontCssPath), name), "utf8"))
  .join("\n")
  // A font that comes late is kept for the next page, since swapping it in would move the text.
  .replaceAll("font-display: swap", "font-display: optional");
/** In the order of the cascade. */
const sheets =
  "common base frame home lists search forms record regions advisory daguerreotype browse-index story labels embed visitor-list".split(
    " ",
  );
const stylesheet = [fontRules, ...sheets.map((name) => read(`styles/${name}.css`)), read("viewer/viewer.css")].join(
  "\n",
);

export const assets = {
  /** Named after its content, so that it can be cached for good. */
  stylesheet: `site-${digestOf(stylesheet)}.css`,
  siteScript: `${scriptFolder}/site.js`,
  staticSiteScript: `${scriptFolder}/static-site.js`,
  recordScript: `${scriptFolder}/record.js`,
  drawBoxScript: `${scriptFolder}/draw-box.js`,
  zoomLibrary: `${scriptFolder}/openseadragon.js`,
  latinFont: "files/source-serif-4-latin-opsz-normal.woff2",
  icon: "icon.svg",
};

export interface AssetFile {
  /** Below /assets. */
  name: string;
  mediaType: string;
  cacheDays: number;
  content(): string | Promise<Buffer>;
}

const fonts = [...new Set(fontRules.match(/files\/[\w-]+\.woff2/g))];

export const assetFiles: readonly AssetFile[] = [
  { name: assets.stylesheet, mediaType: "text/css; charset=utf-8", cacheDays: 365, content: () => stylesheet },
  { name: assets.icon, mediaType: "image/svg+xml", cacheDays: 30, content: () => read(`styles/${assets.icon}`) },
  ...Object.entries(scripts).map(([name, script]) => ({
    name: `${scriptFolder}/${name}`,
    mediaType: "text/javascript; charset=utf-8",
    cacheDays: 365,
    content: () => script,
  })),
  ...fonts.map((name) => ({
    name,
    mediaType: "font/woff2",
    cacheDays: 30,
    content: () => readFile(join(dirname(fontCssPath), name)),
  })),
];
