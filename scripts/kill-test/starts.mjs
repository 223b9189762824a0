// Builds the catalogue that each job starts from, of invented records, and returns the job's input: its plan.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { archiveCatalogue } from "../../dist/catalogue/archive/archive.js";
import { previewBulkEdit } from "../../dist/catalogue/bulk/bulk-edit.js";
import { importFiles } from "../../dist/catalogue/import/import.js";
import { previewMerge } from "../../dist/catalogue/merging/merge-items.js";
import { setApproved } from "../../dist/catalogue/records/write/edit.js";
import { newId } from "../../dist/model/records/id.js";
import { insertUser } from "../../dist/store/accounts/users.js";
import { recordsOf } from "./state.mjs";

/** Enough rows for more than two steps of an import, and more than one of an undo. */
const LONG = 1100;
/** Enough for an import to write on a second thread. */
const LARGE = 5000;
const numbers = (length) => Array.from({ length }, (_, n) => n);

function table(input, rows) {
  mkdirSync(input, { recursive: true });
  const lines = numbers(rows).map((n) => `P${n},Quay ${n},"${n % 2 ? "Berg, Anna" : "Holm, Nils"}",${1880 + (n % 50)}`);
  writeFileSync(join(input, "plates.csv"), ["reference code,title,creator,date", ...lines].join("\n"));
  return join(input, "plates.csv");
}

async function scans(input, count) {
  const images = join(input, "scans");
  mkdirSync(images, { recursive: true });
  const paths = numbers(count).map((n) => join(images, `P${n}.jpg`));
  for (const [n, path] of paths.entries()) {
    await sharp({ create: { width: 48, height: 32, channels: 3, background: { r: n * 12, g: 90, b: 60 } } }).toFile(
      path,
    );
  }
  return { images, paths };
}

async function importRows(catalogue, input, rows, images) {
  const { batch } = await importFiles(catalogue, [table(input, rows)], { images });
  const records = await recordsOf(catalogue);
  const all = (kind) => records.filter((record) => record.kind === kind).map(({ id }) => id);
  return { batch, items: all("item"), actors: all("actor"), institute: all("institute")[0] };
}

async function previewAsEditor(catalogue, institute, preview, request) {
  const user = { id: newId(), login: "editor", name: "Test editor", role: "editor", institute, disabled: false };
  await catalogue.store.write((db) => insertUser(db, user, "none"));
  return { user, request: { ...request, seen: (await preview({ catalogue, user }, request)).seen } };
}

export const starts = {
  import: async (_catalogue, _folder, input) => ({ table: table(input, LONG) }),
  "large-import": async (_catalogue, _folder, input) => ({ table: table(input, LARGE) }),
  undo: async (catalogue, _folder, input) => ({ batch: (await importRows(catalogue, input, LONG)).batch }),
  ingest: async (_catalogue, _folder, input) => ({ table: table(input, 18), images: (await scans(input, 18)).images }),
  async uploads(catalogue, _folder, input) {
    const [{ items }, { paths }] = [await importRows(catalogue, input, 4), await scans(input, 4)];
    return { uploads: items.map((item, n) => ({ item, path: paths[n] })) };
  },
  /** An archive that lacks some changes, some records and all originals. */
  async archive(catalogue, folder, input) {
    const { items } = await importRows(catalogue, input, 10);
    const { change } = await archiveCatalogue(catalogue, join(folder, "archive"));
    await setApproved(catalogue, items, true);
    await importRows(catalogue, input, 25, (await scans(input, 2)).images);
    return { change };
  },
  migration: async (catalogue, _folder, input) => ({ batch: (await importRows(catalogue, input, 300)).batch }),
  saves: async (catalogue, _folder, input) => ({ items: (await importRows(catalogue, input, 30)).items }),
  async "bulk-edit"(catalogue, _folder, input) {
    const { items, institute } = await importRows(catalogue, input, 300);
    const edits = [{ op: "replace", path: "title", find: "Quay", with: "Old Quay" }];
    return previewAsEditor(catalogue, institute, previewBulkEdit, { selection: { ids: items }, edits });
  },
  async "merge-items"(catalogue, _folder, input) {
    const { items, institute } = await importRows(catalogue, input, 12);
    return previewAsEditor(catalogue, institute, previewMerge, { selection: { ids: items }, choices: {} });
  },
  async "merge-names"(catalogue, _folder, input) {
    const [keep, ...merge] = (await importRows(catalogue, input, 400)).actors;
    return { keep, merge };
  },
};
