import { expect, test } from "vitest";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { staffedCatalogue } from "../../support/api.ts";

test("a shared name is not found by a word in another institute's note on it", async () => {
  const { as, add, hire } = await staffedCatalogue();
  const document = { name: "Ada Donor", biography: "Lighthouse keeper", comments: "owes money to the keeper" };
  await as.editor.call(recordsApi.create, { kind: "actor", document });
  const stranger = await hire("editor", await add("institute", null, { name: "Elsewhere" }));
  const totals = async (text) => [
    (await as.editor.call(searchApi.search, { kind: "actor", text })).total,
    (await stranger.call(searchApi.search, { kind: "actor", text })).total,
  ];
  for (const text of ["money", "mon*", '"the keeper"']) expect(await totals(text), text).toEqual([1, 0]);
  for (const text of ["ada", "keeper", "light*"]) expect(await totals(text), text).toEqual([1, 1]);
  expect(await totals("ada -money")).toEqual([0, 1]);
});
