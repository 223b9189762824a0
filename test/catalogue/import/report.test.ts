import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { embeddedTextLines, problemLines } from "../../../src/cli/commands/import-report.ts";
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
