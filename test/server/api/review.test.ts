import { expect, test } from "vitest";
import { recordsApi } from "../../../src/api/records.ts";
import { reviewApi } from "../../../src/api/review.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { buildRecord } from "../../../src/catalogue/records/write/edit.ts";
import { staffedCatalogue } from "../../support/api.ts";

test("history says in words what changed, and restores a description but no openness", async () => {
  const { as, add, edit, collection, catalogue } = await staffedCatalogue();
  const boats = await add("concept", null, { label: "Boats" });
  const id = await add("item", collection, { title: "Quay" });
  await edit(id, { title: "Harbour", subjects: [boats], restrictions: [{ effect: "hide record" }] });
  const { versions } = await as.cataloguer.call(reviewApi.history, { id });
  expect(versions.map(({ revision, restorable }) => `${revision} ${restorable}`)).toEqual(["2 false", "1 true"]);
  expect(versions[0].differences).toEqual([
    { label: "Title", before: "Quay", after: "Harbour" },
    { label: "Subjects", before: "", after: "Boats" },
    { label: "Restrictions", before: "", after: "hide record" },
  ]);
  expect(await as.cataloguer.status(reviewApi.restore, { id, to: 1, revision: 2 })).toBe(403);
  expect(await as.editor.status(reviewApi.restore, { id, to: 1, revision: 1 })).toBe(409);
  await edit(id, {}, { approved: false });
  await as.editor.call(reviewApi.restore, { id, to: 1, revision: 3 });
  const { approved, document } = await getRecord(catalogue, id);
  expect([approved, document]).toEqual([false, { title: "Quay" }]);

  await as.editor.call(recordsApi.remove, { selection: { ids: [boats] } });
  const refused = await as.editor.send(reviewApi.restore, { id, to: 2, revision: 4 });
  expect(refused.body.message).toMatch(/"Boats", which is in the bin/);
  expect(await as.contributor.status(reviewApi.history, { id })).toBe(404);
});

test("recent changes mark what was undone or cut off, and name the later work in an undo's way", async () => {
  const { as, add, edit, wait, collection, catalogue } = await staffedCatalogue();
  const id = await add("item", collection, { title: "Quay" });
  const batch = await edit(id, { title: "Harbour", description: "Boats" });
  await edit(id, { title: "Port" });
  expect(await as.editor.call(reviewApi.laterEdits, { id: batch })).toMatchObject({ total: 1, records: [{ id }] });
  const undo = await as.editor.call(recordsApi.undo, { id: batch, keepLaterEdits: true });
  const cutOff = new Batch(catalogue, { kind: "import", label: "plates.csv" });
  await cutOff.writeStep([buildRecord({ kind: "item", parent: collection, document: {} })]);
  const stateOf = async (wanted) =>
    (await as.editor.call(reviewApi.batches)).batches.find((each) => each.id === wanted).state;
  expect([await stateOf(cutOff.id), await stateOf(batch)]).toEqual(["running", "undone"]);
  wait(600);
  await as.editor.call(recordsApi.undo, { id: undo.batch });
  expect([await stateOf(cutOff.id), await stateOf(batch)]).toEqual(["interrupted", "finished"]);
  const { batches, more } = await as.cataloguer.call(reviewApi.batches, { limit: 2 });
  expect([batches.map(({ mayUndo }) => mayUndo), more]).toEqual([[false, false], true]);
});

test("the bin lists the top of what was removed, and no list shows another institute's records", async () => {
  const { as, add, hire, collection } = await staffedCatalogue();
  const box = await add("grouping", collection, { title: "Box" });
  const item = await add("item", box, { title: "Quay" }, false);
  await add("item", collection, { title: "Tower" }, false);
  await as.editor.call(recordsApi.remove, { selection: { ids: [box, item] } });
  expect(await as.cataloguer.call(reviewApi.bin)).toMatchObject({
    total: 1,
    records: [{ view: { id: box }, author: "Test editor" }],
  });
  const stranger = await hire("editor", await add("institute", null, { name: "Elsewhere" }));
  expect([(await stranger.call(reviewApi.bin)).total, (await stranger.call(reviewApi.drafts)).total]).toEqual([0, 0]);
  expect((await stranger.call(reviewApi.batches)).batches.map(({ label }) => label)).toEqual(["Added Elsewhere"]);
});

test("approving all leaves drafts that are incomplete, or newer than the list", async () => {
  const { as, add, institute, collection, visitor } = await staffedCatalogue();
  const strict = await add("collection", institute, { title: "Strict", profile: "queensland" }, false);
  const bare = await add("item", strict, {}, false);
  const quay = await add("item", collection, { title: "Quay" }, false);
  await add("photograph", quay, { code: "Q" }, false);
  const late = await add("photograph", await add("item", collection, { title: "Tower" }), { code: "T" }, false);
  const { records, asOf } = await as.editor.call(reviewApi.drafts);
  expect(records.map(({ view }) => view.id)).toEqual([strict, bare, quay, late]);
  expect(records[1].unmet.join()).toMatch(/Title/);
  const unseen = await add("item", collection, { title: "Unseen" }, false);
  await as.editor.call(reviewApi.approveDrafts, { asOf });
  const left = (await as.editor.call(reviewApi.drafts)).records.map(({ view }) => view.id);
  expect(left.filter((id) => id !== strict)).toEqual([bare, unseen]);
  expect([(await visitor.view(quay)).code, (await visitor.view(late)).code]).toEqual(["Q", "T"]);
});
