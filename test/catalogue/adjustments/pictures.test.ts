import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import sharp from "sharp";
import { expect, test } from "vitest";
import { recordsApi } from "../../../src/api/records.ts";
import { archiveCatalogue } from "../../../src/catalogue/archive/archive.ts";
import { restoreCatalogue } from "../../../src/catalogue/archive/restore.ts";
import { openCatalogue } from "../../../src/catalogue/catalogue.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { publicImageService } from "../../../src/catalogue/scans/image-service.ts";
import { verifyCatalogue } from "../../../src/catalogue/verify/verify.ts";
import { ADJUSTED_FOLDER } from "../../../src/store/files.ts";
import { blue, expectQuarters, green, painted, quarters, red, scene, sizeOf, yellow } from "../../images/pictures.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";
import { scratch } from "../../support/scratch.ts";
import { withScans } from "./support.ts";

async function published(image) {
  const made = withScans(await staffedCatalogue());
  const [scan] = await made.loadScans({ "plate.png": image.png() });
  const bytesOf = async (url) => (await made.get(url)).rawPayload;
  return { ...made, ...scan, bytesOf };
}

const wholePictureUrls = (id) => [
  ...["thumbnail", "preview", "download"].map((name) => `/files/${id}/${name}.jpg`),
  `/iiif/image/${id}/full/max/0/default.jpg`,
];

const pixelsOf = (bytes) => sharp(bytes).raw().toBuffer();

function meanDifference(one, other) {
  expect(one.length).toBe(other.length);
  return one.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0) / one.length;
}

test("every address follows an adjustment, and its undo by another process", async () => {
  const { catalogue, item, file, adjust, get, bytesOf, visitor } = await published(quarters(1100, 600));
  const urls = wholePictureUrls(file);
  const etags = await Promise.all(urls.map(async (url) => (await get(url)).headers.etag));
  const crop = { left: 0.1, top: 0.1, width: 0.8, height: 0.8 };
  const { batch } = (await adjust(file, { crop, mirror: true, turn: "right" })).body;

  for (const [index, url] of urls.entries()) {
    const reply = await get(url, { "if-none-match": etags[index] });
    await expectQuarters(reply.rawPayload, [yellow, green, blue, red]);
    expect(reply.headers["cache-control"]).toContain("max-age=0");
  }
  const size = { width: 480, height: 880 };
  expect(await sizeOf(await bytesOf(urls[2]))).toEqual([480, 880]);
  expect((await get(`/iiif/image/${file}/info.json`)).json()).toMatchObject(size);
  expect((await get(`/iiif/manifest/${item}`)).json().items[0]).toMatchObject(size);
  expect((await get("/oai?verb=ListRecords&metadataPrefix=oai_dc")).body).toMatch(/880.{1,12}480|480.{1,12}880/);
  const { picture } = await visitor.view(item);
  const versioned = `/files/${file}~${picture.version}/preview.jpg`;
  expect((await get(`/records/${item}`)).body).toMatch(new RegExp(`src="${versioned}"[^>]* width="480" height="880"`));

  const other = await openCatalogue(catalogue.address);
  await undoBatch(other, batch).finally(() => other.close());
  for (const url of [...urls, versioned]) await expectQuarters(await bytesOf(url), [red, green, blue, yellow]);
});

test("what is cropped away is at no public address, until the whole object is offered", async () => {
  const secret = painted(1100, 600, (x) => (x < 545 ? [255, 0, 255] : [128, 128, 128]));
  const { item, file, adjust, get, bytesOf, visitor, edit, institute } = await published(secret);
  const showsSecret = async (url) => {
    const pixels = await pixelsOf(await bytesOf(url));
    return pixels.some((value, at) => at % 3 === 0 && value - pixels[at + 1] > 30);
  };
  await adjust(file, { mirror: true });
  const earlier = `${file}~${(await visitor.view(file)).picture.version}`;
  expect(await Promise.all(wholePictureUrls(earlier).map(showsSecret))).toEqual([true, true, true, true]);

  const crop = { left: 0.5, top: 0, width: 0.5, height: 1 };
  await adjust(file, { crop });
  const parts = ["0,0,512,512/512,512", "0,0,9999,9999/max", "full/9,", "full/1,1", "0,0,4,600/max"];
  const urls = [file, earlier].flatMap(wholePictureUrls);
  urls.push(...parts.map((part) => `/iiif/image/${file}/${part}/0/default.jpg`));
  for (const url of urls) expect(await showsSecret(url), url).toBe(false);
  const whole = wholePictureUrls(`${file}~whole`);
  const staffOnly = [...wholePictureUrls(`${file}~scan`), `/files/${file}/original`, `/files/${file}~whole/original`];
  for (const url of [...whole, ...staffOnly]) expect((await get(url)).statusCode, url).toBe(404);
  expect((await get(`/records/${item}`)).body).not.toContain("~whole");

  await adjust(file, { crop, offerWhole: true });
  expect((await get(`/records/${item}`)).body).toContain(`href="${whole[3]}"`);
  expect([await showsSecret(whole[3]), await showsSecret(urls[1])]).toEqual([true, false]);
  for (const url of staffOnly) expect((await get(url)).statusCode, url).toBe(404);
  await edit(institute, { publicPixels: 300 });
  for (const url of [...whole, ...wholePictureUrls(file)]) {
    expect(Math.max(...(await sizeOf(await bytesOf(url)))), url).toBeLessThanOrEqual(300);
  }
  await edit(file, { restrictions: [{ effect: "hide images" }] });
  for (const url of whole) expect((await get(url)).statusCode, url).toBe(404);
});

test("a straightened picture is what sharp's rotation gives, in its tiles and its download alike", async () => {
  const original = await scene(4, 1000, 800, 40).png().toBuffer();
  const { file, adjust, bytesOf } = await published(sharp(original));
  await adjust(file, { crop: { left: 0.15, top: 0.25, width: 0.7, height: 0.5 }, straighten: 7 });
  const rotated = await sharp(original).rotate(7).toBuffer({ resolveWithObject: true });
  const [left, top] = [Math.round(rotated.info.width / 2 - 350), Math.round(rotated.info.height / 2 - 200)];
  const expected = await sharp(rotated.data).extract({ left, top, width: 700, height: 400 }).toBuffer();
  const download = await bytesOf(`/files/${file}/download.jpg`);
  expect(meanDifference(await pixelsOf(download), await pixelsOf(expected))).toBeLessThan(4);
  const tile = await bytesOf(`/iiif/image/${file}/512,0,188,400/188,400/0/default.jpg`);
  const part = await sharp(download).extract({ left: 512, top: 0, width: 188, height: 400 }).toBuffer();
  expect(meanDifference(await pixelsOf(tile), await pixelsOf(part))).toBeLessThan(5);
});

test("a masked colour negative shows its subject's colours, with the same tones in a tile as in the whole", async () => {
  const subject = [
    [1, 0, 0],
    [0, 1, 1],
    [0, 0, 0],
    [1, 1, 1],
  ];
  const negative = painted(600, 400, (x, y) =>
    subject[(y < 200 ? 0 : 2) + (x < 300 ? 0 : 1)].map(
      (light, channel) => [220, 140, 100][channel] * (light ? 0.4 : 1),
    ),
  );
  const { file, adjust, bytesOf } = await published(negative);
  await adjust(file, { negative: "colour" });
  const colours = subject.map((colour) => colour.map((light) => light * 255));
  for (const url of wholePictureUrls(file)) await expectQuarters(await bytesOf(url), colours, 45);
  await expectQuarters(
    await bytesOf(`/iiif/image/${file}/0,0,200,100/max/0/default.jpg`),
    Array(4).fill(colours[0]),
    45,
  );
});

test("adjustments outlast a save, another import, a repair, and archive and restore", async () => {
  const made = await published(quarters(600, 400));
  const { catalogue, file, adjust, adjustmentsOf, bytesOf, as, staff, loadScans } = made;
  const adjustments = { crop: { left: 0.1, top: 0.1, width: 0.8, height: 0.8 }, straighten: -1.5, turn: "upside down" };
  await adjust(file, adjustments);
  const { revision, document } = await staff.view(file);
  await as.editor.call(recordsApi.update, {
    id: file,
    revision,
    document: { ...document, adjustments: undefined, code: "P1" },
  });
  await loadScans({ "plate.png": quarters(600, 400).png() });
  expect(await adjustmentsOf(file)).toEqual(adjustments);

  const thumbnail = await bytesOf(`/files/${file}/thumbnail.jpg`);
  const { files } = catalogue.store;
  const { value: cached } = await files.keys(ADJUSTED_FOLDER).next();
  expect(await buffer(files.open(cached))).toEqual(thumbnail);
  await files.put(cached, Buffer.from("damaged"));
  expect(await verifyCatalogue(catalogue, { repair: true })).toMatchObject({ ok: true, faults: [] });
  expect(await bytesOf(`/files/${file}/thumbnail.jpg`)).toEqual(thumbnail);

  const bag = join(scratch(), "bag");
  await archiveCatalogue(catalogue, bag);
  const copy = await emptyCatalogue();
  await restoreCatalogue(copy.catalogue, bag);
  expect((await copy.staff.view(file)).document.adjustments).toEqual(adjustments);
  expect(await (await publicImageService(copy.catalogue).display(file, "thumbnail")).content()).toEqual(thumbnail);
});
