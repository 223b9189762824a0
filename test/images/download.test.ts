import sharp from "sharp";
import { expect, test } from "vitest";
import { downloadFromMaster, withCredit } from "../../src/images/download.ts";
import { inspectImage } from "../../src/images/inspect.ts";
import { file } from "../support/scratch.ts";
import { xmp } from "./handmade.ts";
import { quarters, saved, sizeOf } from "./pictures.ts";

const credit = {
  title: 'Łódź </rdf:li> & "Sons"',
  creators: ["A <b>", "東京"],
  rights: "© Archiv",
  address: "https://example.org/records/1?a=1&b=2",
};

const makeDownload = async (path, credit, side) => withCredit(await downloadFromMaster(path, side), credit);

test("a download carries its credit as text, and nothing of the master's metadata", async () => {
  const master = quarters(300, 200)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } })
    .withXmp(xmp("<dc:source>Shelf 12</dc:source>"));
  const bytes = await makeDownload(await saved(master.jpeg()), { ...credit, rights: "© Archiv\u0001" }, 150);
  const { address: _, ...described } = credit;
  expect((await inspectImage(file("out.jpg", bytes))).described).toMatchObject(described);
  const header = await sharp(bytes).metadata();
  expect([header.width, header.height, header.exif, header.iptc]).toEqual([100, 150, undefined, undefined]);
  expect(header.xmpAsString).toContain("https://example.org/records/1?a=1&#38;b=2");
  expect(bytes.includes("Shelf 12")).toBe(false);
});

test("a very long title is shortened rather than the credit lost", async () => {
  const bytes = await makeDownload(await saved(quarters(30, 20).png()), { ...credit, title: "東".repeat(40_000) });
  expect(await sizeOf(bytes)).toEqual([30, 20]);
  expect((await inspectImage(file("out.jpg", bytes))).described).toMatchObject({
    title: expect.stringMatching(/^東+…$/),
    rights: "© Archiv",
  });
});
