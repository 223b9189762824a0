import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Fastify from "fastify";
import sharp from "sharp";
import { expect, test } from "vitest";
import { openCatalogue } from "../../../src/catalogue/catalogue.ts";
import { staffReader } from "../../../src/catalogue/records/read/reader.ts";
import { setApproved } from "../../../src/catalogue/records/write/edit.ts";
import { staffImageService } from "../../../src/catalogue/scans/image-service.ts";
import { verifyCatalogue } from "../../../src/catalogue/verify/verify.ts";
import { createSiteUrls } from "../../../src/formats/site-urls.ts";
import { imageRoutes } from "../../../src/server/iiif/images.ts";
import { derivedKey } from "../../../src/store/files.ts";
import { scanCatalogue } from "../../catalogue/scans/support.ts";
import { adobeRgbProfile, sixteenBit, tiff } from "../../images/handmade.ts";
import { blue, expectQuarters, green, quarters, red, sizeOf, solid, yellow } from "../../images/pictures.ts";
import { scratch } from "../../support/scratch.ts";
import { afterFile } from "../../support/tidy.ts";

async function published(image = quarters(1300, 700).jpeg()) {
  const made = await scanCatalogue();
  const bytes = await image.toBuffer();
  await made.loadImages({ "plate.jpg": bytes });
  const [item] = await made.items();
  const { file } = item.picture;
  const service = `/iiif/image/${file}`;
  const urls = [
    ...["thumbnail", "preview", "download"].map((name) => `/files/${file}/${name}.jpg`),
    ...["/info.json", "/0,0,512,512/512,512/0/default.jpg", "/full/100,/0/gray.png"].map((rest) => service + rest),
    `/iiif/manifest/${item.id}`,
    `/files/${file}/400.webp`,
  ];
  const statuses = async () => [
    ...new Set(await Promise.all(urls.map(async (url) => (await made.get(url)).statusCode))),
  ];
  return { ...made, bytes, item, file, service, urls, statuses };
}

test("once another process withdraws a record, its thumbnail, tiles and download are gone", async () => {
  const { catalogue, item, file, urls, get, statuses, service } = await published();
  expect([await statuses(), (await get(`/files/${file}/original`)).statusCode]).toEqual([[200], 404]);
  const etag = (await get(urls[4])).headers.etag;
  expect((await get(urls[4], { "if-none-match": etag })).statusCode).toBe(304);
  const other = await openCatalogue(catalogue.address);
  await setApproved(other, [item.ancestors[1].id], false).finally(() => other.close());
  expect([await statuses(), (await get(service)).statusCode]).toEqual([[404], 404]);
  expect((await get(urls[4], { "if-none-match": etag })).statusCode).toBe(404);
});

test("a private image of a public record is not served, counted or listed until its day", async () => {
  const { item, file, edit, get, statuses, visitor, wait } = await published();
  await edit(file, { restrictions: [{ effect: "hide images", until: "2030-06-02" }] });
  expect([await statuses(), (await get(`/records/${item.id}`)).statusCode]).toEqual([[404], 200]);
  expect((await visitor.search()).facets.image).toMatchObject([{ value: "no" }]);
  expect((await get(`/iiif/collection/${item.ancestors[1].id}`)).json().items).toEqual([]);
  wait(86_400);
  expect(await statuses()).toEqual([200]);
});

test("where download is forbidden there is neither link nor file, and the viewer still works", async () => {
  const { item, edit, get, urls } = await published();
  expect((await get(`/records/${item.id}`)).body).toContain(urls[2]);
  await edit(item.id, { restrictions: [{ effect: "no download" }] });
  expect((await get(`/records/${item.id}`)).body).not.toContain(urls[2]);
  expect([(await get(urls[2])).statusCode, (await get(urls[4])).statusCode]).toEqual([404, 200]);
});

test("the image service redirects, allows other sites, sends stored tiles and refuses clearly", async () => {
  const { catalogue, item, service, get } = await published();
  const info = await get(`${service}/info.json`);
  expect(info.json()).toMatchObject({ id: `http://localhost:80${service}`, width: 1300, profile: "level2" });
  expect(info.headers).toMatchObject({
    "access-control-allow-origin": "*",
    "content-type": 'application/ld+json;profile="http://iiif.io/api/image/3/context.json"',
  });
  expect(await get(service)).toMatchObject({ statusCode: 303, headers: { location: `${info.json().id}/info.json` } });
  const stored = readFileSync(
    join(catalogue.folder, derivedKey(item.physicalImages[0].document.stored.sha256, "tiles")),
  );
  for (const tile of ["512,512,512,188/512,188", "1024,0,276,700/138,350", "full/325,175"]) {
    const { statusCode, rawPayload } = await get(`${service}/${tile}/0/default.jpg`);
    expect([statusCode, stored.includes(rawPayload)]).toEqual([200, true]);
  }
  await expectQuarters((await get(`${service}/full/!200,200/90/color.png`)).rawPayload, [blue, red, yellow, green]);
  const refused = [
    "full/full/0/default.jpg",
    "full/%5E2000,/0/default.jpg",
    "full/max/0/default",
    "9999,0,5,5/max/0/gray.jpg",
  ];
  const replies = await Promise.all(refused.map((rest) => get(`${service}/${rest}`)));
  expect(replies.map(({ statusCode }) => statusCode)).toEqual([400, 501, 400, 400]);
});

test("the institute's limit holds at once for every route, but not for staff", async () => {
  const { catalogue, item, file, service, edit, get, statuses, bytes } = await published();
  await statuses();
  await edit(item.ancestors[0].id, { publicPixels: 400 });
  for (const name of ["thumbnail", "preview", "download"]) {
    expect(Math.max(...(await sizeOf((await get(`/files/${file}/${name}.jpg`)).rawPayload)))).toBe(400);
  }
  const size = { width: 325, height: 175 };
  expect((await get(`${service}/info.json`)).json()).toMatchObject(size);
  expect((await get(`/iiif/manifest/${item.id}`)).json().items).toMatchObject([size]);
  await expectQuarters((await get(`${service}/0,0,512,512/max/0/default.jpg`)).rawPayload, [red, green, blue, yellow]);
  expect((await get(`${service}/full/650,/0/default.jpg`)).statusCode).toBe(400);

  await setApproved(catalogue, [item.id], false);
  const addresses = () => createSiteUrls("/inside");
  const staff = Fastify().register(imageRoutes, {
    prefix: "/inside",
    pictures: staffImageService(catalogue),
    addresses,
  });
  expect((await staff.inject(`/inside${service}/info.json`)).json()).toMatchObject({
    id: `/inside${service}`,
    width: 1300,
  });
  const original = await staff.inject(`/inside/files/${file}/original`);
  expect([original.rawPayload, original.headers["cache-control"]]).toEqual([bytes, expect.stringMatching(/^private/)]);
});

test("a download carries its credit and nothing else, under a safe name", async () => {
  const exif = { IFD0: { Artist: "SECRET" }, IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } };
  const { item, file, edit, add, get } = await published(solid(red).withExif(exif).jpeg());
  const creators = [{ actor: await add("actor", null, { name: "Ada Reed" }) }];
  await edit(item.id, { title: "Quay <1>", creators, copyright: { statement: "Ask first" }, comments: "SECRET" });
  await edit(file, { code: '../Straße "1"; x.tif' });
  const { rawPayload, headers } = await get(`/files/${file}/download.jpg`);
  const metadata = await sharp(rawPayload).metadata();
  expect(metadata.xmpAsString).toMatch(new RegExp(`Quay &#60;1.*Ada Reed.*Ask first.*/records/${item.id}`, "s"));
  expect([metadata.exif, metadata.iptc, rawPayload.includes("SECRET")]).toEqual([undefined, undefined, false]);
  expect(headers["content-disposition"]).toBe(
    `attachment; filename="__Stra_e _1__ x.jpg"; filename*=UTF-8''__Stra%C3%9Fe%20_1_%3B%20x.jpg`,
  );
});

test("turned scans are served upright and in sRGB, and their originals stay as they were", async () => {
  const { catalogue, loadImages, items, get } = await scanCatalogue();
  const flat = (samples, tags) =>
    tiff({
      width: 8,
      height: 8,
      bits: 16,
      channels: samples.length,
      pixels: sixteenBit(Array(64).fill(samples).flat()),
      tags,
    });
  const firstQuarters = [red, green, yellow, blue, red, blue, yellow, green];
  const cases = {
    "adobe.tif": [flat([44_204, 11_308, 11_308], { 34675: adobeRgbProfile }), red, [8, 8]],
    "grey.tif": [flat([25_700]), [100, 100, 100], [8, 8]],
  };
  for (const [at, colour] of firstQuarters.entries()) {
    const bytes = await quarters(120, 80)
      .withMetadata({ orientation: at + 1 })
      .jpeg()
      .toBuffer();
    cases[`${at + 1}.jpg`] = [bytes, colour, at < 4 ? [120, 80] : [80, 120]];
  }
  const report = await loadImages(Object.fromEntries(Object.entries(cases).map(([name, [bytes]]) => [name, bytes])));
  expect(report.created).toBe(10);
  for (const { code, picture } of await items()) {
    const [bytes, colour, size] = cases[code];
    const { file } = picture;
    for (const url of [
      `/files/${file}/thumbnail.jpg`,
      `/files/${file}/download.jpg`,
      `/iiif/image/${file}/full/max/0/default.jpg`,
    ]) {
      const { rawPayload } = await get(url);
      expect(await sizeOf(rawPayload)).toEqual(size);
      await expectQuarters(rawPayload, [colour]);
    }
    const original = await (await staffImageService(catalogue).original(file)).content();
    expect(Buffer.concat(await original.toArray())).toEqual(bytes);
  }
});

test("a page offers its picture in several widths, which are true, adjusted and within the limit", async () => {
  const { item, file, get, edit } = await published();
  const srcset = /srcSet="([^"]*)"/.exec((await get(`/records/${item.id}`)).body.split("<body")[1])[1];
  const candidates = srcset.split(", ").map((candidate) => candidate.split(" "));
  expect(candidates.map(([, width]) => width)).toEqual(["240w", "400w", "560w", "800w", "1120w", "1300w"]);
  for (const [url, width] of candidates) {
    const { rawPayload, headers } = await get(url);
    const { width: pixels, format } = await sharp(rawPayload).metadata();
    expect([`${pixels}w`, `image/${format}`]).toEqual([width, headers["content-type"]]);
    expect(headers["cache-control"]).toBe("public, max-age=0, must-revalidate");
  }
  expect((await get(`/files/${file}/801.webp`)).statusCode).toBe(404);

  await edit(file, { adjustments: { mirror: true } });
  await edit(item.ancestors[0].id, { publicPixels: 650 });
  const { rawPayload } = await get(`/files/${file}/1120.webp`);
  expect(await sizeOf(rawPayload)).toEqual([650, 350]);
  await expectQuarters(rawPayload, [green, red, yellow, blue], 10);
});

test("a repair drops damaged cached sizes, and previews from an earlier release are served and verified", async () => {
  const folder = join(scratch(), "catalogue");
  cpSync("test/fixtures/format-3/catalogue", folder, { recursive: true });
  const catalogue = await openCatalogue(folder);
  afterFile(() => catalogue.close());
  const { files } = catalogue.store;
  const { hits } = await staffReader(catalogue).search({ kinds: ["digital-file"] });
  const { id, document } = hits.find(({ picture }) => picture);
  const keyOf = (name) => derivedKey(document.stored.sha256, name);
  const shown = async (size) => (await staffImageService(catalogue).display(`${id}~scan`, size)).content();
  const [preview, small] = [readFileSync(join(folder, keyOf("preview.jpg"))), await shown(240)];

  await files.put(keyOf("240.webp"), Buffer.from("damaged"));
  expect(await verifyCatalogue(catalogue, { repair: true })).toMatchObject({ ok: true, faults: [] });
  expect([await shown(240), await shown("preview")]).toEqual([small, preview]);
  expect(await files.stat(keyOf("preview.jpg"))).toBeDefined();

  await files.put(keyOf("preview.jpg"), Buffer.from("damaged"));
  const { faults } = await verifyCatalogue(catalogue, { repair: true });
  expect(faults).toMatchObject([{ kind: "derivative changed", repaired: true }]);
  expect(await sizeOf(await shown("preview"))).toEqual(await sizeOf(preview));
});
