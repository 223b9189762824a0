import { Readable } from "node:stream";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { compressReplies } from "../../src/server/compression.ts";
import { assets } from "../../src/site/assets.ts";
import { site } from "../site/support.ts";

const decoders = { br: brotliDecompressSync, gzip: gunzipSync };
const decoded = ({ headers, rawPayload }) => decoders[headers["content-encoding"]](rawPayload).toString();

test("pages, data and assets are compressed as the client asks, and pictures and fonts are not", async () => {
  const { add, scan, get, collection } = await site();
  const item = await add("item", collection, { title: "Quay", description: "Ships at the quay. ".repeat(80) });
  const file = await scan(item);
  const texts = [
    ...["/", "/search?q=quay", `/records/${item}`, `/api/v1/public/records/${item}`, `/iiif/manifest/${item}`],
    ...["/oai?verb=ListRecords&metadataPrefix=oai_dc", `/assets/${assets.stylesheet}`],
  ];
  const offers = { "gzip, deflate, br": "br", GZIP: "gzip", "br; q=0, gzip;q=0.5": "gzip" };
  for (const url of texts) {
    const plain = await get(url, { "accept-encoding": "deflate, gzip;q=0" });
    expect([url, plain.headers["content-encoding"]]).toEqual([url, undefined]);
    expect(plain.headers.vary).toContain("Accept-Encoding");
    for (const [offer, encoding] of Object.entries(offers)) {
      const reply = await get(url, { "accept-encoding": offer });
      expect([url, reply.headers["content-encoding"], decoded(reply)]).toEqual([url, encoding, plain.body]);
      expect(Number(reply.headers["content-length"])).toBeLessThan(plain.rawPayload.length / 2);
    }
  }
  for (const url of [`/files/${file}/preview.jpg`, `/assets/${assets.latinFont}`]) {
    const { statusCode, headers } = await get(url, { "accept-encoding": "br" });
    expect([statusCode, headers["content-encoding"]]).toEqual([200, undefined]);
  }
});

const rows = "a,b,c\n".repeat(100_000);

function ask(send, { method = "GET", headers = {} } = {}) {
  const server = Fastify();
  compressReplies(server);
  server.all("/", (_request, reply) => send(reply.type("text/csv")));
  return server.inject({ url: "/", method, headers: { "accept-encoding": "gzip", ...headers } });
}

test("a long text and a stream arrive whole, and a stream that breaks off is an error", async () => {
  expect(decoded(await ask((reply) => reply.send(rows)))).toBe(rows);
  const streamed = await ask((reply) => reply.header("content-length", rows.length).send(Readable.from([rows])));
  expect([decoded(streamed), streamed.headers["content-length"]]).toEqual([rows, undefined]);
  const broken = new Readable({ read: () => broken.destroy(new Error("The disk is gone.")) });
  const failure = await ask((reply) => reply.send(broken));
  expect([failure.statusCode, failure.json().message]).toEqual([500, "The disk is gone."]);
});

test("replies to writes, and personal replies that another site asked for, are left as they are", async () => {
  const encodingOf = async (caching, request) =>
    (await ask((reply) => reply.header("cache-control", caching).send(rows), request)).headers["content-encoding"];
  const from = (origin) => ({ headers: { "sec-fetch-site": origin } });
  expect(await encodingOf("no-store", { method: "POST" })).toBeUndefined();
  expect(await encodingOf("no-store", from("same-site"))).toBeUndefined();
  expect(await encodingOf("private, no-cache", from("cross-site"))).toBeUndefined();
  expect(await encodingOf("no-store", from("same-origin"))).toBe("gzip");
  expect(await encodingOf("no-cache", from("cross-site"))).toBe("gzip");
});
