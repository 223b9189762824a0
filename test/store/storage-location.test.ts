import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { scratch } from "../support/scratch.ts";

async function made(files) {
  const folder = scratch();
  await (await openCatalogue(folder, { files })).close();
  return folder;
}

test("a catalogue remembers where its files are, and refuses another place", async () => {
  const files = scratch();
  const folder = await made(files);
  const catalogue = await openCatalogue(folder);
  await catalogue.store.files.put("originals/a", Buffer.from("plate"));
  await catalogue.close();
  expect([readdirSync(join(files, "originals")), existsSync(join(folder, "originals"))]).toEqual([["a"], false]);
  await expect(openCatalogue(folder, { files: scratch() })).rejects.toThrow(`keeps its files in ${files}`);
  await expect(openCatalogue(await made(), { files })).rejects.toThrow("archive and restore");
});

test("two catalogues cannot share a place, and a place that is not mounted is noticed", async () => {
  const files = scratch();
  const folder = await made(files);
  await expect(made(files)).rejects.toThrow("another catalogue's files");
  rmSync(files, { recursive: true });
  await expect(openCatalogue(folder)).rejects.toThrow("Is it mounted");
});
