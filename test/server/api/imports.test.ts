import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import sharp from "sharp";
import { expect, test, vi } from "vitest";
import { importLimits, importsApi } from "../../../src/api/imports.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { reviewApi } from "../../../src/api/review.ts";
import { importingAs } from "../../../src/catalogue/access/staff-writes.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { jobServicesOf } from "../../../src/catalogue/import/jobs/services.ts";
import { addSessionFile } from "../../../src/catalogue/import/jobs/session-files.ts";
import { sweepImportSessions } from "../../../src/catalogue/import/jobs/sessions.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { WorkbookZip } from "../../../src/formats/table/read/xlsx/zip.ts";
import { xlsxChunks } from "../../../src/formats/table/write/xlsx.ts";
import { captioned, folderWith } from "../../catalogue/scans/support.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { titles } from "../../support/catalogue.ts";
import { plainScan } from "../../support/plain-scan.ts";

// Each task starts a process, which compiles the sources.
vi.setConfig({ testTimeout: 300_000 });

/** Uploads files as a person, and gives ways to take the import further. */
async function begin(person, files, choices = {}) {
  const { id } = await person.call(importsApi.begin);
  for (const [name, content] of Object.entries(files))
    await person.call(importsApi.addFile, { id, name }, Buffer.from(content));
  await person.call(importsApi.choose, { id, choices });
  async function ended() {
    await expect
      .poll(async () => (await person.call(importsApi.get, { id })).working, { timeout: 100_000 })
      .toBe(false);
    return person.call(importsApi.get, { id });
  }
  const perform = (task, more = {}) => person.call(importsApi.start, { id, task, ...more }).then(ended);
  return { id, ended, perform, run: () => perform("check").then(() => perform("run")) };
}

const tableFile = async (text) => join(await folderWith({ "t.csv": text }), "t.csv");

test("a cataloguer corrects the mapping, checks, imports while another saves, and undoes", async () => {
  const { as, staff, visitor, collection } = await staffedCatalogue();
  const table =
    "Inv. no.;Spalte X;Photographer;Date;Donor\nP1;Quay;Anna Example;3/4/1902;B. Giver\nP2;Tower;;31.02.1902;\n";
  const files = { "gift/plates.csv": table, "gift/P1.jpg": await plainScan(), "gift/Z9.jpg": await plainScan(90) };
  const columns = { "Inv. no.": { to: "reference code" }, "Spalte X": { to: "title" } };
  const { id, perform, ended } = await begin(as.cataloguer, files, { collection, columns });

  const survey = await as.cataloguer.call(importsApi.survey, { id });
  expect(survey).toMatchObject({ sort: "table", file: "gift/plates.csv", rows: 2, scans: 2 });
  expect(survey.columns[1]).toMatchObject({ samples: ["Quay", "Tower"], proposed: { to: "keep" } });
  expect(survey.columns.map(({ shortDates }) => shortDates)).toEqual([false, false, false, true, false]);
  expect(await as.cataloguer.status(importsApi.start, { id, task: "run" })).toBe(400);

  const { outcome } = await perform("check");
  expect(outcome).toMatchObject({ created: 2, scans: { attached: 1 }, unmatchedFiles: ["Z9.jpg"] });
  expect(outcome.problems).toContainEqual(expect.objectContaining({ row: 3, field: "Date" }));
  expect(await titles(staff, "")).toEqual([]);

  await as.cataloguer.call(importsApi.start, { id, task: "run" });
  await as.editor.call(recordsApi.create, { kind: "item", parent: collection, document: { title: "Meanwhile" } });
  expect(await as.cataloguer.status(importsApi.discard, { id })).toBe(400);
  expect(await ended()).toMatchObject({ failure: null, outcome: { created: 2, collection: { id: collection } } });
  expect((await titles(staff, "")).sort()).toEqual(["Meanwhile", "Quay", "Tower"]);
  expect(await titles(visitor, "")).toEqual([]);

  expect(await perform("undo")).toMatchObject({ failure: null, batch: null });
  expect(await titles(staff, "")).toEqual(["Meanwhile"]);
});

test("a cataloguer's import can neither approve nor lift an embargo, and an editor's can", async () => {
  const { as, visitor, collection, catalogue, staff } = await staffedCatalogue();
  const table = (until) => ({ "t.csv": `Reference code,Title,Embargo until\nP1,Quay,${until}\n` });
  await (await begin(as.editor, table("2090-01-01"), { collection, approve: true })).run();
  const { id, perform } = await begin(as.cataloguer, table(""), { collection });
  for (const choices of [{ approve: true }, { overwrite: true }])
    expect(await as.cataloguer.status(importsApi.choose, { id, choices })).toBe(403);

  const refusal = "Only an editor can lift";
  expect(await perform("check")).toMatchObject({ batch: null, failure: expect.stringContaining(refusal) });
  // The real run refuses too, as the catalogue may have changed since its dry run.
  const guarded = importingAs({ catalogue, user: as.cataloguer.user });
  await expect(importFiles(guarded, [await tableFile(table("")["t.csv"])], { collection })).rejects.toThrow(refusal);
  const [item] = (await staff.search({})).hits;
  expect((await getRecord(catalogue, item.id)).revision).toBe(1);
  expect(await titles(visitor, "")).toEqual([]);
  await (await begin(as.editor, table(""), { collection })).run();
  expect(await titles(visitor, "")).toEqual(["Quay"]);
});

test("approving all drafts leaves a row that its file holds back, which can be approved by itself", async () => {
  const { as, visitor, collection, catalogue } = await staffedCatalogue();
  const file = await tableFile("Reference code,Title,Status\nP1,Quay,published\nP2,Tower,draft\n");
  await importFiles(catalogue, [file], { collection, institute: as.editor.user.institute });
  const { records, asOf } = await as.editor.call(reviewApi.drafts, {});
  const held = records.filter(({ isHeldBack }) => isHeldBack).map(({ view }) => view);
  expect(held.map(({ code }) => code)).toEqual(["P2"]);

  expect(await as.editor.call(reviewApi.approveDrafts, { asOf })).toMatchObject({ left: 1 });
  expect(await titles(visitor, "")).toEqual(["Quay"]);
  await as.editor.call(recordsApi.approve, { selection: { ids: [held[0].id] } });
  expect((await titles(visitor, "")).sort()).toEqual(["Quay", "Tower"]);
});

test("publishing many leaves a row that its file holds back, which can be published by itself", async () => {
  const { as, visitor, collection, catalogue, staff } = await staffedCatalogue();
  const file = await tableFile("Reference code,Title,Status\nP1,Quay,published\nP2,Tower,draft\n");
  await importFiles(catalogue, [file], { collection, institute: as.editor.user.institute });
  const publish = (selection) => as.editor.call(recordsApi.publish, { selection });
  const { hits } = await staff.search({});

  const result = await publish({ ids: hits.map(({ id }) => id) });
  expect(await titles(visitor, "")).toEqual(["Quay"]);
  expect(result).toMatchObject({ count: 1, heldBack: 1 });
  expect(await publish({ query: { within: collection } })).toMatchObject({ batch: null, heldBack: 1 });
  await publish({ ids: [hits.find(({ code }) => code === "P2").id] });
  expect((await titles(visitor, "")).sort()).toEqual(["Quay", "Tower"]);
});

test("a cataloguer's dry run takes rows that stand under, and name, what its earlier steps would have made", async () => {
  const { as, catalogue } = await staffedCatalogue();
  const { user } = as.cataloguer;
  const rows = Array.from({ length: 501 }, (_, n) => `P${n},Anna Example,B. Giver`);
  const path = await tableFile(["Reference code,Creator,Donor", ...rows].join("\n"));
  const options = { collection: "New", institute: user.institute, dryRun: true };
  const guarded = importingAs({ catalogue, user });
  expect(await importFiles(guarded, [path], options)).toMatchObject({ created: 501, batch: null });
});

test("scans alone become drafts in the user's own institute, and a damaged one is named", async () => {
  const { add, hire, staff, collection } = await staffedCatalogue();
  const other = await add("institute", null, { name: "Hill Archive" });
  const files = { "Album/1.jpg": await plainScan(), "Album/torn.jpg": "no picture" };
  const { outcome } = await (await begin(await hire("editor", other), files)).run();
  expect(outcome).toMatchObject({ created: 1, errors: 1, collection: { label: "Album" } });
  expect(outcome.problems[0].message).toContain("torn.jpg");
  const { hits } = await staff.search({});
  expect(hits.map(({ approved, ancestors }) => [approved, ancestors[0].id])).toEqual([[false, other]]);
  expect((await staff.search({ within: collection })).total).toBe(0);
});

test("a thesaurus is told by its content and loaded by an editor", async () => {
  const { as, staff } = await staffedCatalogue();
  const skos = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
    <https://example.org/1> a skos:Concept ; skos:prefLabel "Slipways"@en .`;
  const { id, run } = await begin(as.editor, { "terms.ttl": skos });
  expect((await as.editor.call(importsApi.survey, { id })).sort).toBe("thesaurus");
  expect(await run()).toMatchObject({ failure: null, outcome: { created: 1 } });
  expect((await staff.search({ kinds: ["concept"], text: "slipways" })).total).toBe(1);
});

test("each target says who sees it, and a refusal speaks of controls and not of the server's paths", async () => {
  const { as, catalogue } = await staffedCatalogue();
  const { id } = await begin(as.cataloguer, { "t.csv": "Title\nQuay\n" });
  const targets = await as.cataloguer.call(importsApi.targets, { id });
  const shown = (name) => targets.find((target) => target.name === name).shown;
  expect(["title", "file", "photograph.notches"].map(shown)).toEqual(Array(3).fill("public"));
  const closed = ["keep", "donor", "comments", "permanent location", "item.comments", "acquisition.code"];
  expect(closed.map(shown)).toEqual(Array(6).fill("staff"));
  const { failure } = await as.cataloguer.call(importsApi.survey, { id, headerRow: 9 });
  expect(failure).toContain('"Row of the headers"');
  expect(failure).not.toContain(catalogue.folder);
});

test("an upload stays in its folder and within the limits, is its owner's alone, and is swept when abandoned", async () => {
  const { as, catalogue } = await staffedCatalogue();
  const { id } = await begin(as.cataloguer, { "a/t.csv": "Title\nQuay\n" });
  for (const name of ["../x.csv", "/x.csv", "a/../../x.csv", "..\\x.csv", "a\0.csv", "a", "a/t.csv/x", "x".repeat(300)])
    expect([name, (await as.cataloguer.send(importsApi.addFile, { id, name }, Buffer.from("x"))).status]).toEqual([
      name,
      400,
    ]);
  expect(await as.administrator.status(importsApi.get, { id })).toBe(404);

  const send = (limits) =>
    addSessionFile({ catalogue, user: as.cataloguer.user }, { id, name: "big.tif" }, [Buffer.alloc(50)], {
      ...importLimits,
      ...limits,
    });
  await expect(send({ fileBytes: 49 })).rejects.toThrow("big.tif is over the limit");
  await expect(send({ bytes: 55 })).rejects.toThrow("big.tif is over the limit");
  await expect(send({ files: 1 })).rejects.toThrow("big.tif was not added");
  await as.cataloguer.call(importsApi.addFile, { id, name: "a\\t.csv" }, Buffer.from("Title\n"));

  async function keptAfterSweep() {
    await sweepImportSessions(catalogue.store);
    return [(await as.cataloguer.call(importsApi.list)).imports, readdirSync(join(catalogue.folder, "imports")).length];
  }
  expect(await keptAfterSweep()).toMatchObject([[{ files: 1, bytes: 6 }], 1]);
  await catalogue.store.write((db) => db.updateTable("tasks").set({ touched_at: 1 }).execute());
  expect(await keptAfterSweep()).toEqual([[], 0]);
});

const findingAid = `<ead><eadheader><eadid>a</eadid></eadheader><archdesc level="collection">
  <did><unittitle>Docks</unittitle></did>
  <dsc><c level="item"><did><unittitle>Quay</unittitle></did></c></dsc></archdesc></ead>`;

test.each([
  ["plates.xlsx", () => buffer(xlsxChunks(["code", "title"], [["P1", "Quay"]]))],
  ["plates.mrk", () => "=LDR  00000nkm a2200000 a 4500\n=001  1\n=245  00$aQuay.\n"],
  ["aid.xml", () => findingAid],
])("%s comes in through the wizard", async (name, content) => {
  const { as, staff } = await staffedCatalogue();
  const { id, run } = await begin(as.cataloguer, { [name]: await content() });
  expect(await as.cataloguer.call(importsApi.survey, { id })).toMatchObject({ file: name });
  expect(await run()).toMatchObject({ failure: null });
  expect(await titles(staff, "")).toEqual(["Quay"]);
});

test("an uploaded table is read outside the server, and one that is too wide is refused", async () => {
  const { as } = await staffedCatalogue();
  const line = (width) => `${Array.from({ length: width }, (_, at) => `c${at}`).join()}\n`;
  const { id } = await begin(as.cataloguer, { "wide.csv": line(16_385).repeat(2) });
  // The readers of this process would open the file through this.
  const opening = vi.spyOn(WorkbookZip, "open");
  const { failure } = await as.cataloguer.call(importsApi.survey, { id });
  expect(failure).toMatch(/^wide.csv row 1: more than 16,384 columns.*"Separator"/);
  expect(opening).not.toHaveBeenCalled();
  opening.mockRestore();
});

test("the preview shows a row through the gate, with its scan's own text, and writes nothing", async () => {
  const { as, staff, catalogue } = await staffedCatalogue();
  const table = "Code,Wat,Donor,Embargo until\nP1,Quay <b>,B. Giver,\nP2,Tower,,2090-01-01\n";
  const scan = await captioned(sharp(await plainScan()), { rights: "© Scan Bureau" }).toBuffer();
  const { id } = await begin(as.cataloguer, { "t.csv": table, "scans/P1_a.jpg": scan });
  const columns = { Wat: { to: "title" } };
  const preview = (choices, position = 0) => as.cataloguer.call(importsApi.preview, { id, choices, position });

  expect((await preview({ columns })).html).not.toContain("Scan Bureau");
  const first = await preview({ columns, takeEmbeddedRights: true });
  expect(first).toMatchObject({ row: 2, state: "shown", hasNext: true, picture: "scans/P1_a.jpg" });
  expect(first.html).toMatch(/^(?=.*Quay &lt;b&gt;)(?=.*Scan Bureau)(?!.*Giver)/s);
  const changed = await preview({
    columns: { Wat: { to: "keep" } },
    takeEmbeddedRights: true,
    skipEmbedded: ["rights=© Scan Bureau"],
  });
  expect(changed.html).not.toMatch(/Quay|Scan Bureau/);
  expect(changed.embedded).toEqual([{ field: "rights", value: "© Scan Bureau", items: 1, skipped: true }]);
  expect(await preview({ columns }, 9)).toMatchObject({ position: 1, state: "hidden", html: null, hasNext: false });
  expect(await as.editor.status(importsApi.preview, { id, choices: {} })).toBe(404);
  expect(await titles(staff, "")).toEqual([]);
  await jobServicesOf(catalogue).previews.stop();
});

test("the workbench downloads no picture from a private address", async () => {
  let requests = 0;
  const server = createServer((_, reply) => reply.end(String(++requests))).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { as, collection } = await staffedCatalogue();
  const files = {
    "t.json": JSON.stringify([{ title: "Quay", link: `http://127.0.0.1:${server.address().port}/a.jpg` }]),
  };
  const choices = { collection, fetchImages: true, columns: { link: { to: "image address" } } };
  const { outcome } = await (await begin(as.cataloguer, files, choices)).run().finally(() => server.close());
  expect(outcome).toMatchObject({ created: 1, errors: 1 });
  expect(JSON.stringify(outcome.problems)).toContain("private network");
  expect(requests).toBe(0);
});
