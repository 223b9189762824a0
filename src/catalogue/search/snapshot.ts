// The index in a file, so that a start need not read every entry. It holds what only staff may see.
// It is never the truth: one that is missing, damaged or of another history is passed over.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import { kinds } from "../../model/elements/kinds.ts";
import { termFlags } from "../../model/search/entry.ts";
import { historyUpTo } from "../../store/changes.ts";
import { migrations } from "../../store/migrations.ts";
import type { Db } from "../../store/tables.ts";
import { WorkFolders } from "../../store/work-folders.ts";
import { readArrayFile, readHeading, writeArrayFile } from "./array-file.ts";
import type { Lists } from "./arrays.ts";
import { IndexState } from "./index-state.ts";
import { type Audience, Projection } from "./projection.ts";

export const snapshotIn = (folder: string) => join(folder, "search-index.cache");

/** A digest of the index's own code, so that a change to its rules cannot be forgotten in a version number. */
const VERSION = readdirSync(import.meta.dirname)
  .filter((name) => /\.[jt]s$/.test(name))
  .reduce(
    (digest, name) => digest.update(readFileSync(join(import.meta.dirname, name))),
    createHash("sha256").update(JSON.stringify([kinds, termFlags, migrations.length])),
  )
  .digest("hex");

/** An object and the fields of it that are kept. All its others start empty and are worked out on demand. */
const part = <Owner extends object>(owner: Owner, ...fields: (keyof Owner & string)[]) => ({ owner, fields });
const listsPart = (lists: Lists) => part(lists, "starts", "ends", "values", "used");

function partsOf({ columns, standing, projections }: IndexState) {
  return [
    part(columns, "size", "kind", "marks", "parent", "changedAt", "code", "title", "earliest", "latest"),
    part(columns, "publicKeys", "lifts", "relays", "profiles"),
    part(columns.texts, "bytes", "used"),
    part(columns.terms, "listed"),
    ...[columns.ownTerms, columns.physicalImages, columns.copies].map(listsPart),
    part(standing, "today"),
    ...[...projections.values()].flatMap((projection) => [
      part(projection, "shown", "namesInUse", "describesImages"),
      listsPart(projection.terms),
      part(projection.keys, "code", "title", "day", "fromYear", "toYear"),
      part(projection.orders, "kept"),
    ]),
  ];
}

interface Heading {
  version: string;
  seen: number;
  history: string | undefined;
  audiences: Audience[];
}

export async function writeSnapshot(db: Db, folder: string, state: IndexState): Promise<void> {
  state.finish();
  const { seen, projections } = state;
  const history = await historyUpTo(db, seen);
  const heading: Heading = { version: VERSION, seen, history, audiences: [...projections.keys()] };
  const values = partsOf(state).map(({ owner, fields }) => fields.map((field) => Reflect.get(owner, field)));
  await new WorkFolders(join(folder, "work")).use(async (room) => {
    await writeArrayFile(snapshotIn(room), heading, values);
    await rename(snapshotIn(room), snapshotIn(folder));
  });
}

const fitting =
  (db: Db) =>
  async ({ version, seen, history }: Heading) =>
    version === VERSION && history !== undefined && history === (await historyUpTo(db, seen));

/** The last change that the snapshot holds, going by its heading; 0 if there is none to use. */
export async function snapshotSeen(db: Db, folder: string): Promise<number> {
  const heading = await readHeading<Heading>(snapshotIn(folder)).catch(() => undefined);
  return heading && (await fitting(db)(heading)) ? heading.seen : 0;
}

export async function readSnapshot(db: Db, folder: string): Promise<IndexState | undefined> {
  const found = await readArrayFile<Heading, unknown[][]>(snapshotIn(folder), fitting(db)).catch(() => undefined);
  if (!found) return undefined;
  const state = new IndexState();
  state.seen = found.heading.seen;
  for (const audience of found.heading.audiences) {
    state.projections.set(audience, new Projection(state.columns, state.standing, audience));
  }
  for (const [at, { owner, fields }] of partsOf(state).entries()) {
    for (const [place, field] of fields.entries()) Reflect.set(owner, field, found.content[at]?.[place]);
  }
  return state;
}
