import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { setApproved } from "../../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { importingCatalogue, picture } from "../../support/importing.ts";
import { file } from "../../support/scratch.ts";

const approve = { approve: true };

async function publishing() {
  const made = await importingCatalogue();
  const shown = async () => (await made.visitor.search({ kinds: ["item"] })).hits.map(({ title }) => title).sort();
  return { ...made, shown };
}

test("an unmapped column holds its doubtful rows back, until it is mapped as harmless", async () => {
  const { load, shown, byCode } = await publishing();
  const lines = ["code,title,Status", "P1,Quay,scanned", "P2,Mill,pending", "P3,Yard,do not publish"];
  const report = await load(lines, approve);
  expect(await shown()).toEqual(["Quay"]);
  expect(report.heldBack).toBe(2);
  expect(report.heldByColumn).toEqual([
    { source: "plates.csv", column: "Status", rows: 2, firstRow: 3, example: "pending" },
  ]);
  expect(report.problems).toMatchObject([{ field: "Status", message: expect.stringMatching(/2 rows.*"harmless"/) }]);

  const mapping = { columns: { ...report.mappings[0].mapping.columns, Status: "harmless" } };
  expect((await load(lines, { ...approve, mapping })).problems).toEqual([]);
  expect(await shown()).toEqual(["Mill", "Quay", "Yard"]);
  expect((await byCode("P2")).document.unmapped).toEqual([{ column: "Status", value: "pending" }]);
});

test.each([
  ["visibility", "open", "restricted"],
  ["Status", "published", "with the family"],
  ["Xk", "public", "private"],
  ["Web?", "x", ""],
  ["Access", "yes", "no"],
  ["Notes", "torn corner", "Torn. Not for publication."],
  ["E.1.1.4", "approved", "not approved"],
  ["Status of the record", "approved", "not approved"],
  ["E.1.3.1", "no", "yes"],
  ["Presence of access restrictions", "no", "yes"],
])("under %s, %j is public and %j is not", async (header, open, closed) => {
  const { load, shown } = await publishing();
  await load([`code,title,${header}`, `P1,Quay,${open}`, `P2,Mill,${closed}`], { ...approve, profile: "sepiades" });
  expect(await shown()).toEqual(["Quay"]);
});

test("every column that is mapped to publish must say yes", async () => {
  const { load, shown } = await publishing();
  const mapping = { columns: { title: "title", Editor: "publish", Family: "publish" } };
  await load(["title,Editor,Family", "Quay,yes,tak", "Mill,yes,no"], { ...approve, mapping });
  expect(await shown()).toEqual(["Quay"]);
});

test.each(["Embargo end date", "Embargo expiry", "Release date", "Openbaar vanaf"])(
  "%s is an embargo",
  async (header) => {
    const { load, shown, byCode } = await publishing();
    await load([`code,title,${header}`, "P1,Quay,2001-01-01", "P2,Mill,2099-01-01"], approve);
    expect(await shown()).toEqual(["Quay"]);
    expect((await byCode("P2")).document.restrictions).toEqual([{ effect: "hide record", until: "2099-01-01" }]);
  },
);

test.each([
  ["embargo until", "31/12/30"],
  ["item.restrictions.effect,item.restrictions.until", "hide record,31/12/30"],
])("the pictures' century does not end %s", async (headers, cells) => {
  const { load, shown, byCode } = await publishing();
  await load([`code,title,date,${headers}`, `P1,Quay,24/05/23,${cells}`], { ...approve, century: 1900 });
  expect((await byCode("P1")).date.edtf).toBe("1923-05-24");
  expect(await shown()).toEqual([]);
});

test("an item with nothing to show stays a draft until its columns are mapped", async () => {
  const { load, shown } = await publishing();
  const lines = ["Xk,Xq", "a1,Cais"];
  const report = await load(lines, approve);
  expect(report.problems.at(-1).message).toContain("no public value and no picture");
  await load(lines, approve);
  expect(await shown()).toEqual([]);
  await load(lines, { ...approve, mapping: { columns: { Xq: "title" } } });
  expect(await shown()).toEqual(["Cais"]);
});

test("what another format leaves unmapped is judged too", async () => {
  const { catalogue, shown } = await publishing();
  const record = (title, status) =>
    `<dc><dc:identifier>${title}</dc:identifier><dc:title>${title}</dc:title><x:status>${status}</x:status></dc>`;
  const namespaces = 'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:x="urn:example"';
  const path = file("list.xml", `<list ${namespaces}>${record("Quay", "done")}${record("Mill", "draft")}</list>`);
  const report = await importFiles(catalogue, [path], approve);
  expect(report.heldByColumn).toMatchObject([{ column: "x:status", rows: 1 }]);
  expect(await shown()).toEqual(["Quay"]);
  await importFiles(catalogue, [path], { ...approve, mapping: { columns: { "x:status": "harmless" } } });
  expect(await shown()).toEqual(["Mill", "Quay"]);
});

const HEADERS = "code,title,Publish,Restriction,Status";
const OPEN = [HEADERS, "P1,Mill,yes,,", "P2,Quay,yes,,", "P3,Yard,yes,,"];
const CLOSED = [HEADERS, "P1,Mill,no,,", "P2,Quay,yes,Do not publish,", "P3,Yard,yes,,withdrawn"];

test.each([approve, {}])("a second import with %j withdraws the rows that it closes", async (options) => {
  const { load, shown, catalogue } = await publishing();
  await load(OPEN, approve);
  expect(await load(CLOSED, { ...options, dryRun: true })).toMatchObject({ withdrawn: 3, batch: null });
  const report = await load(CLOSED, options);
  expect(report).toMatchObject({ updated: 3, withdrawn: 3 });
  expect(await shown()).toEqual([]);
  expect(await load(CLOSED, options)).toMatchObject({ unchanged: 3, withdrawn: 0 });
  await undoBatch(catalogue, report.batch);
  expect(await shown()).toEqual(["Mill", "Quay", "Yard"]);

  await load(CLOSED, options);
  await load(OPEN, approve);
  expect(await shown()).toEqual(["Mill", "Quay", "Yard"]);
});

test("a person's approval of a held row stands until what holds it changes", async () => {
  const { load, shown, byCode, catalogue } = await publishing();
  await load(["code,title,Status", "P1,Mill,pending"], approve);
  await setApproved(catalogue, [(await byCode("P1")).id], true);
  const report = await load(["code,title,Status", "P1,Old mill,pending"], approve);
  expect(report.problems).toMatchObject([{ row: 2, message: expect.stringContaining("approved in the catalogue") }]);
  expect(await shown()).toEqual(["Old mill"]);
  expect((await load(["code,title,Status", "P1,Old mill,confidential"])).withdrawn).toBe(1);
  expect(await shown()).toEqual([]);
});

async function folderOf(...paths) {
  const folder = join(dirname(file("note.txt", "")), "scans");
  for (const [at, path] of paths.entries()) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), await picture({ r: at * 12, g: 0, b: 0 }));
  }
  return folder;
}

test("bins, snapshots and caches are passed over, and folders that only sound so are not", async () => {
  const { load } = await publishing();
  const clutter = [
    ...["#recycle", "@eaDir/B1.jpg", "@Recycle", "@Recently-Snapshot/GMT+01", "$RECYCLE.BIN", "~snapshot/hourly.0"],
    ...[".zfs", "Old Previews.lrdata/0", "session/CaptureOne/Cache/Proxies", "session/Trash", ".dtrash/files"],
  ].map((folder) => `${folder}/B1_x.jpg`);
  const images = await folderOf("B1.jpg", "Trash/T.jpg", "Recycled/R.jpg", "session/s.cosessiondb", ...clutter);
  const report = await load(["code,title", "B1,Slipway"], { images, dryRun: true });
  expect(report.images).toMatchObject({ attached: 1, unmatchedFiles: ["Recycled/R.jpg", "Trash/T.jpg"] });
});

// Permissions do not stop root. A name that is not UTF-8 stops anybody, and only Linux allows one.
test.runIf(process.platform === "linux")("a subfolder that cannot be read is a warning", async () => {
  const { load, catalogue } = await publishing();
  const images = await folderOf("B1.jpg");
  mkdirSync(Buffer.concat([Buffer.from(join(images, "caf")), Buffer.from([0xe9])]));
  const beside = await load(["code,title", "B1,Slipway"], { images, dryRun: true });
  const alone = await importFiles(catalogue, [images], { dryRun: true });
  for (const report of [beside, alone]) {
    expect(report.images.attached).toBe(1);
    expect(report.problems).toMatchObject([
      { severity: "warning", message: expect.stringMatching(/caf.* cannot be read/) },
    ]);
  }
});
