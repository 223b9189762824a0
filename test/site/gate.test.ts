import { expect, test } from "vitest";
import { addressesIn, site } from "./support.ts";

test("staff-only values and hidden records are on no page that a crawler reaches", async () => {
  const { add, edit, scan, get, html, institute, collection } = await site();
  const donor = await add("actor", null, { name: "SECRET-DONOR" });
  const gift = await add("acquisition", institute, { sources: [{ actor: donor }], terms: "SECRET price" });
  const box = await add("grouping", collection, { title: "SECRET box" }, false);
  const draft = await add("item", collection, { title: "SECRET draft" }, false);
  await edit(collection, { permanentLocation: "SECRET vault", comments: "SECRET", acquisitions: [gift] });
  const item = await add("item", collection, {
    title: "Quay",
    related: [{ record: draft, note: "SECRET twin" }],
    copyright: { holders: [{ contact: "SECRET street" }] },
    unmapped: [{ column: "SECRET", value: "SECRET" }],
  });
  const print = await add("photograph", item, { shelvedIn: box, examinations: [{ agent: donor, note: "SECRET" }] });
  await scan(item, { source: print, device: { serialNumber: "SECRET" } });

  const reached = new Set(["/", "/sitemap.xml", "/robots.txt", `/records/${print}`]);
  for (const address of reached) {
    const { statusCode, body } = await get(address);
    expect([address, statusCode < 400]).toEqual([address, true]);
    expect(body).not.toMatch(new RegExp(`SECRET|${donor}|${gift}|${draft}|${box}`));
    // The workbench's script is a fixed file, in which React has a name with "SECRET".
    const linked = addressesIn(body).filter((next) => /^\/(?!staff\/assets\/)/.test(next) && !next.includes("lang="));
    for (const next of linked) reached.add(next);
  }
  expect(reached).toContain(`/records/${item}`);
  expect(await html("/search?q=secret*")).toContain("No pictures found");
  expect(await html(`/search?f.creator=${donor}&f.collection=${draft}&within=${box}`)).not.toContain("SECRET");
});

test("under a draft collection nothing is listed, found or served until it is approved", async () => {
  const { add, edit, get, html, institute } = await site();
  const draft = await add("collection", institute, { title: "Quay album" }, false);
  const item = await add("item", await add("grouping", draft, { title: "Quay series" }), { title: "Quay" });
  const lists = () => Promise.all(["/", "/collections", "/search", "/sitemap.xml"].map((url) => html(url)));
  for (const list of await lists()) expect(list).not.toMatch(new RegExp(`Quay|${draft}|${item}`));

  const [hidden, unknown] = [await get(`/records/${item}`), await get("/records/0000000000000000")];
  expect([hidden.statusCode, hidden.body]).toEqual([404, unknown.body]);

  await edit(draft, {}, { approved: true });
  for (const list of await lists()) expect(list).toMatch(new RegExp(`${draft}|${item}`));
  expect(await html(`/records/${item}`)).toContain("Quay series");
});

test.each(["thumbnail", "preview"])("a withdrawn %s is gone, also for a cache that asks again", async (size) => {
  const { add, edit, scan, get, html, collection } = await site();
  const item = await add("item", collection, { title: "Quay" });
  const file = await scan(item);
  const url = `/files/${file}/${size}.jpg`;
  const { headers, rawPayload } = await get(url);
  expect([headers["content-type"], rawPayload.subarray(0, 2).toString("hex")]).toEqual(["image/jpeg", "ffd8"]);
  expect(Number(/max-age=(\d+)/.exec(headers["cache-control"])[1])).toBeLessThanOrEqual(300);
  const again = async () => (await get(url, { "if-none-match": headers.etag })).statusCode;
  expect(await again()).toBe(304);

  await edit(item, { restrictions: [{ effect: "hide images" }] });
  expect(await again()).toBe(404);
  expect(await html(`/records/${item}?image=${file}`)).toContain("Images are withheld");
  for (const page of ["/", "/search", `/records/${item}?image=${file}`])
    expect(await html(page)).not.toContain(`/files/${file}`);

  await edit(item, { restrictions: [] }, { approved: false });
  expect([await again(), (await get(`/records/${file}`)).statusCode]).toEqual([404, 404]);
});
