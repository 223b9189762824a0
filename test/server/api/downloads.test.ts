import { expect, test } from "vitest";
import { downloadsApi } from "../../../src/api/downloads.ts";
import { site } from "../../site/support.ts";
import { staffedCatalogue } from "../../support/api.ts";

const { as, add, scan, collection } = await site({}, staffedCatalogue);
const box = await add("grouping", collection, { title: "Box", permanentLocation: "Shelf 2" });
const sitter = await add("actor", null, { name: "Private", visibility: "members only" });
const quay = await add("item", box, { title: "Quay", code: "Q", creators: [{ actor: sitter }] });
const draft = await add("item", box, { title: "Draft", code: "R" }, false);
const unscanned = await add("item", box, { title: "Unscanned", code: "S" });
for (const item of [quay, quay, draft]) await scan(item);

const prepare = (ids, more) => as.cataloguer.send(downloadsApi.prepare, { selection: { ids }, size: "small", ...more });

test("a grouping stands for the scans of all that is in it, or for the public ones", async () => {
  expect((await prepare([box, quay])).body.count).toBe(3);
  expect((await prepare([box], { public: true })).body.count).toBe(2);
  // Quay's two scans have the same bytes.
  expect((await prepare([box], { size: "original" })).body.count).toBe(2);
  expect((await prepare([unscanned])).body.code).toBe("download-no-pictures");
  expect((await prepare([draft], { public: true })).body.code).toBe("download-none-public");
});

test("a download is only for the person who prepared it, and only of their institute's pictures", async () => {
  const { id } = (await prepare([quay])).body;
  expect(await as.editor.status(downloadsApi.download, { id })).toBe(404);
  const other = await add("collection", await add("institute", null, { name: "Other" }), { title: "Theirs" });
  expect((await prepare([other])).status).toBe(404);
  expect(await as.editor.status(downloadsApi.printedItems, { selection: { ids: [other] } })).toBe(404);
});

test("an item with no photograph gets one label, with its inherited location and no private name", async () => {
  const [first, ...rest] = await as.cataloguer.call(downloadsApi.printedItems, { selection: { ids: [box] } });
  expect(first).toMatchObject({ title: "Quay", creators: [], sleeves: [{ code: "Q", location: "Shelf 2" }] });
  expect(rest.map(({ code }) => code)).toEqual(["R", "S"]);
});
