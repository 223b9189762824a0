import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { staffReader } from "../../src/catalogue/records/read/reader.ts";
import { readMeta, writeMeta } from "../../src/store/meta.ts";
import { migrations } from "../../src/store/migrations.ts";
import { openStore } from "../../src/store/store.ts";
import { file, scratch } from "../support/scratch.ts";

const later = [...migrations, (db) => writeMeta(db, "added", "yes")];

test("a catalogue of a newer format is refused untouched", async () => {
  const folder = scratch();
  await (await openStore(folder, later)).close();
  const contents = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name)).toString("base64")]);
  const before = contents();
  await expect(openCatalogue(folder)).rejects.toThrow(`has format version ${later.length}`);
  expect(contents()).toEqual(before);
});

test("an older catalogue is backed up, then migrated", async () => {
  const folder = scratch();
  await (await openStore(folder)).close();
  const store = await openStore(folder, later);
  expect([await readMeta(store.db, "added"), await readMeta(store.db, "format")]).toEqual(["yes", `${later.length}`]);
  expect(existsSync(join(folder, `catalogue.format-${migrations.length}.sqlite`))).toBe(true);
  await store.close();
});

test("a migration that fails leaves the catalogue as it was", async () => {
  const folder = scratch();
  await (await openStore(folder)).close();
  await expect(openStore(folder, [...later, () => Promise.reject(new Error("power cut"))])).rejects.toThrow(
    "power cut",
  );
  const store = await openStore(folder);
  expect(await readMeta(store.db, "added")).toBeUndefined();
  await store.close();
});

test("a file that is no catalogue is named and left alone", async () => {
  const folder = scratch();
  const path = file("catalogue.sqlite", "These are somebody's notes, and not a database at all.", folder);
  await expect(openCatalogue(folder)).rejects.toThrow("is damaged, or is not a Fototeca catalogue");
  await expect(openCatalogue(path)).rejects.toThrow("a file is in the way");
  expect(readFileSync(path, "utf8")).toContain("somebody's notes");
});

test("reading a catalogue that does not exist does not create it", async () => {
  const folder = join(scratch(), "none");
  const catalogue = await openCatalogue(folder, { create: false });
  expect((await staffReader(catalogue).search()).total).toBe(0);
  await catalogue.close();
  expect(existsSync(folder)).toBe(false);
});
