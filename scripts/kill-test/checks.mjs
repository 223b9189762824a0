// The checks particular to each job. `unopened` runs after the kill and before the catalogue is opened, `killed` once
// it is open, and `finished` after the job has been run again. An `atomic` job must leave all of its work or none.
import assert from "node:assert/strict";
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { checkBag } from "../../dist/catalogue/archive/check-bag.js";
import { restoreCatalogue } from "../../dist/catalogue/archive/restore.js";
import { listBatchesWithState } from "../../dist/catalogue/import/import-lock.js";
import { getUploadJobs } from "../../dist/catalogue/scans/uploads.js";
import { migrations } from "../../dist/store/migrations.js";
import { lastChange } from "../../dist/store/write-records.js";
import { openIn } from "./opening.mjs";
import { catalogueIn, onPostgres, valuesIn } from "./places.mjs";
import { assertSame, recordsOf, stateOf } from "./state.mjs";

const count = async (catalogue, predicate) => (await recordsOf(catalogue)).filter(predicate).length;

const importChecks = (...kinds) => ({
  async killed({ catalogue, done, left }) {
    const items = await count(catalogue, ({ kind }) => kind === "item");
    assert(items >= done, `${done} rows were acknowledged, and ${items} are there`);
    for (const part of kinds) assert.equal(await count(catalogue, ({ kind }) => kind === part), items, "half a row");
    if (left === "part") assert.equal((await listBatchesWithState(catalogue))[0].state, "interrupted");
  },
});

async function assertCopy(folder, fill, wanted, what) {
  const copy = await openIn(folder);
  try {
    await fill(copy);
    assertSame(await stateOf(copy), wanted, what);
  } finally {
    await copy.close();
  }
}

const backupIn = (folder) => join(catalogueIn(folder), `catalogue.format-${migrations.length}.sqlite`);

async function assertBackup({ folder, before }) {
  const backupFolder = join(folder, `backup-${performance.now()}`);
  mkdirSync(catalogueIn(backupFolder), { recursive: true });
  copyFileSync(backupIn(folder), join(catalogueIn(backupFolder), "catalogue.sqlite"));
  await assertCopy(backupFolder, () => undefined, before, "the backup");
}

export const checks = {
  import: importChecks("photograph"),
  "large-import": importChecks("photograph"),
  ingest: importChecks("photograph", "digital-file"),
  undo: {
    killed: async ({ catalogue, done }) => assert((await count(catalogue, ({ removed }) => removed)) >= done),
  },
  uploads: {
    killed: async ({ catalogue, done }) => assert((await getUploadJobs(catalogue)).jobs.length >= done),
    finished: async ({ catalogue }) => assert.equal((await getUploadJobs(catalogue)).counts.failed, 0),
  },
  archive: {
    keepsRecords: true,
    async killed({ catalogue, folder, plan }) {
      const { info } = await checkBag(join(folder, "archive"));
      assert([plan.change, await lastChange(catalogue.store.db)].includes(info.change));
    },
    finished: ({ folder, after }) =>
      assertCopy(
        join(folder, "restored"),
        (copy) => restoreCatalogue(copy, join(folder, "archive")),
        after,
        "the archive",
      ),
  },
  migration: {
    keepsRecords: true,
    async unopened(round) {
      if (existsSync(backupIn(round.folder))) await assertBackup(round);
      const [format] = await valuesIn(round.folder, "select value from meta where name = 'format'");
      const tables = onPostgres ? "select tablename from pg_tables" : "select name from sqlite_master";
      const hasCopies = (await valuesIn(round.folder, tables)).includes("copies");
      assert.equal(Number(format) - migrations.length, Number(hasCopies), "half a migration");
    },
    async finished(round) {
      const rows = (table) => round.catalogue.store.db.selectFrom(table).selectAll().execute();
      assert.equal((await rows("copies")).length, (await rows("revisions")).length);
      if (!onPostgres) await assertBackup(round);
    },
  },
  saves: {
    async killed({ catalogue, done }) {
      const saved = await count(catalogue, ({ document }) => document.title?.startsWith("Saved"));
      assert(saved >= done, `${done} saves were acknowledged, and ${saved} are there`);
    },
  },
  "bulk-edit": { atomic: true },
  "merge-items": { atomic: true },
  "merge-names": { atomic: true },
};
