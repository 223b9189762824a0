import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test, vi } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { linkedLabelIn } from "../../../src/model/gate/view.ts";
import { expectQuarters, red, scene, solid } from "../../images/pictures.ts";
import { commandLine, main } from "../../support/cli.ts";
import { counts } from "../../support/importing.ts";
import { describeNeeding, shared } from "../../support/needs.ts";
import { testInFolder } from "../../support/places.ts";
import { captioned, folderWith, scanCatalogue } from "../scans/support.ts";

const said = {
  title: "Quay",
  description: "Low tide",
  creator: ["Ada Reed"],
  subject: ["Boats", "boats"],
  rights: "Ask",
};

const facts = (item) => ({
  title: item.title,
  description: item.document.description,
  creator: item.creators.map(({ actor }) => linkedLabelIn(item)(actor)),
  subject: item.document.subjects?.map(linkedLabelIn(item)),
  rights: item.copyright?.statement,
});

test("fifty files all named scan.tif each become an item with its own colour", async () => {
  const { loadImages, items, get } = await scanCatalogue();
  const colour = (n) => [n * 5, 250 - n * 5, 90];
  const folder = await folderWith(
    Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`${n}/scan.tif`, solid(colour(n)).tiff()])),
  );
  expect(counts(await loadImages(folder))).toEqual([50, 0, 0, 0]);
  for (const { ancestors, picture } of await items()) {
    for (const url of [`/files/${picture.file}/thumbnail.jpg`, `/iiif/image/${picture.file}/full/max/0/default.jpg`]) {
      await expectQuarters((await get(url)).rawPayload, [colour(Number(ancestors.at(-1).label))], 4);
    }
  }
  renameSync(join(folder, "7/scan.tif"), join(folder, "renamed"));
  expect(await loadImages(folder)).toMatchObject({ batch: null, unchanged: 50, problems: [] });
});

test("types come from content, a bad file is named and makes no item, and the rest go on", async () => {
  const { loadImages, items } = await scanCatalogue();
  const report = await loadImages(
    {
      "a.jpg": solid(red).png(),
      "cut.jpg": (await scene(1).jpeg().toBuffer()).subarray(0, 3000),
      "empty.tif": "",
      "layers.psd": "8BPS\0\u0001 and so on",
      "notes.txt": "Scanned on Monday",
    },
    {},
  );
  expect(counts(report)).toEqual([2, 0, 0, 3]);
  expect(report.problems.map(({ severity, message }) => `${severity} ${message.split(" ")[0]}`).sort()).toEqual([
    "error cut.jpg",
    "error empty.tif",
    "warning layers.psd",
    "warning notes.txt",
  ]);
  expect(await items()).toMatchObject([
    { approved: false, physicalImages: [{ document: { format: "PNG" } }] },
    {
      picture: null,
      physicalImages: [{ document: { bytes: 16, stored: { mediaType: "image/vnd.adobe.photoshop" } } }],
    },
  ]);
});

testInFolder("exact duplicates are stored once and reported", async () => {
  const { catalogue, loadImages, load } = await scanCatalogue();
  const bytes = await scene(1).jpeg().toBuffer();
  const first = await loadImages({ "a.jpg": bytes, "b.jpg": bytes });
  expect(first).toMatchObject({ created: 2, images: { duplicates: 1 } });
  expect(first.problems[0].message).toMatch(/[ab].jpg is an exact duplicate of [ab].jpg/);
  const second = await load(["code", "P1"], { images: await folderWith({ "P1.jpg": bytes }) });
  expect(second.problems[0].message).toMatch(/P1.jpg is an exact duplicate of a.jpg/);
  expect(readdirSync(join(catalogue.folder, "originals"), { recursive: true })).toHaveLength(2);
});

test("a dry run, and an import of nothing but bad files, leave no record and no file", async () => {
  const { catalogue, loadImages, staff } = await scanCatalogue();
  const before = readdirSync(catalogue.folder);
  const report = await loadImages({ "a.jpg": captioned(scene(1), said), "b.jpg": "no" }, { dryRun: true });
  expect(report).toMatchObject({ created: 1, skipped: 1, batch: null, images: { described: 1 } });
  expect(readdirSync(catalogue.folder)).toEqual(before);
  expect(await loadImages({ "b.jpg": "no" })).toMatchObject({ batch: null, skipped: 1 });
  expect((await staff.search({ kinds: ["institute", "collection", "item"] })).total).toBe(0);
});

test.each(["UTC", "Australia/Brisbane"])("in %s a scan's date is its own, not the item's", async (zone) => {
  vi.stubEnv("TZ", zone);
  const { loadImages, items, visitor } = await scanCatalogue();
  await loadImages({
    "a.jpg": solid(red)
      .withExif({ IFD2: { DateTimeOriginal: "2018:06:02 00:30:00" } })
      .jpeg(),
  });
  vi.unstubAllEnvs();
  expect(await items()).toMatchObject([{ date: null, physicalImages: [{ date: { edtf: "2018-06-02" } }] }]);
  expect((await visitor.search({ from: 2018, to: 2018 })).total).toBe(0);
});

test("embedded values fill only what the table leaves empty, and give way to it later", async () => {
  const { load, byCode } = await scanCatalogue();
  const images = await folderWith({ "P1.jpg": captioned(scene(1), said), "P2.jpg": captioned(scene(2), said) });
  const table = ["code,title,description,creator", "P1,Harbour,,Ben Holt", "P2,,,Unknown"];
  expect((await load(table, { images })).images.described).toBe(2);
  expect(facts(await byCode("P1"))).toEqual({
    ...said,
    title: "Harbour",
    creator: ["Ben Holt"],
    subject: ["Boats"],
    rights: undefined,
  });
  expect(facts(await byCode("P2"))).toMatchObject({ title: "Quay", creator: [] });
  expect(await load(table, { images })).toMatchObject({ batch: null, unchanged: 2, problems: [] });
  expect(await load(table, { images, overwrite: true })).toMatchObject({ batch: null });

  expect(await load([table[0], "P1,Harbour,High tide,Ben Holt"])).toMatchObject({ updated: 1, problems: [] });
  expect((await byCode("P1")).document.description).toBe("High tide");
});

test("what a person has emptied is not filled again, by the same scan or a new one", async () => {
  const { load, byCode, edit } = await scanCatalogue();
  const first = { "P1.jpg": await captioned(scene(1), said).toBuffer() };
  await load(["code", "P1"], { images: await folderWith(first) });
  await edit((await byCode("P1")).id, { description: undefined, title: "Mine" });
  const images = await folderWith({ ...first, "P1_2.jpg": captioned(scene(2), said) });
  expect(await load(["code", "P1"], { images })).toMatchObject({ images: { attached: 1, described: 0 }, problems: [] });
  expect(facts(await byCode("P1"))).toMatchObject({ title: "Mine", description: undefined });
});

test("an item's row describes its scans, new or held, and says so if it has none", async () => {
  const { load, byCode } = await scanCatalogue();
  const images = await folderWith({ "P1.jpg": solid(red).jpeg() });
  const header = "code,digital-file.side,digital-file.creators.actor,digital-file.related.record";
  const lines = [header, "P1,verso,Ada Reed,P2", "P2,recto,,"];
  const { problems } = await load(lines, { images });
  expect(problems).toMatchObject([{ row: 3, message: expect.stringContaining("has no scan") }]);
  const scan = async () => (await byCode("P1")).physicalImages[1].document;
  expect(await scan()).toMatchObject({ side: "verso", width: expect.any(Number), creators: [{}], related: [{}] });
  expect(await load(lines, { images })).toMatchObject({ batch: null, unchanged: 2 });
  expect(await load([header, "P1,recto,,"])).toMatchObject({ updated: 1, problems: [] });
  expect([(await scan()).side, (await scan()).creators, (await scan()).related]).toEqual([
    "recto",
    undefined,
    undefined,
  ]);
});

test("a digital file's row takes the scan that it names, or describes it if the item has it", async () => {
  const { load, byCode } = await scanCatalogue();
  const first = { "P1.jpg": await scene(1).jpeg().toBuffer() };
  await load(["code", "P1"], { images: await folderWith(first) });
  const images = await folderWith({ ...first, "back.jpg": scene(2).jpeg() });
  const lines = [
    "code,parent,level,file,digital-file.side",
    ",P1,digital-file,P1.jpg,recto",
    ",P1,digital-file,back.jpg,verso",
  ];
  const expected = { created: 1, updated: 1, images: { attached: 1, unmatched: 0 }, problems: [] };
  expect(await load(lines, { images, dryRun: true })).toMatchObject(expected);
  expect(await load(lines, { images })).toMatchObject(expected);
  const [photograph, ...scans] = (await byCode("P1")).physicalImages;
  expect(
    scans.map(({ code, picture, document }) => [code, document.side, document.source, picture !== null]).sort(),
  ).toEqual([
    ["P1.jpg", "recto", photograph.id, true],
    ["back.jpg", "verso", photograph.id, true],
  ]);
  for (const options of [{ images }, {}])
    expect(await load(lines, options)).toMatchObject({ batch: null, unchanged: 2 });
});

test("inherited rights and creators are not empty", async () => {
  const { load, byCode, edit, add } = await scanCatalogue();
  await load(["code", "P1"]);
  const creators = [{ actor: await add("actor", null, { name: "Ben Holt" }) }];
  await edit((await byCode("P1")).ancestors[1].id, { creators, copyright: { statement: "Free" } });
  await load(["code", "P1"], {
    images: await folderWith({ "P1.jpg": captioned(scene(1), said) }),
    takeEmbeddedRights: true,
  });
  expect(facts(await byCode("P1"))).toMatchObject({ title: "Quay", creator: ["Ben Holt"], rights: "Free" });
});

test("an approved item does not publish a new scan's caption unread", async () => {
  const { load, byCode, visitor } = await scanCatalogue();
  await load(["code", "P1"], { approve: true });
  await load(["code", "P1"], { images: await folderWith({ "P1.jpg": captioned(scene(1), said) }) });
  const item = await byCode("P1");
  expect(JSON.stringify(await visitor.view(item.id))).not.toMatch(/Quay|Low tide|Reed|Boats/);
  expect(item.physicalImages[1].document.unmapped).toContainEqual({
    column: "Embedded: Description",
    value: "Low tide",
  });
});

test("an import that is killed among its scans is finished by running it again", async () => {
  const { folder, json } = commandLine();
  const scans = await folderWith(
    Object.fromEntries(Array.from({ length: 24 }, (_, n) => [`${n}.jpg`, scene(n + 1, 900, 600).jpeg()])),
  );
  const child = spawn(process.execPath, [main, "-c", folder, "import", scans], { stdio: "ignore" });
  const ended = once(child, "exit");
  await vi.waitUntil(() => existsSync(join(folder, "originals")), { timeout: 60_000, interval: 2 });
  child.kill("SIGKILL");
  expect(await ended).toEqual([null, "SIGKILL"]);
  const { created, unchanged, problems } = await json("import", scans);
  expect([created + unchanged, problems, readdirSync(join(folder, "work"))]).toEqual([24, [], []]);
  expect(await json("verify")).toMatchObject({ ok: true, originals: 24, unused: [] });
});

describeNeeding(["shared"], "real files", () => {
  test("every sample comes in, with tiles and what it says of itself", async () => {
    const { catalogue, items, get, byCode } = await scanCatalogue();
    const paths = readdirSync(shared("data/images")).map((name) => shared("data/images", name));
    const report = await importFiles(catalogue, paths, { approve: true });
    expect(report).toMatchObject({ created: paths.length, problems: [] });
    const all = await items();
    expect(all.map(({ code }) => code).sort()).toEqual(paths.map((path) => basename(path)).sort());
    for (const { picture, date } of all) {
      expect([date, (await get(`/iiif/image/${picture.file}/0,0,512,512/max/0/default.jpg`)).statusCode]).toEqual([
        null,
        200,
      ]);
    }
    expect((await byCode("iptc-latin1-copyright.jpg")).copyright.statement).toContain("©");
    expect((await byCode("iptc-reference-2021.1.jpg")).document.places.length).toBeGreaterThan(3);
    expect(await importFiles(catalogue, paths, { approve: true })).toMatchObject({ batch: null, problems: [] });
  });
});
