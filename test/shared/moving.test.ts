import { expect, test } from "vitest";
import { archiveCatalogue } from "../../src/catalogue/archive/archive.ts";
import { savedMappings, uploadLocalMappings } from "../../src/catalogue/archive/mappings.ts";
import { restoreCatalogue } from "../../src/catalogue/archive/restore.ts";
import { Catalogue } from "../../src/catalogue/catalogue.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { SavedMappings } from "../../src/catalogue/import/read/saved-mappings.ts";
import { verifyCatalogue } from "../../src/catalogue/verify/verify.ts";
import { dump } from "../catalogue/archive/support.ts";
import { folderWith } from "../catalogue/scans/support.ts";
import { scene } from "../images/pictures.ts";
import { emptyCatalogue, smallCatalogue, titles } from "../support/catalogue.ts";
import { localPlace, sharedPlace } from "../support/places.ts";
import { scratch } from "../support/scratch.ts";

test("archive and restore move a catalogue to PostgreSQL and S3, and back", async () => {
  const first = await smallCatalogue(undefined, localPlace());
  await first.add("item", first.collection, { title: "Quay at Łódź" });
  await first.edit(await first.add("item", first.collection, { title: "Withdrawn quay" }), {}, { approved: false });
  const scans = await folderWith({ "a.jpg": scene(1).jpeg(), "b.png": scene(2).png() });
  await importFiles(first.catalogue, [scans], { author: "a\u0000b" });

  let from = first;
  for (const place of [sharedPlace, localPlace]) {
    const [bag, to] = [scratch(), await emptyCatalogue(undefined, place())];
    await archiveCatalogue(from.catalogue, bag);
    expect(await restoreCatalogue(to.catalogue, bag)).toMatchObject({ originals: 2, problems: [] });
    expect(await dump(to.catalogue)).toEqual(await dump(first.catalogue));
    expect(await verifyCatalogue(to.catalogue)).toMatchObject({ ok: true, originals: 2 });
    expect(await titles(to.visitor, "quay")).toEqual(["Quay at Łódź"]);
    from = to;
  }
});

test("two machines' mappings of one name are both kept, once, for an archive made on a third", async () => {
  const { store, now } = (await emptyCatalogue()).catalogue;
  const machine = () => new Catalogue(scratch(), store, now);
  for (const to of ["title", "description", "description"]) {
    const own = machine();
    await (await SavedMappings.of(own, "institute")).save("plates.csv", { columns: { Text: to } });
    await uploadLocalMappings(own);
  }
  expect((await savedMappings(machine())).map(({ name, content }) => [name, JSON.parse(content).columns.Text])).toEqual(
    [
      ["plates.csv.2.json", "description"],
      ["plates.csv.json", "title"],
    ],
  );
});
