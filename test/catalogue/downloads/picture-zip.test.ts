import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import sharp from "sharp";
import { expect, test, vi } from "vitest";
import { createFileNamer } from "../../../src/catalogue/downloads/file-names.ts";
import { pictureZip } from "../../../src/catalogue/downloads/picture-zip.ts";
import { zipStream } from "../../../src/catalogue/downloads/zip-stream.ts";
import { originalKey } from "../../../src/store/files.ts";
import { describeNeeding } from "../../support/needs.ts";
import { unzipped } from "../../support/zip.ts";
import { folderWith, scanCatalogue } from "../scans/support.ts";

const LICENCE = "https://creativecommons.org/licenses/by/4.0/";
const scan = (background) =>
  sharp({ create: { width: 2000, height: 1000, channels: 3, background } })
    .withExif({ IFD0: { Software: "SECRET" }, IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } })
    .jpeg()
    .toBuffer();
const originals = { "quay.jpg": await scan("#a33"), "pier.jpg": await scan("#3a3"), "mill.jpg": await scan("#33a") };

const { catalogue, load, byCode, add, edit } = await scanCatalogue();
await load(
  [
    "reference code,title,date,description,creator,subject,place,file,permanent location,donor",
    "Q1,Łódź <quay> & sons,1902-05,Low tide,Ada Reed,Boats; Cranes,Hull,quay.jpg,SECRET shelf,SECRET donor",
    "P1,Pier,c. 1910,,,,,pier.jpg,,",
    "M1,Mill,,,,,,mill.jpg,,",
  ],
  { images: await folderWith(originals), approve: true },
);
const [quay, pier, mill] = await Promise.all(["Q1", "P1", "M1"].map((code) => byCode(code)));
const hidden = await add("actor", null, { name: "SECRET heir", visibility: "members only" });
await edit(quay.ancestors[0].id, { name: "Harbour Museum", publicPixels: 1000 });
await edit(quay.id, { copyright: { statement: "Name the maker.", licence: LICENCE, holders: [{ actor: hidden }] } });
await edit(pier.id, { restrictions: [{ effect: "no download" }] });
await edit(mill.id, {}, { approved: false });

const ids = [quay.id, pier.id, mill.id];
const zipOf = (options) =>
  unzipped(pictureZip(catalogue, { ids, addressOf: (id) => `https://example.org/${id}`, ...options }));
const widthOf = async (jpeg) => (await sharp(jpeg).metadata()).width;

test("the public gets what it may download, within the institute's size, and never an original", async () => {
  const files = await zipOf({ audience: "public", size: "large" });
  expect(Object.keys(files)).toEqual(["quay.jpg", "credits.txt"]);
  expect(await widthOf(files["quay.jpg"])).toBe(1000);
  expect(await widthOf((await zipOf({ audience: "public", size: "medium" }))["quay.jpg"])).toBe(1000);
  expect(files["credits.txt"].toString()).toContain("Ada Reed / Harbour Museum, Q1 / CC BY 4.0\r\n  Name the maker.");
  expect(files["credits.txt"].toString()).not.toMatch(/Pier|Mill/);
  expect(Object.keys(await zipOf({ audience: "public", size: "original" }))).toEqual(["credits.txt"]);
});

test.each([
  ["small", 800],
  ["medium", 1600],
  ["full", 2000],
])("staff get every picture in the size %s, with nothing staff-only and no Exif", async (size, width) => {
  const files = await zipOf({ audience: "staff", size, creditLine: "By kind leave" });
  expect(Object.keys(files)).toEqual(["quay.jpg", "pier.jpg", "mill.jpg", "credits.txt"]);
  const header = await sharp(files["quay.jpg"]).metadata();
  expect([header.width, header.exif]).toEqual([width, undefined]);
  expect(header.xmpAsString).toContain("<photoshop:Credit>By kind leave<");
  expect(Buffer.concat(Object.values(files)).includes("SECRET")).toBe(false);
});

test("originals come untouched, and their sidecars describe them to another catalogue", async () => {
  const { "credits.txt": _, ...files } = await zipOf({ audience: "staff", size: "original" });
  expect(files["quay.jpg"].equals(originals["quay.jpg"])).toBe(true);
  expect(files["quay.xmp"].includes("SECRET")).toBe(false);
  const other = await scanCatalogue();
  await other.loadImages(files);
  const copy = (await other.items()).find(({ title }) => title === quay.title);
  expect(copy.document).toMatchObject({
    description: "Low tide",
    copyright: { statement: `Name the maker.\n${LICENCE}` },
  });
  const linked = Object.values(copy.linked).map(({ label }) => label);
  expect(linked).toEqual(expect.arrayContaining(["Ada Reed", "Boats", "Cranes", "Hull"]));
});

describeNeeding(["exiftool"], "ExifTool", () => {
  const read = (path) => JSON.parse(execFileSync("exiftool", ["-json", "-validate", "-all", path]))[0];
  const credit = { Title: quay.title, Credit: "Ada Reed / Harbour Museum, Q1 / CC BY 4.0", WebStatement: LICENCE };

  test("reads a JPEG's credit and a sidecar, and finds them valid", async () => {
    const { "quay.jpg": jpeg } = await zipOf({ audience: "staff", size: "small" });
    const { "quay.xmp": xmp, "pier.xmp": vague } = await zipOf({ audience: "staff", size: "original" });
    const folder = await folderWith({ "a.jpg": jpeg, "a.xmp": xmp, "vague.xmp": vague });
    expect(read(join(folder, "a.jpg"))).toMatchObject({ ...credit, Validate: "OK" });
    expect(read(join(folder, "a.xmp"))).toMatchObject({
      ...credit,
      Validate: "OK",
      DateCreated: "1902:05",
      Subject: ["Boats", "Cranes"],
      LocationShownSublocation: "Hull",
    });
    expect(read(join(folder, "vague.xmp"))).not.toHaveProperty("DateCreated");
  });
});

test("a damaged original is named in the credits, and the rest still come", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const { sha256 } = pier.physicalImages.find(({ picture }) => picture).document.stored;
  await catalogue.store.files.put(originalKey(sha256), Buffer.from("not a picture"));
  const files = await zipOf({ audience: "staff", size: "full" });
  expect(Object.keys(files)).toEqual(["quay.jpg", "mill.jpg", "credits.txt"]);
  expect(files["credits.txt"].toString()).toMatch(/Not included.*\r\n {2}Pier/);
  logged.mockRestore();
});

test("file names are safe on every system, and differ by more than case or extension", () => {
  const nameFile = createFileNamer(["credits"]);
  const wanted = [
    "../../a:b?.jpg",
    "NUL.tif",
    "a.tif",
    "A.jpg",
    "a (2).jpg",
    "Credits.jpg",
    "...",
    "é.jpg",
    "e\u0301.jpg",
  ];
  expect(wanted.map((each) => nameFile(each).name)).toEqual([
    "_.._a_b_.jpg",
    "NUL_.tif",
    "a.tif",
    "A (2).jpg",
    "a (2) (2).jpg",
    "Credits (2).jpg",
    "picture",
    "é.jpg",
    "é (2).jpg",
  ]);
  expect(nameFile(`${"東".repeat(200)}.jpg`).name).toBe(`${"東".repeat(50)}.jpg`);
});

test("a ZIP makes no more than its reader takes, and stops when the reader leaves", async () => {
  let made = 0;
  let hasStopped = false;
  async function* entries() {
    try {
      for (;;) yield { name: `${made++}`, content: Buffer.alloc(2 << 20), compress: false };
    } finally {
      hasStopped = true;
    }
  }
  const stream = zipStream(entries());
  await once(stream, "readable");
  await setTimeout(50);
  stream.destroy();
  await vi.waitUntil(() => hasStopped);
  expect(made).toBe(1);
});

test("a ZIP whose entry fails does not end as if whole", async () => {
  async function* entries() {
    yield { name: "first", content: Buffer.from("fine") };
    throw new Error("The disk is gone.");
  }
  await expect(buffer(zipStream(entries()))).rejects.toThrow("The disk is gone.");
});
