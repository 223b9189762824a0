import { expect, test } from "vitest";
import { bulkApi } from "../../../src/api/bulk.ts";
import { cardsApi } from "../../../src/api/cards.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { cardField, usualCardFields } from "../../../src/standards/card/fields.ts";
import { cardCell } from "../../../src/standards/card/values.ts";
import { staffedCatalogue } from "../../support/api.ts";

const { add, edit, as, institute, collection } = await staffedCatalogue();
const viewOf = async (id) => (await as.editor.call(recordsApi.get, { id })).view;
const save = (...cards) => as.cataloguer.call(cardsApi.edit, { cards });
const textsOf = (view, fields = usualCardFields) =>
  Object.fromEntries(fields.map((field) => [field.name, cardCell(field, view).text]));

async function looseScan(document = {}, parent = collection) {
  const item = await add("item", parent, document, false);
  return { item, scan: await add("digital-file", item, { code: "scan" }, false) };
}

const typed = {
  code: "N-12",
  title: "The quay",
  photographer: "Lind, Ada",
  date: "c. 1905",
  place: "Eastport",
  people: "Otto Berg; Mia Berg",
  subjects: "boats; nets; cranes",
  description: "Two boats; one crane.",
  process: "albumen print",
  size: "13 x 18 cm; 24 x 30 cm (image area)",
  location: "Box 4",
  rights: "CC BY 4.0; Photo: Ada Lind",
};

test("a loose scan's card reads back as typed, makes and links its photograph, and is undone as one", async () => {
  const { item, scan } = await looseScan();
  const { batch, views } = await save({ id: item, fields: typed });
  expect(textsOf(views[0])).toEqual(typed);
  const [photograph, file] = views[0].physicalImages;
  expect(photograph.document.dimensions).toEqual([
    { height: 13, width: 18, unit: "cm" },
    { part: "image area", height: 24, width: 30, unit: "cm" },
  ]);
  expect(file).toMatchObject({ id: scan, document: { source: photograph.id, status: "reproduction" } });
  expect(views[0].document.copyright.licence).toBe("https://creativecommons.org/licenses/by/4.0/");
  expect(views[0].date.earliest).toBeDefined();
  expect((await save({ id: item, fields: typed })).batch).toBe(null);

  await as.cataloguer.call(recordsApi.undo, { id: batch });
  const undone = await viewOf(item);
  expect([undone.document, ...undone.physicalImages.map((each) => each.document)]).toEqual([{}, { code: "scan" }]);
  expect(await as.editor.call(searchApi.completeLink, { kinds: ["concept"], text: "cranes" })).toEqual([]);
});

test("a title alone makes no photograph, and records in one batch share a new term", async () => {
  const items = [(await looseScan()).item, (await looseScan()).item];
  const { views, count } = await save(
    ...items.map((id, index) => ({ id, fields: { title: `No. ${index}`, subjects: "Gulls; gulls" } })),
  );
  expect([count, ...views.map(({ title, physicalImages }) => [title, physicalImages.length])]).toEqual([
    2,
    ["No. 0", 1],
    ["No. 1", 1],
  ]);
  expect(views[0].document.subjects).toHaveLength(1);
  expect(views[1].document.subjects).toEqual(views[0].document.subjects);
});

test("a corrected photographer replaces the one on the photograph, and a kept one keeps its note", async () => {
  const [wrong, printer] = [await add("actor", null, { name: "Wrong" }), await add("actor", null, { name: "A; B" })];
  const item = await add("item", collection, {}, false);
  const printing = { actor: printer, function: "printer", note: "later" };
  await add("photograph", item, { creators: [{ actor: wrong }, printing] }, false);
  const [view] = (await save({ id: item, fields: { photographer: "Right; A; B" } })).views;
  expect(view.creators).toEqual([{ actor: expect.any(String), function: "photographer" }, printing]);
  expect(textsOf(view).photographer).toBe("Right; A; B");
});

test("inherited values are shown as such and are not copied", async () => {
  const actor = await add("actor", null, { name: "Studio Holm" });
  const box = await add("grouping", collection, { title: "Box", creators: [{ actor }], permanentLocation: "Attic" });
  const { item } = await looseScan({}, box);
  const [view] = (await save({ id: item, fields: { process: "cyanotype" } })).views;
  const from = { id: box, kind: "grouping", label: "Box" };
  expect(cardCell(cardField("photographer"), view)).toMatchObject({
    text: "",
    inherited: { text: "Studio Holm", from },
  });
  expect(cardCell(cardField("location"), view).inherited).toEqual({ text: "Attic", from });
  expect(cardCell(cardField("code"), view).inherited).toEqual({ text: "scan" });
});

test("someone else's change to another field is kept, and one to the same field refuses the edit", async () => {
  const { item } = await looseScan({ title: "Old" });
  await edit(item, { description: "Theirs" });
  const retitle = { id: item, elements: { "item.title": { from: "Old", to: "Mine" } } };
  expect((await save(retitle)).views[0].document).toEqual({ title: "Mine", description: "Theirs" });
  expect((await save(retitle)).batch).toBe(null);
  await edit(item, { title: "Theirs" });
  for (const card of [retitle, { id: item, fields: { title: "Mine" }, seen: { title: "Old" } }])
    expect(await as.cataloguer.status(cardsApi.edit, { cards: [card] })).toBe(409);
});

test("one bad value refuses the whole batch and names its record", async () => {
  const [good, bad] = [(await looseScan()).item, (await looseScan({ title: "Case" })).item];
  const cards = [
    { id: good, fields: { title: "Saved?" } },
    { id: bad, fields: { "photograph.housing.size": "large" } },
  ];
  const { status, body } = await as.cataloguer.send(cardsApi.edit, { cards });
  expect([status, body.message]).toEqual([400, expect.stringMatching(/^"Case": Housing size cannot be "large"/)]);
  expect((await viewOf(good)).title).toBe(null);
});

test("a name that two people have must be chosen, unless its life dates are given", async () => {
  await add("actor", null, { name: "Jan Smit", lifeDates: "1820-1880" });
  const younger = await add("actor", null, { name: "Jan Smit", lifeDates: "1901-1970" });
  const { item } = await looseScan();
  await expect(save({ id: item, fields: { people: "Jan Smit" } })).rejects.toThrow(/Several records/);
  const [view] = (await save({ id: item, fields: { people: "Jan Smit (1901-1970)" } })).views;
  expect(view.document.names).toEqual([{ actor: younger, function: "depicted" }]);
});

test("a new photograph starts with its profile's defaults, and any element can be a field", async () => {
  const cased = await add("collection", institute, { title: "Cased", profile: "daguerreobase" }, false);
  const { item } = await looseScan({}, cased);
  const fields = { "photograph.housing.size": "9.5 x 8 x 1.5 cm", "photograph.stereo": "no" };
  const [view] = (await save({ id: item, fields })).views;
  expect(view.physicalImages[0].document).toMatchObject({
    process: "daguerreotype",
    stereo: false,
    housing: { size: { height: 9.5, width: 8, depth: 1.5, unit: "cm" } },
  });
});

test("a contributor adds and edits a card of their own, and no other", async () => {
  const { views } = await as.contributor.call(cardsApi.edit, { cards: [{ parent: collection, fields: typed }] });
  expect(textsOf(views[0]).size).toBe(typed.size);
  const { item } = await looseScan();
  expect(await as.contributor.status(cardsApi.edit, { cards: [{ id: item, fields: { title: "Mine" } }] })).toBe(404);
});

test("a bulk edit sets the card and the photograph of loose scans, with one new term", async () => {
  const ids = [(await looseScan()).item, (await looseScan()).item];
  const request = {
    selection: { ids },
    card: { subjects: { add: ["+Terns"] } },
    edits: [{ op: "set", of: "photograph", path: "inscriptions", value: "Stamp" }],
  };
  const { seen, samples } = await as.cataloguer.call(bulkApi.preview, request);
  expect(samples[0].differences).toEqual([{ label: "Subjects", before: "", after: "Terns" }]);
  await as.cataloguer.call(bulkApi.apply, { ...request, seen });
  const [photograph, scan] = (await viewOf(ids[1])).physicalImages;
  expect([photograph.document.inscriptions, scan.document.source]).toEqual(["Stamp", photograph.id]);
  const { fields } = await as.cataloguer.call(cardsApi.summary, { selection: { ids }, fields: ["subjects"] });
  expect(fields.subjects.commonest).toMatchObject([{ words: "Terns", count: 2 }]);
});
