import { join } from "node:path";
import { expect, test } from "vitest";
import { bulkApi } from "../../../src/api/bulk.ts";
import { namesApi } from "../../../src/api/names.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { reviewApi } from "../../../src/api/review.ts";
import { searchApi } from "../../../src/api/search.ts";
import { findForeignRecords } from "../../../src/catalogue/access/shared-record-owners.ts";
import { importingAs } from "../../../src/catalogue/access/staff-writes.ts";
import { importSkos } from "../../../src/catalogue/authorities/thesauri/import.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { folderWith } from "../../catalogue/scans/support.ts";
import { staffedCatalogue } from "../../support/api.ts";

const { get, create, update, approve, remove, undo } = recordsApi;
const one = (id) => ({ selection: { ids: [id] } });
const make = async (who, kind, document, parent = null) => (await who.call(create, { kind, parent, document })).view.id;
const documentOf = async (who, id) => (await who.call(get, { id })).view.document;
const othersChanges = async (who) =>
  (await who.call(reviewApi.batches)).batches.filter(({ author }) => author === "Another institute");

async function change(who, id, elements) {
  const { revision, document } = (await who.call(get, { id })).view;
  return (await who.call(update, { id, revision, document: { ...document, ...elements } })).batch;
}

async function twoInstitutes() {
  const made = await staffedCatalogue();
  const institute = await made.add("institute", null, { name: "Hill Archive" });
  const hills = await made.add("collection", institute, { title: "Hills" });
  const owner = await made.hire("editor", made.institute, "Harbour staff");
  return { ...made, hills, owner, other: await made.hire("administrator", institute, "Hill staff") };
}

test.each([
  ["work", { title: "Town hall" }],
  ["actor", { name: "Otto Lind" }],
  ["concept", { label: "Boats" }],
])("only the institute that added a %s approves, withdraws or removes it", async (kind, document) => {
  const { owner, other } = await twoInstitutes();
  const id = await make(owner, kind, document);
  expect(await other.status(approve, one(id))).toBe(403);
  expect(await other.status(bulkApi.preview, { ...one(id), edits: [], approved: true })).toBe(403);
  await owner.call(approve, one(id));
  expect(await other.status(approve, { ...one(id), approved: false })).toBe(403);
  expect(await other.status(remove, one(id))).toBe(403);
  await owner.call(remove, one(id));
  expect(await other.status(remove, { ...one(id), removed: false })).toBe(403);
  expect([(await other.call(reviewApi.bin)).total, (await owner.call(reviewApi.bin)).total]).toEqual([0, 1]);
});

test("the owner sees another institute's change and undoes it; a user sees the owner's; nobody else sees either", async () => {
  const { owner, other, as, hills } = await twoInstitutes();
  const id = await make(owner, "actor", { name: "Otto Lind" });
  await change(owner, id, { lifeDates: "1850-1920" });
  expect(await othersChanges(other)).toEqual([]);

  await make(other, "item", { creators: [{ actor: id }] }, hills);
  const [seen] = await othersChanges(other);
  expect(seen).toMatchObject({ label: "Changed Otto Lind", mayUndo: false, shared: [{ id }] });
  expect(await other.status(undo, { id: seen.id })).toBe(404);

  const batch = await change(other, id, { name: "Renamed" });
  expect(await othersChanges(owner)).toMatchObject([{ id: batch, mayUndo: true }]);
  expect(await as.cataloguer.status(undo, { id: batch })).toBe(403);
  await owner.call(undo, { id: batch });
  expect((await documentOf(owner, id)).name).toBe("Otto Lind");
  expect(await othersChanges(owner)).toMatchObject([{ id: batch, state: "undone", mayUndo: false }]);
});

test("of a batch that holds more, the owner learns and undoes only its own part", async () => {
  const { owner, other } = await twoInstitutes();
  const ids = [await make(owner, "actor", { name: "Otto Lind" }), await make(other, "actor", { name: "A donor" })];
  const request = { selection: { ids }, edits: [{ op: "set", path: "biography", value: "Wrong" }] };
  const { seen } = await other.call(bulkApi.preview, request);
  const { batch } = await other.call(bulkApi.apply, { ...request, seen });
  expect(await othersChanges(owner)).toMatchObject([{ label: "Changed Otto Lind", count: 1 }]);
  await owner.call(undo, { id: batch });
  expect([await documentOf(owner, ids[0]), await documentOf(other, ids[1])]).toEqual([
    { name: "Otto Lind" },
    { name: "A donor", biography: "Wrong" },
  ]);
  expect(await othersChanges(owner)).toMatchObject([{ state: "undone" }]);
  expect((await other.call(undo, { id: batch })).count).toBe(1);
});

test("no history names another institute's staff, though their merge rewrites our record", async () => {
  const { owner, other, hills } = await twoInstitutes();
  const keep = await make(owner, "actor", { name: "Otto Lind" });
  const twin = await make(owner, "actor", { name: "Lind, O." });
  const item = await make(other, "item", { creators: [{ actor: twin }] }, hills);
  await owner.call(namesApi.merge, { keep, merge: [twin] });
  const answers = [await other.call(reviewApi.batches), await other.call(reviewApi.bin)];
  for (const id of [keep, twin, item])
    answers.push(await other.call(get, { id }), await other.call(reviewApi.history, { id }));
  expect(JSON.stringify(answers)).not.toContain("Harbour staff");
  expect((await othersChanges(other))[0].label).toBe("A merge changed Otto Lind");
  expect((await owner.call(get, { id: keep })).registration[0].cataloguer).toBe("Harbour staff");
});

test("a closed actor is not read, found, counted or offered by another institute", async () => {
  const { owner, other } = await twoInstitutes();
  const id = await make(owner, "actor", { name: "Zelda Quist", visibility: "members only" });
  const work = await make(owner, "work", { title: "Town hall", makers: [{ actor: id }] });
  for (const route of [get, reviewApi.history]) expect(await other.status(route, { id })).toBe(404);
  for (const query of [{ kind: "actor" }, { kind: "actor", text: "zelda" }, { kind: "work", text: "zelda" }]) {
    const totals = [
      (await other.call(searchApi.search, query)).total,
      (await owner.call(searchApi.search, query)).total,
    ];
    expect(totals).toEqual([0, 1]);
  }
  const answers = [
    await other.call(get, { id: work }),
    await other.call(reviewApi.history, { id: work }),
    await other.call(searchApi.search, { kind: "work" }),
    await other.call(searchApi.completeLink, { kinds: ["actor"], text: "ze" }),
    await other.call(searchApi.completeValue, { kind: "actor", path: "name" }),
    await other.call(namesApi.list, { kind: "actor" }),
  ];
  expect(JSON.stringify(answers)).not.toContain("Zelda");
});

test("an institute that used an actor before it was closed keeps the name alone, and can still save", async () => {
  const { owner, other, hills } = await twoInstitutes();
  const id = await make(owner, "actor", { name: "Zelda Quist", biography: "Secret life" });
  const item = await make(other, "item", { creators: [{ actor: id }] }, hills);
  await change(owner, id, { visibility: "contacts only" });
  await change(other, item, { title: "Hill" });
  const { linked } = (await other.call(get, { id: item })).view;
  expect(linked[id]).toEqual({ id, kind: "actor", label: "Zelda Quist", document: {} });
  expect(await othersChanges(other)).toMatchObject([{ label: "Changed Zelda Quist", shared: [] }]);
});

test("a thesaurus adopts another institute's draft term without approving it", async () => {
  const { catalogue, owner, other } = await twoInstitutes();
  const id = await make(owner, "concept", { label: "Slipways", type: "subject" });
  const skos = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
    <https://example.org/1> a skos:Concept ; skos:prefLabel "Slipways"@en .`;
  const file = join(await folderWith({ "terms.ttl": skos }), "terms.ttl");
  const staff = { catalogue, user: other.user };
  const guarded = importingAs(staff);
  await importSkos(guarded, file, { othersAmong: (terms) => findForeignRecords(staff, terms) });
  const { view } = await owner.call(get, { id });
  expect([view.document.uri, view.approved]).toEqual(["https://example.org/1", false]);
});

test("a thesaurus merges the loading institute's duplicate terms, and leaves another institute's", async () => {
  const { catalogue, owner, other } = await twoInstitutes();
  const term = (by, label) => make(by, "concept", { label, type: "subject" });
  const ids = [await term(other, "Slipways"), await term(owner, "Slips"), await term(other, "Ways")];
  const skos = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
    <https://example.org/1> a skos:Concept ; skos:prefLabel "Slipways"@en ; skos:altLabel "Slips"@en, "Ways"@en .`;
  const file = join(await folderWith({ "terms.ttl": skos }), "terms.ttl");
  const staff = { catalogue, user: other.user };
  const load = () => importSkos(importingAs(staff), file, { othersAmong: (terms) => findForeignRecords(staff, terms) });
  expect((await load()).thesaurus.adopted).toBe(2);
  expect((await load()).batch).toBeNull();
  const records = await Promise.all(ids.map((id) => getRecord(catalogue, id)));
  expect(records.map(({ removed }) => removed)).toEqual([false, false, true]);
  expect(records[1].revision).toBe(1);
});
