import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { embeddedTextLines, omittedRightsLines, problemLines } from "../../../src/cli/commands/import-report.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { titles } from "../../support/catalogue.ts";
import { plainScan } from "../../support/plain-scan.ts";
import { captioned, folderWith } from "../scans/support.ts";

test("a few missing scans come before many unread dates, and each kind takes a few lines", async () => {
  const { catalogue } = await staffedCatalogue();
  const rows = Array.from({ length: 40 }, (_, n) => `P${n},one wet day,${n > 37 ? `lost${n}.jpg` : ""}`);
  const images = await folderWith({ "t.csv": ["Reference code,Date,File", ...rows].join("\n") });
  const report = await importFiles(catalogue, [join(images, "t.csv")], { images, dryRun: true });
  expect(report.problems).toHaveLength(42);
  expect(problemLines(report)).toEqual([
    expect.stringContaining("lost38.jpg"),
    expect.stringContaining("lost39.jpg"),
    "Dates that are not understood, in Date: 40 warnings",
    expect.stringContaining("row 2, Date"),
    expect.stringContaining("39 more warnings"),
  ]);
});

test("text inside the scans is reported by value, and what is skipped stays out of the records", async () => {
  const { catalogue, staff } = await staffedCatalogue();
  const scan = async (tone) =>
    captioned(sharp(await plainScan(tone)), { rights: "© Bureau", subject: ["Scan", "Quay"] });
  const folder = await folderWith({ "1.jpg": await scan(10), "2.jpg": await scan(90) });
  const checked = await importFiles(catalogue, [folder], { dryRun: true });
  expect(embeddedTextLines(checked)[1]).toBe('  rights: "© Bureau" (2 items)');

  await expect(importFiles(catalogue, [folder], { skipEmbedded: ["right"] })).rejects.toThrow("names no text");
  await importFiles(catalogue, [folder], { skipEmbedded: ["rights", "keywords=scan"] });
  const { hits } = await staff.search({});
  const shown = hits.map(({ copyright, document, linked }) => [
    copyright?.statement,
    document.subjects.map((id) => linked[id].label),
  ]);
  expect(shown).toEqual(Array(2).fill([undefined, ["Quay"]]));
});

test("a corrected mapping is offered for the next table with those headers, and used when asked", async () => {
  const { catalogue, staff } = await staffedCatalogue();
  const folder = await folderWith({ "a.csv": "Code,Xq\nP1,Quay\n", "b.csv": "XQ,code\nTower,P2\n" });
  const mapping = { columns: { Code: "reference code", Xq: "title" } };
  await importFiles(catalogue, [join(folder, "a.csv")], { mapping });
  const offered = await importFiles(catalogue, [join(folder, "b.csv")], { dryRun: true });
  expect(offered.mappings[0].mapping.columns.XQ).toBe("keep");
  expect(offered.mappings[0].corrected.columns.XQ).toBe("title");
  const reused = await importFiles(catalogue, [join(folder, "b.csv")], { reuseMapping: true });
  expect(reused.mappings[0].corrected).toBeNull();
  expect((await titles(staff, "")).sort()).toEqual(["Quay", "Tower"]);
});

test("a scan's copyright line is published for a table's row only when asked, even if the scan comes later", async () => {
  const { catalogue, staff } = await staffedCatalogue();
  const scans = (name, tone) =>
    plainScan(tone).then((scan) => folderWith({ [name]: captioned(sharp(scan), { rights: "© Bureau" }) }));
  const table = join(await folderWith({ "t.csv": "Code,Title\nP1,Quay\nP2,Mill\nP3,Weir\n" }), "t.csv");
  const report = await importFiles(catalogue, [table], { images: await scans("P1.jpg", 10) });
  expect(omittedRightsLines(report)[1]).toBe('  rights: "© Bureau" (1 item)');
  expect(omittedRightsLines(report, ["rights"])).toEqual([]);
  await importFiles(catalogue, [await scans("P2.jpg", 50)]);
  await importFiles(catalogue, [await scans("P3.jpg", 90)], { takeEmbeddedRights: true });
  const { hits } = await staff.search({});
  const rights = Object.fromEntries(hits.map(({ title, copyright }) => [title, copyright?.statement]));
  expect(rights).toStrictEqual({ Quay: undefined, Mill: undefined, Weir: "© Bureau" });
});

test("a dry run without approval names the held rows and the new collection", async () => {
  const { catalogue } = await staffedCatalogue();
  const folder = await folderWith({
    "gift.csv": "Code,Title,Status,Public\nP1,Quay,pending,yes\nP2,Mill,scanned,no\n",
  });
  const mapping = { columns: { Code: "reference code", Title: "title", Status: "keep", Public: "publish" } };
  expect(await importFiles(catalogue, [join(folder, "gift.csv")], { dryRun: true, mapping })).toMatchObject({
    heldByColumn: [{ column: "Status", rows: 1, firstRow: 2 }],
    heldByFile: [{ column: "Public", rows: 1, firstRow: 3, example: "no" }],
    newCollections: ["gift"],
  });
});
