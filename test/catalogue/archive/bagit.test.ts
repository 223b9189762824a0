import { hash } from "node:crypto";
import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { archiveCatalogue } from "../../../src/catalogue/archive/archive.ts";
import { requireRecords } from "../../../src/catalogue/records/read/records.ts";
import { originalKey } from "../../../src/store/files.ts";
import { bagFaults, unportablePaths } from "../../support/bagit.ts";
import { emptyCatalogue, smallCatalogue } from "../../support/catalogue.ts";
import { file, scratch } from "../../support/scratch.ts";
import { restored } from "./support.ts";

const line = (content, path) => `${hash("sha256", content)}  ${path}\n`;
const DECLARATION = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n";

/** A valid bag that Fototeca did not write, with a name that must be encoded. */
function writtenBag() {
  const bag = scratch();
  file("bagit.txt", DECLARATION, bag);
  file("data/a b.txt", "one", bag);
  file("data/50%\n.txt", "two", bag);
  file("manifest-sha256.txt", line("one", "data/a b.txt") + line("two", "data/50%25%0A.txt"), bag);
  file("bag-info.txt", "Payload-Oxum: 6.2\r\nExternal-Description: two\r\n  lines\r\n", bag);
  return bag;
}

const write = (name, content) => (bag) => file(name, content, bag);
const append = (name, content) => (bag) => appendFileSync(join(bag, name), content);
const remove = (name) => (bag) => rmSync(join(bag, name), { recursive: true });

test.each([
  ["bagit.txt is missing", remove("bagit.txt")],
  ["bagit.txt is malformed", write("bagit.txt", `\ufeff${DECLARATION}`)],
  ["bagit.txt is malformed", write("bagit.txt", DECLARATION.replace(":", " :"))],
  ["bagit.txt is malformed", append("bagit.txt", "Third: line\n")],
  ["data is missing", remove("data")],
  ["no payload manifest", remove("manifest-sha256.txt")],
  ["a b.txt is missing", remove("data/a b.txt")],
  ["a b.txt has another checksum", write("data/a b.txt", "eno")],
  ["data/extra is not listed", write("data/extra", "")],
  ["is listed twice", append("manifest-sha256.txt", line("one", "data/a b.txt"))],
  ["leaves the bag", append("manifest-sha256.txt", line("", "data/../../other"))],
  ["bagit.txt is not payload", append("manifest-sha256.txt", line(DECLARATION, "bagit.txt"))],
  ["manifest-sha256.txt: malformed line", append("manifest-sha256.txt", "data/a b.txt\n")],
  ["manifest-sha256.txt is not listed", write("tagmanifest-sha256.txt", line(DECLARATION, "bagit.txt"))],
  ["bagit.txt has another checksum", write("tagmanifest-sha256.txt", line("", "bagit.txt"))],
  ["is no tag file", write("tagmanifest-sha256.txt", line("one", "data/a b.txt"))],
  ["Payload-Oxum is wrong", write("bag-info.txt", "Payload-Oxum: 7.2\n")],
  ["Payload-Oxum is repeated", append("bag-info.txt", "Payload-Oxum: 6.2\n")],
  ["bag-info.txt: malformed line", append("bag-info.txt", "Label : value\n")],
])("the validator finds that %s", (fault, damage) => {
  const bag = writtenBag();
  expect(bagFaults(bag)).toEqual([]);
  damage(bag);
  expect(bagFaults(bag).join("\n")).toContain(fault);
});

test("the validator finds names that other systems cannot hold", () => {
  const bag = writtenBag();
  file("data/NUL.txt", "", bag);
  expect(unportablePaths(bag).sort()).toEqual(["data/50%\n.txt", "data/NUL.txt"]);
});

test("the archive of an empty catalogue is a valid bag", async () => {
  const bag = scratch();
  await archiveCatalogue((await emptyCatalogue()).catalogue, bag);
  expect(bagFaults(bag)).toEqual([]);
});

test("awkward file names leave a bag valid and portable, and come back from it", async () => {
  const names = [
    ...["50% off%0A.tif", "two\nlines.jpg", " spaces .t f", "trailing dot.", "CON.tif", 'a:b*c?"<>|.png'],
    ...[
      "../../up.tif",
      "back\\slash.TIF",
      "Zu\u0308rich.tif",
      "Z\u00fcrich.tif",
      "東京.画像",
      `${"long".repeat(60)}.jpeg`,
    ],
  ];
  const { catalogue, add, collection } = await smallCatalogue();
  const item = await add("item", collection, { title: "Quay" });
  const ids = [];
  for (const name of names) {
    const sha256 = hash("sha256", name);
    await catalogue.store.files.put(originalKey(sha256), Buffer.from(name));
    ids.push(await add("digital-file", item, { stored: { name, sha256 } }));
  }
  const bag = scratch();
  expect((await archiveCatalogue(catalogue, bag)).problems).toEqual([]);
  expect([...bagFaults(bag), ...unportablePaths(bag)]).toEqual([]);
  expect(readFileSync(join(bag, "manifest-sha256.txt"), "utf8").match(/data\/originals/g)).toHaveLength(names.length);

  const copy = await restored(bag);
  expect(copy.report.originals).toBe(names.length);
  const namesIn = async (each) => (await requireRecords(each, ids)).map(({ document }) => document.stored.name);
  expect(await namesIn(copy.catalogue)).toEqual(await namesIn(catalogue));
});
