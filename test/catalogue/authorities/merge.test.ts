import { expect, test } from "vitest";
import { dismissDuplicates, findDuplicateActors } from "../../../src/catalogue/authorities/duplicates.ts";
import { mergeAuthorities } from "../../../src/catalogue/authorities/merge.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { recordsBy } from "../../../src/store/records.ts";
import { emptyCatalogue, smallCatalogue, titles } from "../../support/catalogue.ts";
import { importingCatalogue } from "../../support/importing.ts";

test("forms of one name are proposed until dismissed, and different people are not", async () => {
  const { catalogue, add } = await emptyCatalogue();
  const short = await add("actor", null, { name: "Mylius, C. F." });
  const full = await add("actor", null, { name: "Carl Friedrich Mylius", lifeDates: "1827-1916" });
  for (const name of ["Mylius, Carl Georg", "Smith, John", "James Smith", "Mrs John Smith", "Smith"])
    await add("actor", null, { name });
  await add("actor", null, { name: "Brown, Ann", lifeDates: "1801-1860" });
  await add("actor", null, { name: "Ann Brown", lifeDates: "born 1901" });
  const proposed = async () => findDuplicateActors(await recordsBy(catalogue.store.db, "kind", ["actor"]));
  expect(await proposed()).toMatchObject([{ actors: [{ id: full }, { id: short }], reason: "initials agree" }]);
  await dismissDuplicates(catalogue, [full, short]);
  expect(await proposed()).toEqual([]);
});

test("merging a photographer and a sitter keeps both roles, and can be undone", async () => {
  const { catalogue, add, collection, visitor } = await smallCatalogue();
  const keep = await add("actor", null, { name: "Ada Verne" });
  const other = await add("actor", null, { name: "Lindqvist, A.", biography: "Worked in Lund." });
  const names = [
    { actor: keep, function: "photographer" },
    { actor: other, function: "depicted" },
    { actor: other, function: "photographer" },
  ].map((entry) => ({ ...entry, function: { other: entry.function } }));
  const item = await add("item", collection, { title: "Portrait", names });
  const documents = () => Promise.all([keep, other, item].map(async (id) => (await getRecord(catalogue, id)).document));
  const before = await documents();

  const { batch } = await mergeAuthorities(catalogue, { keep, merge: [other] });
  const [kept, , portrait] = await documents();
  expect(portrait.names).toEqual([names[0], { ...names[1], actor: keep }]);
  expect(kept).toEqual({ name: "Ada Verne", biography: "Worked in Lund.", otherNames: ["Lindqvist, A."] });
  expect(await titles(visitor, "Lindqvist")).toEqual(["Portrait"]);
  expect((await visitor.successorOf(other)).id).toBe(keep);

  await undoBatch(catalogue, batch);
  expect(await documents()).toEqual(before);
  expect((await visitor.view(other)).title).toBe("Lindqvist, A.");
});

test("a donor's name stays private after a merge, and later imports still find it", async () => {
  const { catalogue, load, staff, visitor, byCode } = await importingCatalogue();
  await load(["reference code,title,creator,donor", "1,Pier,Ada Verne,", "2,Mill,,Ada Quillfeather"], {
    approve: true,
  });
  const idOf = async (text) => (await staff.search({ kinds: ["actor"], text })).hits[0].id;
  const [keep, donor] = [await idOf("Verne"), await idOf("Quillfeather")];
  await expect(mergeAuthorities(catalogue, { keep: donor, merge: [keep] })).rejects.toThrow(/would make it public/);
  await mergeAuthorities(catalogue, { keep, merge: [donor] });
  expect(JSON.stringify(await visitor.view(keep))).not.toContain("Quillfeather");
  expect(await titles(visitor, "Quillfeather")).toEqual([]);
  expect(await titles(staff, "Quillfeather")).toEqual(["Pier", "Mill"]);
  await load(["reference code,title,creator", "3,Lock,Ada Quillfeather"], {}, "more.csv");
  expect((await byCode("3")).creators[0].actor).toBe(keep);
});

test("a hidden person's pictures do not come to name them", async () => {
  const { catalogue, add, collection, visitor } = await smallCatalogue();
  const keep = await add("actor", null, { name: "Ada Verne" });
  const hidden = await add("actor", null, { name: "A. Verne", visibility: "members only" });
  await add("item", collection, { title: "Ward", names: [{ actor: hidden }] });
  await mergeAuthorities(catalogue, { keep, merge: [hidden] });
  expect(await titles(visitor, "Verne")).toEqual([]);
});

test("terms and works merge too, and nothing comes to stand under itself", async () => {
  const { catalogue, add } = await emptyCatalogue();
  const keep = await add("concept", null, { label: "ships" });
  const vessels = await add("concept", null, { label: "vessels", broader: [keep] });
  const [hall, other] = [
    await add("work", null, { title: "Town hall" }),
    await add("work", null, { title: "Stadhuis" }),
  ];
  await expect(mergeAuthorities(catalogue, { keep, merge: [hall] })).rejects.toThrow(/own kind/);
  await mergeAuthorities(catalogue, { keep, merge: [vessels] });
  await mergeAuthorities(catalogue, { keep: hall, merge: [other] });
  expect((await getRecord(catalogue, keep)).document).toEqual({
    label: "ships",
    labels: [{ label: "vessels", kind: "alternative" }],
  });
  expect((await getRecord(catalogue, hall)).document.otherTitles).toEqual(["Stadhuis"]);
});
