// The jobs that are killed: the functions behind the commands and routes. Each job's modules load before the kill timer
// starts.
import { createReadStream } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const importFromBuild = (path) => import(`../../dist/catalogue/${path}.js`);
const job = (paths, work, options) => ({
  ...options,
  async load() {
    const functions = Object.assign({}, ...(await Promise.all(paths.map(importFromBuild))));
    return (round) => work(functions, round);
  },
});
const progress = ({ acknowledge }) => ({ onProgress: ({ done }) => acknowledge(done) });

const importing = job(["import/import"], ({ importFiles }, round) =>
  importFiles(round.catalogue, [round.plan.table], { images: round.plan.images, ...progress(round) }),
);
const archiving = job(["archive/archive"], ({ archiveCatalogue }, { catalogue, folder }) =>
  archiveCatalogue(catalogue, join(folder, "archive")),
);

async function uploads({ receiveUpload, getUploadJobs, startUploadWorker }, { catalogue, plan, done, acknowledge }) {
  for (const [at, { path, item }] of [...plan.uploads.entries()].slice(done)) {
    await receiveUpload(catalogue, createReadStream(path), { name: basename(path), item });
    acknowledge(at + 1);
  }
  const worker = startUploadWorker(catalogue, { lease: 1500 });
  const isBusy = ({ counts }) => counts.waiting + counts.running > 0;
  while (isBusy(await getUploadJobs(catalogue))) await sleep(10);
  await worker.stop();
}

async function saves({ getRecord, updateRecord }, { catalogue, plan, done, acknowledge }) {
  for (const [at, id] of [...plan.items.entries()].slice(done)) {
    const { revision, document } = await getRecord(catalogue, id);
    await updateRecord(catalogue, { id, revision, document: { ...document, title: `Saved ${at}` } });
    acknowledge(at + 1);
  }
}

/** A made-up migration that is slow enough to interrupt: it copies every revision, one statement at a time. */
async function copyRevisions(db) {
  await db.schema.createTable("copies").addColumn("content", "text").execute();
  for (const row of await db.selectFrom("revisions").selectAll().execute()) {
    await db
      .insertInto("copies")
      .values({ content: JSON.stringify(row) })
      .execute();
  }
}

async function migration(_, { folder, announced }) {
  const { openIn } = await import("./opening.mjs");
  await (await openIn(folder, [(db) => announced(() => copyRevisions(db))])).close();
}

export const jobs = {
  import: importing,
  "large-import": { ...importing, usesThread: true },
  undo: job(["records/write/undo"], ({ undoBatch }, round) =>
    undoBatch(round.catalogue, round.plan.batch, progress(round)),
  ),
  ingest: importing,
  uploads: job(["scans/uploads", "scans/worker"], uploads),
  archive: archiving,
  migration: job([], migration, { opensItself: true, extraMigrations: [copyRevisions] }),
  saves: job(["records/read/records", "records/write/edit"], saves),
  "bulk-edit": job(["bulk/bulk-edit"], ({ applyBulkEdit }, { catalogue, plan }) =>
    applyBulkEdit({ catalogue, user: plan.user }, plan.request),
  ),
  "merge-items": job(["merging/merge-items"], ({ mergeItems }, { catalogue, plan }) =>
    mergeItems({ catalogue, user: plan.user }, plan.request),
  ),
  "merge-names": job(["authorities/merge"], ({ mergeAuthorities }, { catalogue, plan }) =>
    mergeAuthorities(catalogue, plan),
  ),
};
