import { expect, test } from "vitest";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { buildRecord } from "../../../src/catalogue/records/write/edit.ts";
import { staffedCatalogue } from "../../support/api.ts";

test("20,000 siblings open by the page, and 500 move at once and keep their order", async () => {
  const { as, add, catalogue, collection } = await staffedCatalogue();
  const box = await add("grouping", collection, { code: "Box" });
  const siblings = Array.from({ length: 20_000 }, (_, at) =>
    buildRecord({ kind: "grouping", parent: collection, document: { code: `G${at + 1}` } }),
  );
  await new Batch(catalogue, { kind: "import", label: "Siblings" }).finish(siblings);
  const page = (id, offset) => as.cataloguer.call(searchApi.branches, { id, offset, limit: 200 });
  const last = await page(collection, 19_999);
  expect([last.total, last.branches.map(({ label }) => label)]).toEqual([20_001, ["G19999", "G20000"]]);

  const ids = siblings.slice(900, 1400).map(({ id }) => id);
  expect(await as.cataloguer.status(recordsApi.move, { selection: { ids: [...ids, box] }, parent: box })).toBe(400);
  expect((await page(box, 0)).total).toBe(0);

  const { batch } = await as.cataloguer.call(recordsApi.move, { selection: { ids: ids.toReversed() }, parent: box });
  const moved = await Promise.all([0, 200, 400].map((offset) => page(box, offset)));
  expect(moved.flatMap(({ branches }) => branches.map(({ id }) => id))).toEqual(ids);
  expect((await page(collection, 0)).branches[0]).toMatchObject({ id: box, hasBranches: true });
  await as.cataloguer.call(recordsApi.undo, { id: batch });
  expect((await page(box, 0)).total).toBe(0);
});

test("a selection can be all that a search finds but some", async () => {
  const { as, add, collection, visitor } = await staffedCatalogue();
  const ids = [];
  for (const title of ["Quay 1", "Quay 2", "Quay 3", "Tower"])
    ids.push(await add("item", collection, { title, code: title }, false));
  const query = { text: "quay" };
  expect(await as.editor.call(searchApi.neighbours, { ...query, id: ids[2] })).toEqual({
    position: 3,
    total: 3,
    previous: ids[1],
    next: null,
  });
  await as.editor.call(recordsApi.approve, { selection: { query, except: [ids[1]] } });
  expect((await visitor.search()).hits.map(({ title }) => title)).toEqual(["Quay 1", "Quay 3"]);
});
