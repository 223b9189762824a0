import { expect, test } from "vitest";
import { openCatalogue } from "../../../src/catalogue/catalogue.ts";
import { summariseContents } from "../../../src/catalogue/records/read/contents-summary.ts";
import {
  changesSince,
  getHistory,
  getRecord,
  toRegistrationData,
} from "../../../src/catalogue/records/read/records.ts";
import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { buildRecord, createRecord, setRemoved, updateRecord } from "../../../src/catalogue/records/write/edit.ts";
import { StaleRevision } from "../../../src/problems/refusal.ts";
import { smallCatalogue, titles } from "../../support/catalogue.ts";

test("a save on a stale revision is refused, and the first save stands", async () => {
  const { catalogue, add, collection } = await smallCatalogue();
  const id = await add("item", collection, { title: "Quay" });
  const saves = await Promise.allSettled(
    ["North quay", "South quay"].map((title) => updateRecord(catalogue, { id, revision: 1, document: { title } })),
  );
  expect(saves.map((save) => save.status)).toEqual(["fulfilled", "rejected"]);
  expect(saves[1].reason).toBeInstanceOf(StaleRevision);
  expect(await getRecord(catalogue, id)).toMatchObject({ revision: 2, document: { title: "North quay" } });
});

test("registration data and the change log fill themselves", async () => {
  const { catalogue, add, collection, wait } = await smallCatalogue();
  const id = await add("item", collection, { title: "Quay" }, false);
  wait(90);
  await updateRecord(catalogue, { id, revision: 1, approved: true }, { author: "editor" });
  expect(toRegistrationData(await getHistory(catalogue, id))).toEqual([
    { date: "2030-06-01", time: "12:00:00", cataloguer: "tester", status: "not approved" },
    { date: "2030-06-01", time: "12:01:30", cataloguer: "editor", status: "approved" },
  ]);
  const log = await changesSince(catalogue);
  expect(log.map(({ kind, revision }) => `${kind} ${revision}`)).toEqual([
    "institute 1",
    "collection 1",
    "item 1",
    "item 2",
  ]);
  expect(await changesSince(catalogue, log[2].change)).toEqual([log[3]]);
});

test("a save that changes nothing makes no revision", async () => {
  const { catalogue, edit, collection } = await smallCatalogue();
  expect(await edit(collection, { description: " " })).toBeNull();
  expect(await getHistory(catalogue, collection)).toHaveLength(1);
});

test("a date keeps its wording, and is read again when that changes", async () => {
  const { catalogue, add, edit, collection } = await smallCatalogue();
  const id = await add("item", collection, { dates: [{ date: { text: "um 1865" } }] });
  const date = async () => (await getRecord(catalogue, id)).document.dates[0].date;
  expect(await date()).toEqual({ text: "um 1865", edtf: "1865~", earliest: "1865-01-01", latest: "1865-12-31" });
  await edit(id, { dates: [{ date: { ...(await date()), text: "Mai 1866" } }] });
  expect(await date()).toEqual({ text: "Mai 1866", edtf: "1866-05", earliest: "1866-05-01", latest: "1866-05-31" });
});

test("a control character and an impossible date are saved with a warning", async () => {
  const { catalogue, collection } = await smallCatalogue();
  const document = { title: "Harbour\u0003", dates: [{ date: { text: "31.02.1902" } }] };
  const { record, warnings } = await createRecord(catalogue, { kind: "item", parent: collection, document });
  expect(record.document).toEqual(document);
  expect(warnings).toMatchObject([
    { field: "Title", message: expect.stringContaining("U+0003") },
    { field: "Date", message: expect.stringContaining("no such day") },
  ]);
});

test("the hierarchy keeps its shape", async () => {
  const { add, edit, institute, collection } = await smallCatalogue();
  const box = await add("grouping", collection, { title: "Box" });
  const folder = await add("grouping", box, { title: "Folder" });
  await expect(edit(box, {}, { parent: folder })).rejects.toThrow("cannot stand under itself");
  await expect(add("item", institute, {})).rejects.toThrow("must stand under: collection or grouping");
  await expect(add("item", box, { subjects: [box] })).rejects.toThrow("is not the id of any concept");
  const item = await add("item", folder, {});
  const negative = await add("photograph", item, {});
  const print = await add("photograph", item, { source: negative });
  await expect(edit(negative, { source: print })).rejects.toThrow("cannot be made from itself");
});

test("a step is whole or absent", async () => {
  const { catalogue, staff, collection } = await smallCatalogue();
  const good = buildRecord({ kind: "item", parent: collection, document: { title: "Good" } });
  const bad = buildRecord({ kind: "item", parent: "nowhere", document: {} });
  await expect(new Batch(catalogue, { kind: "bulk edit", label: "Two" }).finish([good, bad])).rejects.toThrow("parent");
  expect(await titles(staff, "")).toEqual([]);
});

test("children show inherited values with their origin, and do not hold them", async () => {
  const { add, edit, staff, collection } = await smallCatalogue();
  const actor = await add("actor", null, { name: "Studio North" });
  await edit(collection, { creators: [{ actor }], permanentLocation: "Vault", copyright: { statement: "Ask us" } });
  const album = await add("grouping", collection, { title: "Album", permanentLocation: "Shelf 4" });
  const item = await add("item", collection, { title: "Quay", copyright: { present: false } });
  await add("photograph", item, { code: "N1" });
  await add("photograph", item, { code: "P1", shelvedIn: album });

  const view = await staff.view(item);
  expect(view).toMatchObject({ code: "N1", creators: [{ actor }], copyright: { present: false } });
  expect(view.document.creators).toBeUndefined();
  expect(view.inheritedFrom.creators.label).toBe("Harbour views");
  expect(view.physicalImages.map((image) => image.inherited.permanentLocation)).toEqual(["Vault", "Shelf 4"]);
  expect(await titles(staff, { parent: album })).toEqual(["Quay"]);
  expect(await titles(staff, { parent: collection })).toEqual(["Quay"]);
});

test("structure and contents come from the children, where there are any", async () => {
  const { add, edit, staff, visitor, collection } = await smallCatalogue();
  const letters = { type: "documents", number: 12 };
  const described = { structure: "Two boxes", contents: [{ type: "photographic materials", number: 500 }, letters] };
  await edit(collection, described);
  const outline = async (reader) => summariseContents(reader, await reader.view(collection));
  expect(await outline(staff)).toEqual(described);

  await add("item", await add("grouping", collection, { title: "Ships" }), {});
  await add("item", await add("grouping", collection, { title: "Wrecks" }, false), {});
  const counted = (number) => [{ type: "photographic materials", number, status: "exact" }, letters];
  expect(await outline(staff)).toEqual({ structure: "Ships\nWrecks", contents: counted(2) });
  expect(await outline(visitor)).toEqual({ structure: "Ships", contents: counted(1) });
});

test("the bin takes a whole branch and gives it back, but no name that is in use", async () => {
  const { catalogue, add, staff, collection } = await smallCatalogue();
  const subject = await add("concept", null, { label: "boats" });
  await add("item", collection, { title: "Quay", subjects: [subject] });
  await expect(setRemoved(catalogue, [subject], true)).rejects.toThrow("still used");
  await setRemoved(catalogue, [collection], true);
  expect(await titles(staff, "")).toEqual([]);
  await setRemoved(catalogue, [collection], false);
  expect(await titles(staff, "boats")).toEqual(["Quay"]);
});

test("search follows what another connection writes", async () => {
  const { catalogue, visitor, collection } = await smallCatalogue();
  expect(await titles(visitor, "quay")).toEqual([]);
  const other = await openCatalogue(catalogue.address);
  await createRecord(other, { kind: "item", parent: collection, approved: true, document: { title: "Quay" } });
  await other.close();
  expect(await titles(visitor, "quay")).toEqual(["Quay"]);
});
