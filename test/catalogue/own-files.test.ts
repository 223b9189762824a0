import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { archiveCatalogue } from "../../src/catalogue/archive/archive.ts";
import { exportTo } from "../../src/catalogue/export/export.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { savingMapping } from "../../src/catalogue/import/read/mapping-file.ts";
import { emptyCatalogue } from "../support/catalogue.ts";
import { file, scratch } from "../support/scratch.ts";

async function opened(files = undefined) {
  const folder = scratch();
  const { catalogue } = await emptyCatalogue(undefined, { where: folder, files });
  const table = file("plates.csv", "title\nQuay\n");
  await importFiles(catalogue, [table]);
  const saveMapping = (path) =>
    savingMapping(catalogue, { path, sources: [table] }, () => importFiles(catalogue, [table]));
  return { catalogue, folder, table, saveMapping };
}

function linkTo(target, link = symlinkSync) {
  const path = join(scratch(), "link");
  link(target, path);
  return path;
}

test("no output goes over the catalogue's own files, however they are named", async () => {
  const scans = scratch();
  const { catalogue, folder, saveMapping } = await opened(scans);
  const database = join(folder, "catalogue.sqlite");
  const otherDisk = scratch();
  symlinkSync(otherDisk, join(scans, "derived"));
  mkdirSync(join(folder, "mine"));
  const paths = [
    database,
    relative(process.cwd(), database),
    `${database}-wal`,
    `${database}-journal`,
    `${folder}/absent/../catalogue.sqlite`,
    `${linkTo(join(folder, "mine"))}/../catalogue.sqlite`,
    join(linkTo(folder), "catalogue.sqlite"),
    linkTo(linkTo(database)),
    linkTo(database, linkSync),
    linkTo(join(folder, "search-index.cache")),
    join(folder, "import.lock"),
    join(folder, "mappings"),
    join(folder, "mappings", "plates.csv.json"),
    join(scans, "fototeca.id"),
    join(scans, "originals", "ab", "new"),
    join(otherDisk, "new"),
  ];
  for (const path of paths) {
    const refusal = `${path} is among the catalogue's own files`;
    await expect(exportTo(catalogue, path, { format: "csv" })).rejects.toThrow(refusal);
    await expect(exportTo(catalogue, path, { format: "oai_dc" })).rejects.toThrow(refusal);
    await expect(archiveCatalogue(catalogue, path)).rejects.toThrow(refusal);
    await expect(saveMapping(path)).rejects.toThrow(refusal);
  }
  expect(readFileSync(database, "latin1")).toMatch(/^SQLite format 3/);
  expect(readdirSync(otherDisk)).toEqual([]);
});

test("a user's own files may lie in the catalogue's folder", async () => {
  const { catalogue, folder, saveMapping } = await opened();
  for (const name of ["catalogue.csv", "catalogue.csv", "exports/originals"])
    await exportTo(catalogue, join(folder, name), { format: "csv" });
  await archiveCatalogue(catalogue, join(folder, "backup"));
  await saveMapping(join(folder, "mappings", "mine.json"));
  for (const name of ["catalogue.csv", "exports/originals", "backup/bagit.txt", "mappings/mine.json"])
    expect(existsSync(join(folder, name)), name).toBe(true);
});

test("a mapping is not saved over the table that it describes", async () => {
  const { table, saveMapping } = await opened();
  await expect(saveMapping(linkTo(table))).rejects.toThrow(/is being imported/);
  expect(readFileSync(table, "utf8")).toBe("title\nQuay\n");
});
