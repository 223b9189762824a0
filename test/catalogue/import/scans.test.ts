import { createHash } from "node:crypto";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { publicImageService } from "../../../src/catalogue/scans/image-service.ts";
import { counts, importingCatalogue, picture } from "../../support/importing.ts";
import { testInFolder } from "../../support/places.ts";
import { file, scratch } from "../../support/scratch.ts";

async function folderOf(...names) {
  const folder = scratch();
  for (const [at, name] of names.entries()) file(name, await picture({ r: at * 20, g: 90, b: 160 }), folder);
  return folder;
}

const scansOf = (view) => view.physicalImages.filter(({ kind }) => kind === "digital-file").map(({ code }) => code);

test("a scan goes to the longest code that its name begins with", async () => {
  const { load, byCode } = await importingCatalogue();
  const images = await folderOf(
    "C154.jpg",
    "C15491_001.jpg",
    "c154_10.JPG",
    "deep/C154_2.jpg",
    "C154-2_1.jpg",
    "P_10.jpg",
    "C1549.jpg",
    ".DS_Store",
  );
  const report = await load(["code", "C154", "C154-2", "P/10", "P/1"], { images });
  expect(report.images).toMatchObject({ attached: 5, unmatched: 2, unmatchedFiles: ["C1549.jpg", "C15491_001.jpg"] });
  expect(scansOf(await byCode("C154")).sort()).toEqual(["C154.jpg", "C154_2.jpg", "c154_10.JPG"]);
  expect([scansOf(await byCode("C154-2")), scansOf(await byCode("P/10"))]).toEqual([["C154-2_1.jpg"], ["P_10.jpg"]]);
});

testInFolder("the original is kept unchanged under its checksum, with display sizes, and only once", async () => {
  const { catalogue, load, byCode } = await importingCatalogue();
  const images = await folderOf("P1.jpg");
  await load(["code", "P1"], { approve: true });
  expect(counts(await load(["code", "P1"], { images, approve: true }))).toEqual([0, 1, 0, 0]);

  const bytes = readFileSync(join(images, "P1.jpg"));
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  expect(readFileSync(join(catalogue.folder, "originals", sha256.slice(0, 2), sha256))).toEqual(bytes);
  const { picture: shown, physicalImages } = await byCode("P1");
  expect(physicalImages[1].document).toMatchObject({
    format: "JPEG",
    width: 60,
    height: 40,
    bytes: bytes.length,
    source: physicalImages[0].id,
  });
  const thumbnail = await (await publicImageService(catalogue).display(shown.file, "thumbnail")).content();
  expect(await sharp(thumbnail).metadata()).toMatchObject({ format: "jpeg", width: 60 });
  expect(await load(["code", "P1"], { images, approve: true })).toMatchObject({
    batch: null,
    images: { attached: 0, unmatched: 0 },
  });
});

test("a file column names scans, and reaches nothing outside the folder", async () => {
  const { load, byCode } = await importingCatalogue();
  const images = await folderOf("a/front.jpg", "b/front.jpg", "back.jpg", "P2.jpg");
  const outside = file("private.jpg", await picture("red"));
  symlinkSync(outside, join(images, "link.jpg"));
  const rows = [
    "P1,C:\\scans\\a\\front.jpg | BACK | P2.jpg",
    "P2,",
    "P3,front.jpg",
    `P4,${outside} | ../private.jpg | link.jpg`,
  ];
  const report = await load(["code,file", ...rows], { images });
  expect(scansOf(await byCode("P1"))).toEqual(["front.jpg", "back.jpg", "P2.jpg"]);
  expect(report.images).toMatchObject({ attached: 3, unmatchedFiles: ["b/front.jpg"] });
  expect(report.problems.map(({ row }) => row)).toEqual([4, 5, 5, 5, null]);
});

test("a damaged scan is named, and the rest go on", async () => {
  const { load, byCode } = await importingCatalogue();
  const images = scratch();
  file("P1.jpg", await picture("red", "png"), images);
  file("P2.jpg", (await picture("red")).subarray(0, 200), images);
  const report = await load(["code", "P1", "P2"], { images });
  expect(report).toMatchObject({
    created: 2,
    problems: [{ severity: "error", row: 3, message: expect.stringContaining("P2.jpg") }],
  });
  expect((await byCode("P1")).physicalImages[1].document.format).toBe("PNG");
});
