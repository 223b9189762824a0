import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { archiveCatalogue } from "../../../src/catalogue/archive/archive.ts";
import { restoreCatalogue } from "../../../src/catalogue/archive/restore.ts";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { staffImageService } from "../../../src/catalogue/scans/image-service.ts";
import { verifyCatalogue } from "../../../src/catalogue/verify/verify.ts";
import { makeDisplayImages } from "../../../src/images/display.ts";
import { inspectImage } from "../../../src/images/inspect.ts";
import { recordsBy } from "../../../src/store/records.ts";
import { xmp } from "../../images/handmade.ts";
import { dngWith, pdfOf, psdOf, tiffOfPages } from "../../images/other-formats.ts";
import { solid } from "../../images/pictures.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";
import { counts, importingCatalogue } from "../../support/importing.ts";
import { describeNeeding, shared } from "../../support/needs.ts";
import { file, scratch } from "../../support/scratch.ts";

const [RED, BLUE] = [
  [200, 30, 30],
  [30, 30, 200],
];
const page = (pixel, tags = {}, width = 40) => ({ width, height: 30, pixel, tags });
const jpeg = (colour, width = 64) => solid(colour, width).jpeg().toBuffer();
const TABLE = ["code,title", "B1,Slipway"];

function folderOf(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) file(name, content, folder);
  return folder;
}

async function expectColour(image, colour) {
  const { channels } = await sharp(image).stats();
  for (const [index, { mean }] of channels.entries()) expect(Math.abs(mean - colour[index])).toBeLessThan(6);
}

async function expectShown(catalogue, id, colour) {
  const service = staffImageService(catalogue);
  const full = { region: "full", size: "max", rotation: "0", quality: "default", format: "jpg" };
  for (const reply of [service.display(id, "preview"), service.image(id, full), service.download(id, String)])
    await expectColour(await (await reply).content(), colour);
}

async function withScans(files) {
  const made = await importingCatalogue();
  const report = await made.load(TABLE, { images: folderOf(files), approve: true });
  const { id } = await made.byCode("B1");
  const scans = async () => (await made.staff.view(id)).physicalImages.filter(({ kind }) => kind === "digital-file");
  return { ...made, report, id, scans };
}

async function restoredCopy(catalogue) {
  const bag = join(scratch(), "bag");
  await archiveCatalogue(catalogue, bag);
  const copy = (await emptyCatalogue()).catalogue;
  await restoreCatalogue(copy, bag);
  return copy;
}

test.each([
  ["a saved selection", [page([...RED, 0], { 338: 0 })], RED],
  ["transparency", [page([...RED, 0], { 338: 2 })], [255, 255, 255]],
  ["a thumbnail before the page", [page(BLUE, { 254: 1 }, 10), page(RED)], RED],
])("a TIFF with %s shows as the photograph", async (_, pages, colour) => {
  const path = file("scan.tif", tiffOfPages(pages));
  await expectColour((await makeDisplayImages(path)).images.preview, colour);
  expect((await inspectImage(path)).pixels).toMatchObject({ width: 40, pages: 1 });
});

test("a PSD shows its composite, and a raw file its largest preview, upright", async () => {
  const raw = dngWith(await jpeg(BLUE, 20), await jpeg(RED));
  const { catalogue, scans } = await withScans({ "B1-a.psd": psdOf(40, 30, BLUE), "B1-b.dng": raw });
  const [psd, dng] = await scans();
  await expectColour(await (await staffImageService(catalogue).display(psd.id, "preview")).content(), BLUE);
  expect(dng.picture).toMatchObject({ width: 48, height: 64 });
});

test("a file without a picture is kept, and the import says why it has no preview", async () => {
  const { report, scans } = await withScans({ "B1.dng": dngWith() });
  expect(report.problems).toMatchObject([
    { code: "scan-without-preview", message: expect.stringContaining("holds no preview") },
  ]);
  expect(await scans()).toMatchObject([{ picture: null, document: { stored: { name: "B1.dng" } } }]);
});

test("every page of a PDF is drawn", async () => {
  const { scans } = await withScans({ "B1.pdf": pdfOf([RED, BLUE]) });
  expect((await scans()).map(({ picture }) => picture)).toMatchObject([
    { width: 300, height: 150, colour: expect.stringMatching(/^#c/) },
    { colour: expect.stringMatching(/^#1/) },
  ]);
});

test("the pages of a TIFF are served apart, imported once, and restored", async () => {
  const files = { "B1.tif": tiffOfPages([page(RED), page(BLUE)]) };
  const { catalogue, scans, load, report } = await withScans(files);
  expect(report.images.attached).toBe(1);
  expect(counts(await load(TABLE, { images: folderOf(files) }))).toEqual([0, 0, 1, 0]);
  const [first, second] = await scans();
  await expectShown(catalogue, first.id, RED);
  const copy = await restoredCopy(catalogue);
  await expectShown(copy, second.id, BLUE);
  expect(await verifyCatalogue(copy)).toMatchObject({ faults: [], originals: 1 });
});

test("a repair gives a preview and draft pages to a file that was stored without", async () => {
  const { catalogue, scans } = await withScans({ "B1.tif": tiffOfPages([page(RED), page(BLUE)]) });
  const [first, second] = await recordsBy(
    catalogue.store.db,
    "id",
    (await scans()).map(({ id }) => id),
  ).then((all) => all.sort((a, b) => a.n - b.n));
  const { page: _page, colour: _colour, ...stored } = first.document.stored;
  await new Batch(catalogue, { kind: "save", label: "As it was stored" }).finish([
    { ...first, document: { code: "B1-scan", stored } },
    { ...second, document: {}, removed: true },
  ]);
  expect((await verifyCatalogue(catalogue)).faults).toEqual([]);
  expect((await verifyCatalogue(catalogue, { repair: true })).faults).toMatchObject([{ code: "verify-preview-made" }]);
  const repaired = await scans();
  expect(repaired).toMatchObject([
    { code: "B1-scan", access: { record: true }, picture: { width: 40 } },
    { access: { record: false } },
  ]);
  await expectShown(catalogue, repaired[1].id, BLUE);
  expect((await verifyCatalogue(catalogue, { repair: true })).faults).toEqual([]);
});

test("a repair does not publish a PDF that was approved without a preview", async () => {
  const { catalogue, scans } = await withScans({ "B1.pdf": pdfOf([RED]) });
  const [pdf] = await recordsBy(catalogue.store.db, "id", [(await scans())[0].id]);
  const { colour: _colour, ...stored } = pdf.document.stored;
  await new Batch(catalogue, { kind: "save", label: "As it was stored" }).finish([
    { ...pdf, approved: true, document: { stored } },
  ]);
  await verifyCatalogue(catalogue, { repair: true });
  expect(await scans()).toMatchObject([{ access: { record: false }, picture: { file: pdf.id } }]);
});

test("a new scan of the same name takes the old one's place, until that is undone", async () => {
  const old = { "B1.jpg": await jpeg(RED) };
  const { catalogue, scans, load } = await withScans(old);
  const [{ id }] = await scans();
  const rescan = await load(TABLE, { images: folderOf({ "B1.jpg": await jpeg(BLUE, 128) }) });
  expect(counts(rescan)).toEqual([0, 1, 0, 0]);
  expect(await scans()).toMatchObject([{ id, access: { record: true }, picture: { width: 128 } }]);
  expect((await load(TABLE, { images: folderOf(old) })).problems).toMatchObject([{ code: "scan-replaced-earlier" }]);
  const copy = await restoredCopy(catalogue);
  await expectShown(copy, id, BLUE);
  expect(await verifyCatalogue(copy)).toMatchObject({ faults: [], originals: 2, unused: [] });
  await undoBatch(copy, rescan.batch);
  await expectShown(copy, id, RED);
});

test("a sidecar gives people and a keyword tree, and its date is offered", async () => {
  const bag = (name, value) => `<${name}><rdf:Bag><rdf:li>${value}</rdf:li></rdf:Bag></${name}>`;
  const sidecar = xmp(
    `${bag("dc:subject", "Boats")}${bag("dc:hierarchicalSubject", "Boats|Keelboats")}${bag("dc:PersonInImage", "Tilda Brenmoor")}<dc:DateCreated>1908</dc:DateCreated>`,
  );
  const { report, staff, id, scans } = await withScans({ "B1.jpg": await jpeg(RED), "B1.xmp": sidecar });
  expect(report.problems).toMatchObject([{ code: "embedded-date-offered" }]);
  expect(await scans()).toMatchObject([{ document: { unmapped: [{ value: "1908" }] } }]);
  const { document } = await staff.view(id);
  expect(document).toMatchObject({ names: [{ function: "depicted" }], subjects: [expect.any(String)] });
  expect(document.dates).toBeUndefined();
  const term = await staff.view(document.subjects[0]);
  expect([term.title, (await staff.view(term.document.broader[0])).title]).toEqual(["Keelboats", "Boats"]);
});

describeNeeding(["shared", "xmllint"], "JPEG 2000, HEIC, AVIF and unusual TIFFs", () => {
  test("have previews, and valid MIX", async () => {
    const { catalogue, staff } = await emptyCatalogue();
    const report = await importFiles(catalogue, [shared("cases/scans/pixels")], { approve: true });
    expect(report.problems).toEqual([]);
    const { hits } = await staff.search({ kinds: ["item"] });
    for (const { id } of hits) expect((await staff.view(id)).picture).toMatchObject({ width: 120, height: 80 });
    for (const isPublic of [false, true]) {
      const folder = join(scratch(), "mix");
      expect(await exportTo(catalogue, folder, { format: "mix", public: isPublic })).toEqual({ records: 11 });
      const paths = readdirSync(folder).map((name) => join(folder, name));
      execFileSync(shared("schemas/validate"), ["mix", ...paths], { stdio: "pipe" });
      expect(readFileSync(paths[0], "utf8")).toContain("<imageWidth>120</imageWidth>");
      expect(readFileSync(paths[0], "utf8").includes("SHA-256")).toBe(!isPublic);
    }
  });
});
