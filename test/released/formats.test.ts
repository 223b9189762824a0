// fixtures/format-N holds a catalogue, and fixtures/archive-N its archive, as written by the release that introduced
// that format. They are never rewritten.
import { execFile } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { signIn } from "../../src/catalogue/access/sign-in.ts";
import { restoreCatalogue } from "../../src/catalogue/archive/restore.ts";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { listAllErasures } from "../../src/catalogue/erasure/finish.ts";
import { exportTo } from "../../src/catalogue/export/export.ts";
import { createOaiSource } from "../../src/catalogue/export/oai-source.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { createAddressResolver } from "../../src/catalogue/records/read/addresses.ts";
import { publicReader, staffReader } from "../../src/catalogue/records/read/reader.ts";
import { listBatches } from "../../src/catalogue/records/read/records.ts";
import { undoBatch } from "../../src/catalogue/records/write/undo.ts";
import { publicImageService } from "../../src/catalogue/scans/image-service.ts";
import { verifyCatalogue } from "../../src/catalogue/verify/verify.ts";
import { migrations } from "../../src/store/migrations.ts";
import { titles } from "../support/catalogue.ts";
import { scratch } from "../support/scratch.ts";

const linesOf = (path) => readFileSync(path, "utf8").trim().split("\n").map(JSON.parse);

const pathTo = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Each gives the folder of a catalogue with that version's records. */
const sources = {
  async catalogue(version) {
    const folder = scratch();
    cpSync(pathTo(`../fixtures/format-${version}/catalogue`), folder, { recursive: true });
    return folder;
  },
  async archive(version) {
    const folder = scratch();
    const catalogue = await openCatalogue(folder);
    expect(await restoreCatalogue(catalogue, pathTo(`../fixtures/archive-${version}`))).toMatchObject({ problems: [] });
    await catalogue.close();
    return folder;
  },
};
const cases = migrations.flatMap((_, at) => Object.keys(sources).map((source) => [source, at + 1]));

test.each(Object.keys(sources))("a program written for the first release runs on its %s", async (source) => {
  const args = [pathTo("program-1.mjs"), await sources[source](1), scratch()];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  expect(stdout).toBe("All of it works.\n");
});

describe.each(cases)("the %s of format %i", (source, version) => {
  const fixture = (name) => pathTo(`../fixtures/format-${version}/${name}`);
  let catalogue;
  beforeAll(async () => {
    catalogue = await openCatalogue(await sources[source](version));
  });
  afterAll(() => catalogue.close());

  test("opens with every value and file", async () => {
    const out = join(scratch(), "records.jsonl");
    await exportTo(catalogue, out, { format: "jsonl" });
    expect(linesOf(out)).toMatchObject(linesOf(fixture("records.jsonl")));
    expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true });
  });

  test("is searched, shown and harvested as it was", async () => {
    const visitor = publicReader(catalogue);
    const { hits, facets } = await visitor.search({ text: "lodz north cyanotype", from: 1904, to: 1904 });
    expect(facets.subject.map(({ label }) => label).sort()).toEqual(["boats", "cranes"]);
    const thumbnail = await publicImageService(catalogue).display(hits[0].picture.file, "thumbnail");
    expect(await sharp(await thumbnail.content()).metadata()).toMatchObject({ width: 60 });
    expect([await titles(visitor, ""), await titles(visitor, "secret")]).toEqual([["Quay at Łódź"], []]);
    expect(await titles(staffReader(catalogue), "secret")).toEqual(["Quay at Łódź"]);
    const { entries } = await createOaiSource(catalogue).page({}, 0, 10);
    expect(entries.map(({ view }) => view?.code)).toEqual([null, "B", "P/1", undefined]);
  });

  test("still knows its staff, its imported rows and its batches", async () => {
    await expect(signIn(catalogue, "keeper", "another password", "127.0.0.1")).rejects.toThrow();
    // An archive holds no passwords.
    if (source === "catalogue") await signIn(catalogue, "keeper", "an invented password", "127.0.0.1");
    const again = await importFiles(catalogue, [fixture("plates.csv")], {
      collection: "Invented plates",
      approve: true,
    });
    expect(again).toMatchObject({ batch: null, unchanged: 4 });
    await undoBatch(catalogue, (await listBatches(catalogue)).find(({ label }) => label.startsWith("Withdrew")).id);
    expect(await titles(publicReader(catalogue), "withdrawn")).toEqual(["Withdrawn crane"]);
  });
});

test.each(Object.keys(sources))("the %s of format 4 keeps the note of an erasure", async (source) => {
  const catalogue = await openCatalogue(await sources[source](4));
  expect((await listAllErasures(catalogue, {})).notes).toMatchObject([{ reason: "An invented request" }]);
  await catalogue.close();
});

test.each(Object.keys(sources))("the %s of format 3 keeps its story, boxes and former address", async (source) => {
  const catalogue = await openCatalogue(await sources[source](3));
  const visitor = publicReader(catalogue);
  const [quay] = (await visitor.search({ text: "invented sign" })).hits;
  expect(quay.picture.regions).toMatchObject([{ transcription: "Invented sign" }]);
  expect(await titles(visitor, { text: "tide", kinds: ["story"] })).toEqual(["An invented story"]);
  expect(await createAddressResolver(catalogue).byFormerAddress(["/items/show/1"], undefined)).toEqual([quay.id]);
  await catalogue.close();
});
