import { expect, test } from "vitest";
import { changesSince } from "../../../src/catalogue/records/read/records.ts";
import { setRemoved } from "../../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { titles } from "../../support/catalogue.ts";
import { counts, importingCatalogue } from "../../support/importing.ts";

const header = "code,title,description,creator,Shelf mark note";
const plates = [header, "P1,Quay,Low tide,Studio North,a", "P2,Crane,At work,Studio North,b"];

test("the second and third import of a file change nothing", async () => {
  const { catalogue, load } = await importingCatalogue();
  const lines = [...plates, "P1,Same code,,,", ",No code,,,", ",No code,,,"];
  const first = await load(lines, { approve: true });
  expect(counts(first)).toEqual([5, 0, 0, 0]);
  expect(first.problems).toContainEqual(
    expect.objectContaining({ row: 4, message: expect.stringContaining("also that of row 2") }),
  );
  const log = await changesSince(catalogue);
  for (const _run of [2, 3]) expect(await load(lines, { approve: true })).toMatchObject({ batch: null, unchanged: 5 });
  expect(await changesSince(catalogue)).toEqual(log);
});

test("the file's changes come in, and a person's edits stay", async () => {
  const { load, byCode, edit } = await importingCatalogue();
  await load(plates);
  await edit((await byCode("P1")).id, { title: "North quay", comments: "Checked" });
  expect(await load(plates)).toMatchObject({ unchanged: 2, problems: [] });

  const changed = [header, "P1,Old quay,High tide,Studio North,a", "P2,Crane,,Studio North,b"];
  const report = await load(changed);
  expect(counts(report)).toEqual([0, 2, 0, 0]);
  expect(report.problems).toMatchObject([
    { row: 2, field: "Title", message: expect.stringContaining("the edit is kept") },
  ]);
  expect((await byCode("P1")).document).toMatchObject({
    title: "North quay",
    description: "High tide",
    comments: "Checked",
  });
  expect((await byCode("P2")).document.description).toBeUndefined();

  await load(changed, { overwrite: true });
  expect((await byCode("P1")).document).toMatchObject({ title: "Old quay", comments: "Checked" });
});

test("a file with fewer columns leaves the others alone", async () => {
  const { load, byCode } = await importingCatalogue();
  await load([`${header},embargo until`, "P1,Quay,Low tide,Studio North,a,2040-01-01"]);
  await load(["code,title,restrictions,Other", "P1,North quay,,x"], {}, "fixes.csv");
  expect(await byCode("P1")).toMatchObject({
    access: { record: false },
    creators: [{ function: "photographer" }],
    document: {
      title: "North quay",
      description: "Low tide",
      restrictions: [{ until: "2040-01-01" }],
      unmapped: [{ value: "a" }, { value: "x" }],
    },
  });
});

test("a corrected name or code is not made again in its old form", async () => {
  const { load, byCode, edit, staff } = await importingCatalogue();
  await load(plates);
  const view = await byCode("P1");
  await edit(view.creators[0].actor, { name: "North & Sons" });
  await edit(view.physicalImages[0].id, { code: "P1a" });
  expect(counts(await load([...plates, "P3,Ferry,,Studio North,"]))).toEqual([1, 0, 2, 0]);
  expect(await titles(staff, { kinds: ["actor"] })).toEqual(["North & Sons"]);
});

test("approving on a later import publishes, but not what a person has withdrawn or binned", async () => {
  const { catalogue, load, byCode, edit, visitor } = await importingCatalogue();
  await load(plates);
  expect(await titles(visitor, "")).toEqual([]);
  expect(counts(await load(plates, { approve: true }))).toEqual([0, 2, 0, 0]);
  expect(await titles(visitor, "p1")).toEqual(["Quay"]);

  await edit((await byCode("P1")).id, {}, { approved: false });
  await setRemoved(catalogue, [(await byCode("P2")).id], true);
  expect(counts(await load(plates, { approve: true }))).toEqual([0, 0, 1, 1]);
  expect(await titles(visitor, "")).toEqual([]);
});

test("--approve does not approve a draft collection that was there before", async () => {
  const { load, visitor } = await importingCatalogue();
  await load(plates, { collection: "Harbour" });
  const report = await load(["code,title", "P9,Ferry"], { collection: "harbour", approve: true }, "more.csv");
  expect(await titles(visitor, "")).toEqual([]);
  expect(report.problems).toMatchObject([{ message: expect.stringContaining("not approved") }]);
});

test("two files that both count from 1 do not overwrite each other", async () => {
  const { load, staff } = await importingCatalogue();
  await load(["id,title", "1,Quay"], {}, "harbour.csv");
  await load(["id,title", "1,Mill"], {}, "polder.csv");
  await load(["code,title", "P1,Crane"], { collection: "One" });
  await load(["code,title", "P1,Dyke"], { collection: "Two" });
  expect(await titles(staff, { sort: "title" })).toEqual(["Crane", "Dyke", "Mill", "Quay"]);
});

test("an undone import can be made again, and an undone update too", async () => {
  const { catalogue, load, staff } = await importingCatalogue();
  await undoBatch(catalogue, (await load(plates)).batch);
  expect((await staff.search({ kinds: ["institute", "collection", "item", "photograph", "actor"] })).total).toBe(0);
  expect(counts(await load(plates))).toEqual([2, 0, 0, 0]);

  const changed = [header, "P1,Old quay,Low tide,Studio North,a"];
  await undoBatch(catalogue, (await load(changed)).batch);
  expect(await titles(staff, "")).toEqual(["Quay", "Crane"]);
  expect(counts(await load(changed))).toEqual([0, 1, 0, 0]);
});

test("a long import reports progress, and goes back whole", async () => {
  const { catalogue, load, staff } = await importingCatalogue();
  const reports = [];
  const rows = Array.from({ length: 1200 }, (_, at) => `P${at},Plate ${at},term ${at % 7}`);
  const { batch } = await load(["code,title,subject", ...rows], { onProgress: (report) => reports.push(report) });
  expect(reports.filter(({ total }) => total === 1200).map(({ done }) => done)).toEqual([500, 1000, 1200]);
  expect((await staff.search({ kinds: ["concept"] })).total).toBe(7);
  expect((await undoBatch(catalogue, batch)).removed).toBe(2409);
});
