import { randomBytes } from "node:crypto";
import sharp from "sharp";
import { afterEach, expect, test, vi } from "vitest";
import { makeDisplayImages } from "../../src/images/display.ts";
import { inspectImage } from "../../src/images/inspect.ts";
import { Refusal } from "../../src/problems/refusal.ts";
import { describeNeeding, shared } from "../support/needs.ts";
import { file } from "../support/scratch.ts";
import { iptc, tiff, xmp } from "./handmade.ts";
import { derived, red, saved, solid } from "./pictures.ts";

afterEach(() => vi.unstubAllEnvs());

const withTags = (tags) => inspectImage(file("scan.tif", tiff({ width: 2, height: 1, tags })));
const title = xmp(
  '<dc:title><rdf:Alt><rdf:li xml:lang="en">Lodz</rdf:li><rdf:li xml:lang="x-default">Łódź &amp; 東京</rdf:li></rdf:Alt></dc:title>',
);

test.each(["png", "tiff", "webp", "gif", "jpeg"])("%s named .jpg is known by content", async (format) => {
  const found = await inspectImage(await saved(solid(red).toFormat(format), "scan.jpg"));
  expect(found).toMatchObject({ format, mediaType: `image/${format}`, pixels: { width: 64, height: 48, pages: 1 } });
});

test.each([
  ["pdf", "%PDF-1.7\n"],
  ["psd", "8BPS\0\x01"],
  ["jpeg 2000", "\0\0\0\x0cjP  \r\n\x87\n"],
  ["raw", "II*\0\x10\0\0\0CR\x02\0"],
  ["raw", tiff({ width: 2, height: 1, tags: { 50706: 1 } }).toString("latin1")],
  ["unknown", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'],
])("%s that holds no picture is described without pixels (%#)", async (format, content) => {
  const path = file("scan.tif", Buffer.from(content, "latin1"));
  const found = await inspectImage(path);
  expect([found.format, found.pixels]).toEqual([format, undefined]);
  expect(found.noPreview.message).toMatch(/no preview|cannot be read/);
});

test("an empty file and a TIFF cut off before its tags are refused, without the file's name", async () => {
  await expect(inspectImage(file("a.tif", ""))).rejects.toThrow("the file is empty");
  const error = await inspectImage(file("plate.tif", tiff({ width: 2, height: 1 }).subarray(0, 9))).catch((e) => e);
  expect(error).toBeInstanceOf(Refusal);
  expect(error.message).not.toContain("plate");
});

test("a picture beyond the pixel limit is refused by its header, naming the limit", async () => {
  const path = file("vast.tif", tiff({ width: 50_000, height: 50_000 }));
  for (const read of [inspectImage, makeDisplayImages, derived]) {
    await expect(read(path)).rejects.toThrow("50,000 × 50,000 pixels, more than the limit of 2,000,000,000");
  }
  expect((await inspectImage(file("large.tif", tiff({ width: 32_000, height: 32_000 })))).pixels.width).toBe(32_000);
});

test("a file's time is the same wall-clock value in every zone", async () => {
  const made = async (DateTimeDigitized) =>
    (await inspectImage(await saved(solid(red).withExif({ IFD2: { DateTimeDigitized } }).jpeg()))).capture.made;
  for (const zone of ["UTC", "Australia/Brisbane"]) {
    vi.stubEnv("TZ", zone);
    expect(await made("2018:06:02 00:30:00")).toBe("2018-06-02T00:30:00");
  }
  expect(await made("0000:00:00 00:00:00")).toBeUndefined();
  expect(await made("2018:02:30 10:00:00")).toBeUndefined();
});

test("a BigTIFF gives its resolution, compression and XMP", async () => {
  const image = solid(red)
    .withXmp(title)
    .tiff({ bigtiff: true, compression: "lzw", xres: 600 / 25.4 });
  expect(await inspectImage(await saved(image))).toMatchObject({
    pixels: { resolution: 600, compression: "LZW", colour: "RGB 8 bit" },
    described: { title: "Łódź & 東京" },
  });
});

test("resolution is given only where the file states one", async () => {
  expect((await inspectImage(await saved(solid(red).jpeg()))).pixels.resolution).toBeUndefined();
  expect((await inspectImage(await saved(solid(red).withDensity(400).png()))).pixels.resolution).toBe(400);
});

test.each(["jpeg", "png", "webp"])("XMP in %s gives the default language", async (format) => {
  expect((await inspectImage(await saved(solid(red).withXmp(title).toFormat(format)))).described.title).toBe(
    "Łódź & 東京",
  );
});

test("XMP behind the pixels of a large WebP is found", async () => {
  const noise = sharp(randomBytes(1800 * 1800 * 3), { raw: { width: 1800, height: 1800, channels: 3 } });
  const path = await saved(noise.withXmp(title).webp({ lossless: true, effort: 0 }));
  expect((await inspectImage(path)).described.title).toBe("Łódź & 東京");
});

test.each(["latin1", "utf8"])("IPTC in undeclared %s reads the same, and XMP wins", async (encoding) => {
  const texts = [
    [5, "Lod"],
    [25, "Brücke"],
    [25, "Straße"],
    [80, "Müller"],
    [90, "Köln"],
    [116, "© Archiv"],
  ];
  const block = iptc(...texts.map(([number, text]) => [number, Buffer.from(text, encoding)]));
  expect((await withTags({ 33723: block, 700: Buffer.from(title) })).described).toEqual({
    title: "Łódź & 東京",
    creators: ["Müller"],
    keywords: ["Brücke", "Straße"],
    places: ["Köln"],
    rights: "© Archiv",
  });
});

test("IPTC cut inside a UTF-8 character keeps the rest, and broken XMP does not hide it", async () => {
  const found = await withTags({ 33723: iptc([5, Buffer.from("Größe ü").subarray(0, -1)]), 700: Buffer.from("<x:xm") });
  expect(found.described.title).toBe("Größe");
});

test("a stray byte in UTF-8 spoils only itself", async () => {
  const found = await withTags({
    33723: iptc([5, Buffer.concat([Buffer.from("Zo"), Buffer.of(0xeb), Buffer.from(" Größe")])]),
  });
  expect(found.described.title).toBe("Zo\uFFFD Größe");
});

describeNeeding(["shared"], "real files", () => {
  const real = (name) => inspectImage(shared("data/images", name));

  test("a scanner's TIFF names its device and software", async () => {
    expect(await real("scanner-epson-v800.tif")).toMatchObject({
      pixels: { width: 425, height: 640, resolution: 1066, profile: "sRGB IEC61966-2.1", compression: "Uncompressed" },
      capture: {
        manufacturer: "Epson",
        model: "PerfectionV800",
        software: "VueScan",
        softwareVersion: "9 x64 (9.6.01)",
      },
    });
  });

  test("Latin-1 captions, long keywords and split profiles come out whole", async () => {
    expect((await real("iptc-latin1-german.jpg")).described.caption).toContain("Dateigröße");
    expect((await real("museum-master-C02747_001.jpg")).described.keywords[3]).toMatch(/gebäude.*zu Frankfurt 1881$/);
    expect((await real("cmyk-large-icc.jpg")).pixels.profile).toBe("U.S. Web Coated (SWOP) v2");
  });
});
