import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { archiveCatalogue } from "../../../src/catalogue/archive/archive.ts";
import { startAutoArchive } from "../../../src/catalogue/archive/auto-archive.ts";
import { DamagedArchive } from "../../../src/catalogue/archive/check-bag.ts";
import { restoreCatalogue } from "../../../src/catalogue/archive/restore.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { problem } from "../../../src/problems/problem.ts";
import { provider } from "../../server/oai/support.ts";
import { emptyCatalogue, smallCatalogue, titles } from "../../support/catalogue.ts";
import { picture } from "../../support/importing.ts";
import { testInFolder } from "../../support/places.ts";
import { file, scratch } from "../../support/scratch.ts";
import { dump, expectValidBag, filesIn, restored } from "./support.ts";

async function archived() {
  const made = await smallCatalogue();
  const item = await made.add("item", made.collection, { title: "Quay" });
  const folder = join(scratch(), "bag");
  await archiveCatalogue(made.catalogue, folder);
  const pathOf = (id) =>
    join(
      folder,
      filesIn(folder).find((path) => path.includes(id)),
    );
  return { ...made, item, folder, pathOf };
}

const replaceIn = (path, old, fresh) => writeFileSync(path, readFileSync(path, "utf8").replace(old, fresh));

test("a later run writes only what changed", async () => {
  const { catalogue, folder, item, edit, pathOf } = await archived();
  const inodes = () => new Map(filesIn(folder).map((path) => [path, statSync(join(folder, path)).ino]));
  const before = inodes();
  await archiveCatalogue(catalogue, folder);
  expect(inodes()).toEqual(before);
  await edit(item, { title: "New quay" });
  await archiveCatalogue(catalogue, folder);
  const changed = [...inodes()].filter(([path, inode]) => path.startsWith("data") && before.get(path) !== inode);
  expect(changed.map(([path]) => path)).toEqual(["data/lists/batches-0001.xml", `data/records/item/0000/${item}.xml`]);
  expect(readFileSync(pathOf(item), "utf8")).toMatch(/\n {6}<title>New quay<\/title>\n.*<title>Quay</s);
  expectValidBag(folder);
});

test("writes during a run belong to the next one", async () => {
  const { catalogue, collection, addMany, edit } = await provider();
  const last = (await addMany(250, collection)).at(-1);
  const [folder, before] = [scratch(), await dump(catalogue)];
  let writing;
  const onProgress = () => {
    writing ??= edit(last, { title: "Later" });
  };
  await archiveCatalogue(catalogue, folder, { onProgress });
  expect(await Promise.race([writing, "still writing"])).not.toBe("still writing");
  expect(await dump((await restored(folder)).catalogue)).toEqual(before);
  expect(await archiveCatalogue(catalogue, folder)).toMatchObject({ written: 2 });
}, 60_000);

test("two runs at once take turns", async () => {
  const { catalogue, folder, item, edit } = await archived();
  await edit(item, { title: "New quay" });
  const reports = await Promise.all([archiveCatalogue(catalogue, folder), archiveCatalogue(catalogue, folder)]);
  expect(reports.map(({ written }) => written).sort()).toEqual([0, 2]);
  expectValidBag(folder);
});

test("a run cut off while it writes leaves the old bag", async () => {
  const { catalogue, folder, item, edit } = await archived();
  await edit(item, { title: "New quay" });
  const onProgress = () => expect.unreachable("cut off");
  await expect(archiveCatalogue(catalogue, folder, { onProgress })).rejects.toThrow("cut off");
  expectValidBag(folder);
  expect(await titles((await restored(folder)).staff, "quay")).toEqual(["Quay"]);
  await archiveCatalogue(catalogue, folder);
  expect(await titles((await restored(folder)).staff, "quay")).toEqual(["New quay"]);
});

test("a run cut off while it moves files in can be restored from, and is finished by the next", async () => {
  const { catalogue, folder, item, edit } = await archived();
  await edit(item, { title: "New quay" });
  const inTheWay = join(folder, "tagmanifest-sha256.txt");
  rmSync(inTheWay);
  mkdirSync(inTheWay);
  await expect(archiveCatalogue(catalogue, folder, { repair: true })).rejects.toThrow(/rename/);
  rmSync(inTheWay, { recursive: true });
  expect(await titles((await restored(folder)).staff, "quay")).toEqual(["New quay"]);
  expect(await archiveCatalogue(catalogue, folder)).toMatchObject({ written: 0 });
  expectValidBag(folder);
  expect(existsSync(join(folder, ".fototeca-next"))).toBe(false);
});

test("a folder that is not this catalogue's bag is refused untouched", async () => {
  const { catalogue, folder, item, edit } = await archived();
  const papers = scratch();
  const letter = file("letter.txt", "Dear", papers);
  await expect(archiveCatalogue(catalogue, papers)).rejects.toThrow(/not empty, and is not a Fototeca archive/);
  await expect(archiveCatalogue(catalogue, letter)).rejects.toThrow(/not a folder/);
  expect(filesIn(papers)).toEqual(["letter.txt"]);
  for (const other of [await smallCatalogue(), await emptyCatalogue()])
    await expect(archiveCatalogue(other.catalogue, folder)).rejects.toThrow(/another catalogue/);

  const older = await restored(folder);
  await edit(item, { title: "New quay" });
  await archiveCatalogue(catalogue, folder);
  await expect(archiveCatalogue(older.catalogue, folder)).rejects.toThrow(/changes that this catalogue lacks/);
  await older.edit(item, { title: "Its own way" });
  await expect(archiveCatalogue(older.catalogue, folder)).rejects.toThrow(/changes that this catalogue lacks/);
  await expect(restoreCatalogue(older.catalogue, folder)).rejects.toThrow(/holds records already/);
});

test("a damaged archive's message lists twenty faults, one to a line, and counts the rest", () => {
  const faults = Array.from({ length: 23 }, (_, n) => problem("bag-file-missing", { path: `${n}.xml` }));
  const heading = "Nothing was restored, because the archive in bag is damaged:";
  expect(new DamagedArchive("bag", faults.slice(0, 1)).message).toBe(`${heading}\n  0.xml is missing`);
  const lines = new DamagedArchive("bag", faults).message.split("\n  ");
  expect(lines).toEqual([heading, ...faults.slice(0, 20).map(({ message }) => message), "and 3 more"]);
});

test("a restore names what is damaged, and the next run mends it", async () => {
  const { catalogue, folder, item, collection, pathOf } = await archived();
  replaceIn(pathOf(item), "Quay", "Quai");
  rmSync(pathOf(collection));
  await expect(restored(folder)).rejects.toThrow(RegExp(`${collection}.xml is missing\n.*${item}.xml has changed`));
  expect(await archiveCatalogue(catalogue, folder)).toMatchObject({ written: 2 });
  replaceIn(pathOf(item), "Quay", "Quai");
  expect(await archiveCatalogue(catalogue, folder, { repair: true })).toMatchObject({ written: 1 });
  replaceIn(join(folder, "manifest-sha256.txt"), /.*\n$/, "");
  await expect(restored(folder)).rejects.toThrow(/manifest-sha256.txt has changed/);
  await archiveCatalogue(catalogue, folder);
  expectValidBag(folder);
});

test("a restore that is cut off leaves no record, and can be run again", async () => {
  const { catalogue, folder } = await archived();
  const copy = (await emptyCatalogue()).catalogue;
  const empty = await dump(copy);
  const onProgress = ({ stage }) => expect(stage).not.toBe("Indexing");
  await expect(restoreCatalogue(copy, folder, { onProgress })).rejects.toThrow("Indexing");
  expect(await dump(copy)).toEqual(empty);
  await restoreCatalogue(copy, folder);
  expect(await dump(copy)).toEqual(await dump(catalogue));
});

testInFolder("a lost original is named, and archived once it is back", async () => {
  const { catalogue, folder } = await archived();
  await importFiles(catalogue, [file("plate.jpg", await picture("blue"))]);
  const [originals, away] = [join(catalogue.folder, "originals"), scratch()];
  cpSync(originals, away, { recursive: true });
  rmSync(originals, { recursive: true });
  expect((await archiveCatalogue(catalogue, folder)).problems[0]).toMatchObject({
    code: "archive-original-unreadable",
    params: { name: "plate.jpg", cause: { code: "file-does-not-exist" } },
    message: expect.stringContaining("plate.jpg does not exist"),
  });
  expect((await restored(folder)).report.problems[0]).toMatchObject({
    code: "restore-original-missing",
    message: expect.stringContaining("plate.jpg was not in the archive"),
  });
  cpSync(away, originals, { recursive: true });
  expect(await archiveCatalogue(catalogue, folder)).toMatchObject({ written: 1, problems: [] });
  expectValidBag(folder);
});

test("automatic archiving follows the catalogue, up to the last save before it is stopped", async () => {
  const { catalogue, folder, item, edit, pathOf } = await archived();
  const [path, problems] = [pathOf(item), []];
  const archiver = startAutoArchive(catalogue, folder, { everyMs: 10, onProblem: (message) => problems.push(message) });
  expect(await archiveCatalogue(catalogue, folder)).toMatchObject({ written: 0 });
  await edit(item, { title: "New quay" });
  await vi.waitFor(() => expect(readFileSync(path, "utf8")).toContain("New quay"), 20_000);
  await edit(item, { title: "Last quay" });
  await archiver.stop();
  expect([readFileSync(path, "utf8").includes("Last quay"), problems]).toEqual([true, []]);
}, 30_000);
