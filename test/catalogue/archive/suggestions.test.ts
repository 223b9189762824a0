import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { archiveCatalogue } from "../../../src/catalogue/archive/archive.ts";
import { Bag } from "../../../src/catalogue/archive/bag.ts";
import { takeInventory } from "../../../src/catalogue/archive/inventory.ts";
import { StagingArea } from "../../../src/catalogue/archive/staging-area.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { startErasing } from "../../../src/catalogue/retention.ts";
import { createSuggestionSubmitter } from "../../../src/catalogue/suggestions/submit.ts";
import { listPath, listXml } from "../../../src/formats/archive/lists.ts";
import { resolveSuggestion } from "../../../src/store/suggestions.ts";
import { smallCatalogue } from "../../support/catalogue.ts";
import { scratch } from "../../support/scratch.ts";
import { restored } from "./support.ts";

const DAY = 86_400;

const rowsIn = ({ store }, table = "suggestions") => store.db.selectFrom(table).selectAll().execute();
const valuesIn = async (catalogue) => (await rowsIn(catalogue)).map(({ value }) => value).sort();
const listsIn = (bag) =>
  readdirSync(join(bag, "data/lists"))
    .map((name) => readFileSync(join(bag, "data/lists", name), "utf8"))
    .join();

/** One suggestion waits, one is dismissed, and one waits again because its batch was undone. */
async function withSuggestions() {
  const made = await smallCatalogue();
  const { catalogue, collection, edit } = made;
  for (const value of ["Waiting", "Dismissed", "Undone"]) {
    const offer = { field: "name", value, note: "", credit: "", email: "kim@example.org" };
    await createSuggestionSubmitter(catalogue)(collection, offer, "192.0.2.1");
  }
  const undone = await edit(collection, { title: "Views" });
  await undoBatch(catalogue, undone);
  for (const { id, value } of await rowsIn(catalogue)) {
    const how = { settled_at: catalogue.now().toISOString(), batch: value === "Undone" ? undone : null };
    if (value !== "Waiting") await catalogue.store.write((db) => resolveSuggestion(db, id, how));
  }
  return made;
}

test("an archive holds no visitor's address, and loses a suggestion 30 days after it was settled", async () => {
  const { catalogue, wait } = await withSuggestions();
  const bag = scratch();
  wait(29 * DAY);
  await archiveCatalogue(catalogue, bag);
  expect(listsIn(bag)).toContain("Dismissed");
  expect(listsIn(bag)).not.toMatch(/kim@example|192\.0\.2/);
  wait(2 * DAY);
  await archiveCatalogue(catalogue, bag);
  expect(listsIn(bag)).not.toContain("Dismissed");
  expect(await valuesIn((await restored(bag)).catalogue)).toEqual(["Undone", "Waiting"]);
});

test("an older archive restores with its addresses, and loses them at its next run", async () => {
  const { catalogue } = await withSuggestions();
  const folder = scratch();
  await archiveCatalogue(catalogue, folder);
  const bag = new Bag(folder);
  const { manifest, bytes } = await takeInventory(bag, await bag.info(), false);
  const stage = new StagingArea(folder, manifest, bytes);
  await stage.put(listPath("suggestions", 1), listXml("suggestions", await rowsIn(catalogue)));
  await stage.commit(await bag.info(), catalogue.today());

  const emails = (await rowsIn((await restored(folder)).catalogue)).map(({ email }) => email);
  expect(emails).toEqual(Array(3).fill("kim@example.org"));
  await archiveCatalogue(catalogue, folder);
  expect(listsIn(folder)).not.toContain("kim@example");
});

test("erasure does not wait for another suggestion", async () => {
  const { catalogue, wait } = await withSuggestions();
  wait(31 * DAY);
  await startErasing(catalogue).stop();
  expect([await valuesIn(catalogue), await rowsIn(catalogue, "suggestion_senders")]).toEqual([
    ["Undone", "Waiting"],
    [],
  ]);
});
