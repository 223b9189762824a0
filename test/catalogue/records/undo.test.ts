import { expect, test } from "vitest";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { buildRecord } from "../../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { smallCatalogue, titles } from "../../support/catalogue.ts";

/** One batch that makes a subject, a grouping and two items with a photograph each. */
async function withBatch() {
  const made = await smallCatalogue();
  const subject = buildRecord({ kind: "concept", document: { label: "boats" } });
  const box = buildRecord({ kind: "grouping", parent: made.collection, document: { title: "Box" } });
  const items = ["Quay", "Crane"].map((title) =>
    buildRecord({ kind: "item", parent: box.id, document: { title, subjects: [subject.id] } }),
  );
  const prints = items.map((item) =>
    buildRecord({ kind: "photograph", parent: item.id, document: { code: item.document.title } }),
  );
  const batch = await new Batch(made.catalogue, { kind: "import", label: "Two" }).finish([
    subject,
    box,
    ...items,
    ...prints,
  ]);
  return { ...made, batch, subject: subject.id, quay: items[0].id };
}

test("undo takes away what a batch made, and undoing the undo brings it back", async () => {
  const { catalogue, staff, batch } = await withBatch();
  const report = await undoBatch(catalogue, batch);
  expect(report).toMatchObject({ removed: 6, reverted: 0 });
  expect(await titles(staff, { kinds: ["item", "grouping", "concept"] })).toEqual([]);
  expect((await undoBatch(catalogue, batch)).batch).toBeNull();
  await undoBatch(catalogue, report.batch);
  expect(await titles(staff, "boats")).toEqual(["Crane", "Quay"]);
});

test("undo of an edit leaves later changes to other elements", async () => {
  const { catalogue, edit, quay } = await withBatch();
  const batch = await edit(quay, { title: "Wrong", comments: "Check" });
  await edit(quay, { description: "At low tide" });
  await undoBatch(catalogue, batch);
  expect((await getRecord(catalogue, quay)).document).toEqual({
    title: "Quay",
    description: "At low tide",
    subjects: [expect.any(String)],
  });
});

test("undo refuses to lose later work, unless told to keep it", async () => {
  const { catalogue, staff, edit, batch, quay } = await withBatch();
  await edit(quay, { description: "At low tide" });
  await expect(undoBatch(catalogue, batch)).rejects.toThrow(/Quay .*edited since/);
  expect(await titles(staff, "")).toEqual(["Crane", "Quay"]);

  expect((await undoBatch(catalogue, batch, { keepLaterEdits: true })).kept).toHaveLength(1);
  expect((await staff.search({ text: "boats" })).hits).toMatchObject([{ title: "Quay", code: "Quay" }]);
});

test("batches undo in reverse order, however they overlap", async () => {
  const { catalogue, staff, edit, batch, quay } = await withBatch();
  const [first, second] = [await edit(quay, { title: "One" }), await edit(quay, { title: "Two" })];
  await expect(undoBatch(catalogue, first)).rejects.toThrow("title changed since");
  for (const each of [second, first, batch]) await undoBatch(catalogue, each);
  expect(await titles(staff, "")).toEqual([]);
});

test("a term that later records share stays", async () => {
  const { catalogue, staff, add, collection, batch, subject } = await withBatch();
  await add("item", collection, { title: "Ferry", subjects: [subject] });
  await undoBatch(catalogue, batch);
  expect(await titles(staff, "boats")).toEqual(["Ferry"]);
});

test("an item that has since been given a physical image is later work", async () => {
  const { catalogue, add, batch, quay } = await withBatch();
  await add("digital-file", quay, { code: "scan" });
  await expect(undoBatch(catalogue, batch)).rejects.toThrow("later work stands under it");
});
