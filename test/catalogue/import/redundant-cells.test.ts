import { expect, test } from "vitest";
import { importingCatalogue } from "../../support/importing.ts";

test("rows find their records in a collection that was once titled by an address", async () => {
  const { load } = await importingCatalogue();
  const address = "https://example.org/sets/7";
  const mapping = { columns: { code: "reference code", title: "title", set: "collection" } };
  const lines = ["code,title,set", `1,Mill,${address}`, `2,Weir,${address}`];
  await load(lines, { mapping, collection: address });
  expect(await load(lines, { mapping })).toMatchObject({ created: 0, unchanged: 2 });
});

test("a 0 that fills an empty cell is no description, place or name", async () => {
  const { load, staff, byCode } = await importingCatalogue();
  const columns = { code: "reference code", a: "description", b: "place", c: "creator" };
  await load(["code,a,b,c", "0,0,0,0"], { mapping: { columns } });
  const { document, creators } = await staff.view((await byCode("0")).id);
  expect(document).toEqual({ unmapped: ["a", "b", "c"].map((column) => ({ column, value: "0" })) });
  expect(creators).toEqual([]);
});

test("a name that several columns give is listed once", async () => {
  const { load, staff, byCode } = await importingCatalogue();
  const columns = { code: "reference code", a: "creator", b: "creator" };
  await load(["code,a,b", "P1,Edith Marrow,Edith Marrow | Tam Orrin"], { mapping: { columns } });
  expect((await staff.view((await byCode("P1")).id)).creators).toHaveLength(2);
});
