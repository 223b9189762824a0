import { hash } from "node:crypto";
import sharp from "sharp";
import { ingestScan } from "../../src/catalogue/scans/ingest.ts";
import { createServer } from "../../src/server/server.ts";
import { smallCatalogue } from "../support/catalogue.ts";
import { file } from "../support/scratch.ts";
import { afterFile } from "../support/tidy.ts";

/** A catalogue with its server, and short ways to fetch a page and to give an item a scan. */
export async function site(options = {}, make = smallCatalogue) {
  const made = await make();
  const server = await createServer(made.catalogue, options);
  afterFile(() => server.close());
  const get = (url, headers = {}) => server.inject({ url, headers });
  return {
    ...made,
    server,
    get,
    /** The body of a page that must be there. */
    async html(url, headers = {}) {
      const { statusCode, body } = await get(url, headers);
      if (statusCode !== 200) throw new Error(`${url} answered ${statusCode}`);
      return body;
    },
    async scan(item, elements = {}) {
      const { width = 900, height = 600 } = elements;
      const jpeg = await sharp({ create: { width, height, channels: 3, background: "#806040" } })
        .jpeg()
        .toBuffer();
      const scan = { path: file("scan", jpeg), name: "SECRET.tif", sha256: hash("sha256", jpeg) };
      const { stored } = (await ingestScan(made.catalogue, scan)).document;
      return made.add("digital-file", item, { width, height, stored, ...elements });
    },
  };
}

export const found = (html, pattern) => [...html.matchAll(pattern)].map((match) => match[1].replaceAll("&amp;", "&"));

/** Every address that a page links to or loads. */
export const addressesIn = (html) => found(html, /(?:href|src|action)="([^"]*)"/g);

/** The address of the first link whose words hold this text. */
export function linkTo(html, text) {
  const link = html.match(/<a .*?<\/a>/gs).find((each) => each.replace(/<[^>]*>/g, "").includes(text));
  return addressesIn(link)[0];
}
