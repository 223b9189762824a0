import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { recordsApi } from "../../src/api/records.ts";
import { changesSince, getRecord } from "../../src/catalogue/records/read/records.ts";
import { verifyCatalogue } from "../../src/catalogue/verify/verify.ts";
import { migrations } from "../../src/store/migrations.ts";
import { openStore } from "../../src/store/store.ts";
import { staffedCatalogue } from "../support/api.ts";
import { commandLine } from "../support/cli.ts";
import { file, scratch } from "../support/scratch.ts";

test("staff save between the steps of an import that another process runs", async () => {
  const { as, add, catalogue, collection } = await staffedCatalogue();
  const id = await add("item", collection, { title: "Tower" });
  const rows = Array.from({ length: 4000 }, (_, n) => `P${n},Quay ${n}`);
  let report;
  const importing = commandLine(catalogue.folder)
    .json("import", file("plates.csv", ["code,title", ...rows].join("\n")))
    .catch((error) => ({ error }))
    .then((result) => {
      report = result;
    });
  let revision = 1;
  for (; !report; revision++) {
    await as.editor.call(recordsApi.update, { id, revision, document: { title: `Tower ${revision}` } });
    await sleep(20);
  }
  await importing;

  expect(report).toMatchObject({ created: 4000 });
  expect((await getRecord(catalogue, id)).revision).toBe(revision);
  const batches = (await changesSince(catalogue, 0, 100_000)).map(({ batch }) => batch);
  const during = batches.slice(batches.indexOf(report.batch), batches.lastIndexOf(report.batch));
  expect(during.filter((batch) => batch !== report.batch)).not.toEqual([]);
  expect((await verifyCatalogue(catalogue)).faults).toEqual([]);
});

test("when two open an older catalogue at once, the backup is still of the older format", async () => {
  const [folder, aside] = [scratch(), scratch()];
  await (await openStore(folder)).close();
  const next = [...migrations, (db) => db.schema.createTable("later").addColumn("name", "text").execute()];
  for (const store of await Promise.all([openStore(folder, next), openStore(folder, next)])) await store.close();
  copyFileSync(join(folder, `catalogue.format-${migrations.length}.sqlite`), join(aside, "catalogue.sqlite"));
  const backup = await openStore(aside, migrations, { create: false });
  expect(backup.exists).toBe(true);
  await backup.close();
});

test("verify finds no fault in a word index that was rewritten since it last looked", async () => {
  const { add, catalogue } = await staffedCatalogue();
  // The index merges its segments at every sixteenth write.
  for (let n = 0; n < 20; n++) {
    await add("concept", null, { label: `Term ${n}` });
    expect((await verifyCatalogue(catalogue)).faults).toEqual([]);
  }
});
