import { expect, test } from "vitest";
import { careApi } from "../../../src/api/care.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { openTable } from "../../../src/formats/table/read/open.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { file } from "../../support/scratch.ts";

const codes = ({ rows }) => rows.map(({ view }) => view.code);
const only = (...ids) => ({ selection: { ids } });

async function withPrints() {
  const made = await staffedCatalogue();
  const [items, prints] = [[], []];
  for (const code of ["A", "B", "C"]) {
    items.push(await made.add("item", made.collection, { title: `View ${code}` }));
    prints.push(await made.add("photograph", items.at(-1), { code }));
  }
  return { ...made, items, prints, call: made.as.cataloguer.call };
}

test("a selection goes out, moves on and comes back, and each step can be undone", async () => {
  const { call, as, catalogue, items, prints } = await withPrints();
  const sent = await call(careApi.move, { selection: { query: {} }, place: "Town hall", date: "2030-05-01" });
  expect([sent.count, sent.passedOver]).toEqual([3, 0]);
  await call(careApi.move, { ...only(prints[0]), place: "Studio" });
  const back = await call(careApi.move, only(items[1]));
  expect((await call(careApi.away)).rows.map(({ view, place }) => `${view.code} ${place}`)).toEqual([
    "C Town hall",
    "A Studio",
  ]);
  expect((await getRecord(catalogue, prints[0])).document.temporaryLocations).toEqual([
    { place: "Town hall", dateIn: "2030-05-01", dateOut: "2030-06-01" },
    { place: "Studio", dateIn: "2030-06-01" },
  ]);
  await call(recordsApi.undo, { id: back.batch });
  expect(codes(await call(careApi.away))).toEqual(["B", "C", "A"]);
  const early = await as.cataloguer.send(careApi.move, { ...only(prints[2]), date: "2030-04-01" });
  expect(early.body.message).toContain('"C" was moved on 2030-05-01');
  expect(await as.cataloguer.status(careApi.move, { ...only(prints[2]), date: "2030-02-30" })).toBe(400);
});

test("an examination of a scan that was imported alone makes its photograph, and undo takes that away", async () => {
  const { call, add, collection, staff } = await withPrints();
  const item = await add("item", collection, {}, false);
  await add("digital-file", item, {}, false);
  const { batch } = await call(careApi.examine, { ...only(item), category: "0 good condition" });
  const [photograph, scan] = (await staff.view(item)).physicalImages;
  expect([photograph.document.examinations.length, scan.document.source]).toEqual([1, photograph.id]);
  await call(recordsApi.undo, { id: batch });
  expect((await staff.view(item)).physicalImages.map(({ document }) => document)).toEqual([{}]);
});

test("a booked stay is out only between its days, with no job run", async () => {
  const { call, edit, wait, prints } = await withPrints();
  await edit(prints[0], { temporaryLocations: [{ place: "Fair", dateIn: "2030-06-02", dateOut: "2030-06-03" }] });
  const totals = [];
  for (let day = 0; day < 3; day++, wait(86_400)) totals.push((await call(careApi.away)).total);
  expect(totals).toEqual([0, 1, 0]);
  expect((await call(careApi.away, { date: "2030-06-02" })).total).toBe(1);
});

test("the worklist goes by the latest examination, and leaves out the bin and other institutes", async () => {
  const { call, add, hire, items, prints } = await withPrints();
  const [good, , needed, urgent] = careApi.examine.input.shape.category.options;
  await call(careApi.examine, { ...only(...items), category: needed, date: "2030-01-01" });
  await call(careApi.examine, { ...only(prints[2]), category: urgent, note: "Mould" });
  await call(careApi.examine, { ...only(prints[1]), category: urgent, date: "2001-01-01" });
  expect(codes(await call(careApi.worklist))).toEqual(["C", "A", "B"]);
  await call(careApi.treat, { ...only(prints[2]), note: "Cleaned", category: good });
  const { rows, counts } = await call(careApi.worklist, { categories: [good] });
  expect([rows.map(({ treatedOn }) => treatedOn), counts[needed], counts[urgent]]).toEqual([["2030-06-01"], 2, 0]);

  await (await hire("editor")).call(recordsApi.remove, only(items[0]));
  expect((await call(careApi.worklist)).total).toBe(2);
  const stranger = await hire("editor", await add("institute", null, { name: "Elsewhere" }));
  expect((await stranger.call(careApi.worklist)).counts[needed]).toBe(0);
  expect(await stranger.status(careApi.examine, { ...only(prints[1]), category: good })).toBe(404);
});

test("the worklist narrows and sorts by location and by the day of the last check, and is a spreadsheet", async () => {
  const { call, add, edit, collection, items, prints } = await withPrints();
  const [good, , needed, urgent] = careApi.examine.input.shape.category.options;
  const box = await add("grouping", collection, { title: "Box", permanentLocation: "Cold store, box 10" });
  await edit(items[0], {}, { parent: box });
  await edit(prints[1], { permanentLocation: "Cold store, box 1" });
  await call(careApi.examine, { ...only(prints[0]), category: urgent, note: "Mould" });
  await call(careApi.examine, { ...only(prints[1]), category: needed, date: "2029-01-01" });
  await call(careApi.examine, { ...only(prints[2]), category: good, date: "2020-01-01" });
  await call(careApi.move, { ...only(box), place: "Studio" });
  const listed = async (wanted) => codes(await call(careApi.worklist, wanted)).join("");
  expect(await listed({ sort: "location" })).toBe("BAC");
  expect(await listed({ sort: "examined" })).toBe("CBA");
  expect(await listed({ categories: [needed, urgent] })).toBe("AB");
  expect(await listed({ location: "box 1" })).toBe("B");
  expect(await listed({ examinedBefore: "2029-01-01" })).toBe("C");
  await edit(prints[2], { shelvedIn: box });
  expect(await listed({ location: "cold sto" })).toBe("ABC");

  const sheet = file("worklist.xlsx", await call(careApi.worklistFile, { categories: [urgent] }));
  const rows = [];
  for await (const row of (await openTable(sheet)).rows()) rows.push(row.cells);
  expect(rows).toEqual([["A", "View A", urgent, "Mould", "2030-06-01", "", "Cold store, box 10", "Studio"]]);
});

test("completeness counts inherited values and those of photographs, but not a scan's size", async () => {
  const { call, add, edit, collection, items, prints } = await withPrints();
  await edit(collection, { permanentLocation: "Attic", description: "Not handed down" });
  const creators = [{ actor: await add("actor", null, { name: "A maker" }) }];
  await edit(items[0], {}, { parent: await add("grouping", collection, { creators }) });
  await edit(prints[1], { creators, dimensions: [{ height: 9 }] });
  await add("digital-file", items[2], { creators, width: 4, height: 3, format: "TIFF" });
  const [row] = (await call(careApi.completeness)).rows;
  expect(row).toMatchObject({
    items: 3,
    filled: { title: 3, location: 3, description: 0, creator: 2, dimensions: 1, "file format": 1 },
  });
  const lacking = () => call(careApi.lacking, { id: collection, element: "creator" });
  expect(codes(await lacking())).toEqual(["C"]);
  await edit(collection, { creators });
  expect((await lacking()).total).toBe(0);
});

test("the register lists acquisitions, and what came with each", async () => {
  const { call, add, edit, institute, collection, prints } = await withPrints();
  const gift = await add("acquisition", institute, { code: "2030/9", contents: "A shoebox" });
  await add("acquisition", institute, { code: "2030/10" });
  for (const id of [collection, prints[1]]) await edit(id, { acquisitions: [gift] });
  expect((await call(careApi.register)).rows.map(({ view, records }) => [view.code, records])).toEqual([
    ["2030/10", 0],
    ["2030/9", 2],
  ]);
  expect(codes(await call(careApi.register, { text: "shoebox" }))).toEqual(["2030/9"]);
  expect(codes(await call(careApi.acquired, { id: gift }))).toEqual(["HV", "B"]);
});
