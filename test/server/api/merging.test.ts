import { expect, test } from "vitest";
import { mergingApi } from "../../../src/api/item-merge.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { importTwins } from "../../support/twins.ts";

async function merge(who, ids, more = {}) {
  const request = { selection: { ids }, into: ids[0], ...more };
  const preview = await who.call(mergingApi.preview, request);
  return { preview, ...(await who.call(mergingApi.merge, { ...request, seen: preview.seen })) };
}

test("a merge loses no value, shelves and repoints, and one undo takes it back", async () => {
  const { as, add, collection, catalogue, visitor } = await staffedCatalogue();
  const maker = await add("actor", null, { name: "Studio" });
  const album = await add("grouping", collection, { title: "Album", creators: [{ actor: maker }] });
  const one = await add("item", collection, {
    title: "Quay",
    description: "Boats.",
    references: ["A"],
    copyright: { statement: "Ours" },
  });
  const other = await add("item", album, {
    code: "B7",
    title: "Harbour",
    description: "Cranes.",
    references: ["A", "B"],
    copyright: { statement: "Theirs" },
    related: [{ record: one }],
  });
  const print = await add("photograph", other, { code: "P2" });
  const third = await add("item", collection, { title: "Tower", related: [{ record: other }] });
  const state = () =>
    Promise.all([one, other, print, third].map(async (id) => ({ ...(await getRecord(catalogue, id)), revision: 0 })));
  const before = await state();

  const { batch } = await merge(as.editor, [one, other], { choices: { title: other } });
  const [kept, gone, moved, pointing] = await state();
  expect(kept.document).toEqual({
    title: "Harbour",
    otherTitles: [{ title: "Quay" }],
    description: "Boats.\n\nCranes.",
    references: ["A", "B"],
    creators: [{ actor: maker }],
    copyright: { statement: "Ours" },
    unmapped: [{ column: 'Copyright of the merged item "Harbour"', value: "Theirs" }],
  });
  expect(gone).toMatchObject({ removed: true, document: { mergedInto: one } });
  expect(moved).toMatchObject({ parent: one, document: { shelvedIn: album, otherCodes: [{ code: "B7" }] } });
  expect(pointing.document.related).toEqual([{ record: one }]);
  expect((await visitor.successorOf(other)).id).toBe(one);
  expect(await as.editor.status(recordsApi.remove, { selection: { ids: [other] }, removed: false })).toBe(400);
  await as.editor.call(recordsApi.undo, { id: batch });
  expect(await state()).toEqual(before);
});

test.each([
  ["a draft", {}, true, {}, false],
  ["under a draft", {}, false, {}, true],
  ["hidden", {}, true, { restrictions: [{ effect: "hide record" }] }, true],
  ["in a hidden box", { restrictions: [{ effect: "hide record", until: "2040-01-01" }] }, true, {}, true],
])("the words and images of an item that is %s do not become public", async (_, boxed, boxApproved, own, approved) => {
  const { as, add, collection, visitor } = await staffedCatalogue();
  const box = await add("grouping", collection, { title: "Box", ...boxed }, boxApproved);
  const shown = await add("item", collection, { title: "Quay" });
  const unseen = await add("item", box, { description: "Private", ...own }, approved);
  const print = await add("photograph", unseen, { code: "P" });
  await add("photograph", shown, { code: "Q" });
  expect(await as.cataloguer.status(mergingApi.preview, { selection: { ids: [shown, unseen] } })).toBe(403);
  const { preview } = await merge(as.editor, [shown, unseen]);
  expect(preview.cautions).toHaveLength(1);
  expect([(await visitor.search({ text: "private" })).total, await visitor.view(print)]).toEqual([0, undefined]);
  await as.editor.call(mergingApi.split, { id: print });
  expect([(await visitor.search({ text: "private" })).total, await visitor.view(print)]).toEqual([0, undefined]);
});

test("undoing a merge around a later edit does not publish the draft's words that stay", async () => {
  const { as, add, edit, collection, visitor } = await staffedCatalogue();
  const ids = [await add("item", collection, {}), await add("item", collection, { description: "Private" }, false)];
  const { batch } = await merge(as.editor, ids);
  await edit(ids[0], { description: "Private, corrected" });
  await as.editor.call(recordsApi.undo, { id: batch, keepLaterEdits: true });
  expect((await visitor.search({ text: "private" })).total).toBe(0);
});

test("an advisory outlasts a merge, and a change since the preview stops it", async () => {
  const { as, add, edit, collection, visitor } = await staffedCatalogue();
  const box = await add("grouping", collection, { advisory: { text: "Take care" } });
  const ids = [await add("item", collection, { advisory: { sensitive: false } }), await add("item", box, {})];
  const { seen } = await as.editor.call(mergingApi.preview, { selection: { ids } });
  await edit(ids[1], { title: "Quay" });
  expect(await as.editor.status(mergingApi.merge, { selection: { ids }, seen })).toBe(409);
  await merge(as.editor, ids);
  expect((await visitor.view(ids[0])).advisory).toEqual({ text: "Take care" });
});

test("a second import neither undoes nor repeats a merge, or the split that follows", async () => {
  const { as, catalogue, staff } = await staffedCatalogue();
  const { load, items } = await importTwins(catalogue);
  const { proposals } = await as.cataloguer.call(mergingApi.proposals);
  expect(proposals).toMatchObject([{ identical: true }]);
  const [one, other] = await items();
  await merge(as.editor, [other.id, one.id]);
  const merged = await items();
  expect(merged.map(({ physicalImages }) => physicalImages.length)).toEqual([4]);
  expect((await as.cataloguer.call(mergingApi.proposals)).total).toBe(0);
  expect(await load()).toMatchObject({ created: 0, updated: 0, skipped: 1 });
  expect(await items()).toEqual(merged);

  const { item, batch } = await as.editor.call(mergingApi.split, { id: one.physicalImages[0].id });
  expect(await staff.view(item)).toMatchObject({ id: one.id, document: one.document, approved: false });
  expect(await load()).toMatchObject({ created: 0, updated: 0, skipped: 0 });
  expect((await items()).map(({ physicalImages }) => physicalImages.length)).toEqual([2, 2]);
  await as.editor.call(recordsApi.undo, { id: batch });
  expect((await items()).map(({ physicalImages }) => physicalImages.length)).toEqual([4]);
});

test("a photograph split off with its scan takes its imported row along", async () => {
  const { as, add, catalogue, staff } = await staffedCatalogue();
  const { load, items } = await importTwins(catalogue);
  const [{ id, physicalImages }] = await items();
  expect(await as.editor.status(mergingApi.split, { id: physicalImages[0].id })).toBe(400);
  await add("photograph", id, { code: "Other" });
  expect(await as.cataloguer.status(mergingApi.split, { id: physicalImages[0].id })).toBe(403);
  const { item, count, batch } = await as.editor.call(mergingApi.split, { id: physicalImages[0].id });
  expect([count, (await staff.view(item)).title]).toEqual([2, "Quay"]);
  expect(await load()).toMatchObject({ created: 0, updated: 0 });
  await as.editor.call(recordsApi.undo, { id: batch });
  expect([(await items()).length, (await staff.view(id)).physicalImages.length]).toEqual([2, 3]);
});

test("a proposal can be dismissed, but not by another institute", async () => {
  const { as, add, hire, catalogue } = await staffedCatalogue();
  const [one, other] = (await (await importTwins(catalogue)).items()).map(({ id }) => id);
  const stranger = await hire("editor", await add("institute", null, { name: "Elsewhere" }));
  expect((await stranger.call(mergingApi.proposals)).total).toBe(0);
  expect(await stranger.status(mergingApi.dismiss, { one, other })).toBe(404);
  await as.cataloguer.call(mergingApi.dismiss, { one, other });
  expect((await as.cataloguer.call(mergingApi.proposals)).total).toBe(0);
});
