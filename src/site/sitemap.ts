import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

export function sitemap(root: "urlset" | "sitemapindex", addresses: string[]): string {
  const entry = (address: string) =>
    createElement(root === "urlset" ? "url" : "sitemap", { key: address }, createElement("loc", null, address));
  const list = createElement(root, { xmlns: "http://www.sitemaps.org/schemas/sitemap/0.9" }, addresses.map(entry));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${renderToStaticMarkup(list)}\n`;
}
