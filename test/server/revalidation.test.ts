import { expect, test, vi } from "vitest";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { Reader } from "../../src/catalogue/records/read/reader.ts";
import { setApproved } from "../../src/catalogue/records/write/edit.ts";
import { site } from "../site/support.ts";

async function visited() {
  const made = await site();
  const item = await made.add("item", made.collection, { title: "Quay" });
  await made.scan(item);
  /** Fetches an address, and gives a function that asks for it again as a cache would. */
  async function cache(url) {
    const { statusCode, headers } = await made.get(url);
    expect([url, statusCode, headers["cache-control"]]).toEqual([url, 200, "no-cache"]);
    return (more = {}) => made.get(url, { "if-none-match": headers.etag, ...more });
  }
  return { ...made, item, cache };
}

test("what has not changed is answered without reading a record, until another process withdraws it", async () => {
  const { catalogue, item, cache } = await visited();
  const ofItem = [`/records/${item}`, `/records/${item}/oai_dc.xml`, `/iiif/manifest/${item}`];
  const lists = ["/", "/search?q=quay", "/sitemap.xml", "/api/v1/public/search"];
  const cached = await Promise.all([...ofItem, `/api/v1/public/records/${item}`, ...lists].map(cache));
  const statuses = () => Promise.all(cached.map(async (again) => (await again()).statusCode));
  const reading = vi.spyOn(Reader.prototype, "viewsBy");
  expect(new Set(await statuses())).toEqual(new Set([304]));
  expect(reading).not.toHaveBeenCalled();
  reading.mockRestore();
  expect((await cached[2]()).headers["access-control-allow-origin"]).toBe("*");

  const other = await openCatalogue(catalogue.address);
  await setApproved(other, [item], false).finally(() => other.close());
  expect(await statuses()).toEqual([404, 404, 404, 404, 200, 200, 200, 200]);
  expect((await cached[0]()).headers.etag).toBeUndefined();
});

test("a page is made again for another language, host, list, acknowledgement or setting", async () => {
  const { item, institute, edit, cache } = await visited();
  const again = await cache(`/records/${item}`);
  const differences = [
    { "accept-language": "nl" },
    { host: "other.example.org" },
    { cookie: `list=${item}` },
    { cookie: `acknowledged=${item}` },
  ];
  for (const headers of differences) expect([headers, (await again(headers)).statusCode]).toEqual([headers, 200]);
  expect((await again({ cookie: "statistics=1" })).statusCode).toBe(304);
  await edit(institute, { site: { name: "Harbour pictures" } });
  expect((await again()).body).toContain("Harbour pictures");
});

test("a restriction lifts on its day without any write", async () => {
  const { add, collection, wait, cache } = await visited();
  await add("item", collection, { title: "Ward", restrictions: [{ effect: "hide record", until: "2030-06-03" }] });
  const again = await cache("/search");
  expect((await again()).statusCode).toBe(304);
  wait(3 * 86_400);
  expect((await again()).body).toContain("Ward");
});

test("a catalogue with as many changes but another history has other tags", async () => {
  const tags = await Promise.all([1, 2].map(async () => (await (await site()).get("/")).headers.etag));
  expect(tags[0]).not.toBe(tags[1]);
});
