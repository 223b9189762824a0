import { hash } from "node:crypto";
import sharp from "sharp";
import { requestsApi } from "../../src/api/requests.ts";
import { ingestScan } from "../../src/catalogue/scans/ingest.ts";
import { file } from "./scratch.ts";

export const VISITOR = {
  kind: "copy",
  use: "publication",
  size: "medium",
  purpose: "Quays of the North, 2031",
  name: "Kim Visitor",
  email: "kim@example.org",
  message: "A private remark",
};

/** Adds to a staffed catalogue short ways to make a scanned item, and to ask for items as a visitor does. */
export async function withRequests(made) {
  const { catalogue, server, add, as, collection } = made;
  const size = { width: 1800, height: 1200 };
  const jpeg = await sharp({ create: { ...size, channels: 3, background: "#806040" } })
    .jpeg()
    .toBuffer();
  const scan = { path: file("scan", jpeg), name: "scan.jpg", sha256: hash("sha256", jpeg) };
  const { stored } = (await ingestScan(catalogue, scan)).document;
  const post = (ids, fields = {}, { lang = "en", ...more } = {}) =>
    server.inject({
      method: "POST",
      url: `/request?ids=${ids.join(".")}&lang=${lang}`,
      payload: new URLSearchParams({ ...VISITOR, ...fields }).toString(),
      ...more,
      headers: { "content-type": "application/x-www-form-urlencoded", ...more.headers },
    });
  return {
    ...made,
    post,
    async picture(document) {
      const record = await add("item", collection, document);
      return { record, file: await add("digital-file", record, { ...size, stored }) };
    },
    /** Gives the id of the request. */
    async ask(ids, fields = {}, more = {}) {
      const { statusCode } = await post(ids, fields, more);
      if (statusCode !== 303) throw new Error(`The form answered ${statusCode}`);
      return (await as.editor.call(requestsApi.list)).requests.at(-1).id;
    },
  };
}
