import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import yazl from "yazl";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { withGazetteer } from "../../../src/catalogue/places/gazetteer.ts";
import { matchPlace } from "../../../src/model/places/match.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";
import { dumpLine, indexFewTowns } from "../../support/gazetteer.ts";
import { file } from "../../support/scratch.ts";

const square = dumpLine(10, "Römerberg", 50.11, 8.682, "DE.05", 0, "S.SQR");
const hamlet = dumpLine(11, "Bayhorse", 44.4, -114.31, "US.ID", 0);

async function setUp() {
  const { catalogue } = await emptyCatalogue();
  await indexFewTowns(catalogue);
  return {
    load: (name, content, options = {}) => importFiles(catalogue, [file(name, content)], options),
    found: (text) =>
      withGazetteer(catalogue.folder, (gazetteer) =>
        matchPlace(text, gazetteer).candidates.map(({ entry, isApproximate }) => [entry.id, isApproximate]),
      ),
  };
}

function zipped(text) {
  const zip = new yazl.ZipFile();
  zip.addBuffer(Buffer.from("About this dump"), "readme.txt");
  zip.addBuffer(Buffer.from(text), "DE.txt", { compress: false });
  zip.end();
  return buffer(zip.outputStream);
}

test("a zipped dump places a square exactly, and a later one of that name replaces it", async () => {
  const { load, found } = await setUp();
  const zip = await zipped(`${square}\n`);
  await load("DE.zip", zip, { dryRun: true });
  expect(await found("Frankfurt am Main, Römerberg")).toEqual([[4, true]]);
  expect(await load("DE.zip", zip)).toMatchObject({ gazetteerEntries: 1, created: 0, batch: null, problems: [] });
  expect(await found("Frankfurt am Main, Römerberg")).toEqual([[10, false]]);
  await load("DE.txt", Buffer.from(`\uFEFF${hamlet}\r\n`, "utf16le"));
  expect([await found("Römerberg"), await found("Bayhorse")]).toEqual([[], [[11, false]]]);
});

test("a bad line is named and skipped", async () => {
  const { load } = await setUp();
  const lines = [square, hamlet.replace("44.4", "144.4"), "12\tCut", square, hamlet];
  const { gazetteerEntries, skipped, problems } = await load("mixed.txt", lines.join("\n"));
  expect([gazetteerEntries, skipped]).toEqual([2, 3]);
  expect(problems.map(({ row, code }) => [row, code])).toEqual([
    [2, "gazetteer-line-value"],
    [3, "gazetteer-line-columns"],
    [4, "gazetteer-line-repeated"],
  ]);
});

test("a damaged zip is refused, and the former dump stays", async () => {
  const { load, found } = await setUp();
  await load("DE.txt", hamlet);
  const zip = await zipped(`${square}\n`.repeat(2000));
  zip.write("7", zip.lastIndexOf("50.11"));
  await expect(load("DE.zip", zip)).rejects.toThrow("DE.zip is damaged");
  expect(await found("Bayhorse")).toEqual([[11, false]]);
});

test("a dump that was saved with semicolons makes no items, and replaces nothing", async () => {
  const { load, found } = await setUp();
  await load("DE.txt", hamlet);
  const { created, problems } = await load("DE.txt", `${square}\n${hamlet}\n`.replaceAll("\t", ";"));
  expect([created, problems[0].message]).toEqual([0, expect.stringContaining("with tabs between them")]);
  expect(await found("Bayhorse")).toEqual([[11, false]]);
});
