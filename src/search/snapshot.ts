// The index in a file, so that a start need not read every entry. It holds what only staff may see.
// It is never the truth: one that is missing, damaged or of another history is passed over.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import { kinds } from "../model/elements/kinds.ts";
import { termFlags } from "../model/search/entry.ts";
import { historyFingerprint } from "../store/changes.ts";
import { migrations } from "../store/migrations.ts";
import type { Db } from "../store/tables.ts";
import { WorkFolders } from "../store/work-folders.ts";
import { readArrayFile, readArrayFileHeader, writeArrayFile } from "./array-file.ts";
import { IndexState } from "./index-state.ts";
import { type Audience, Projection } from "./projection.ts";
import type { PackedLists } from "./typed-arrays.ts";

export const snapshotPath = (folder: string) => join(folder, "search-index.cache");

/** A digest of the index's own code, so that a change to its rules cannot be forgotten in a version number. */
const VERSION = readdirSync(import.meta.dirname)
  .filter((name) => /\.[jt]s$/.test(name))
  .reduce(
    (digest, name) => digest.update(readFileSync(join(import.meta.dirname, name))),
    createHash("sha256").update(JSON.stringify([kinds, termFlags, migrations.length])),
  )
  .digest("hex");

/** An object and the fields of it that are kept. All its others start empty and are worked out on demand. */
const snapshotPart = <Owner extends object>(owner: Owner, ...fields: (keyof Owner & string)[]) => ({ owner, fields });
const listsPart = (lists: PackedLists) => snapshotPart(lists, "starts", "ends", "values", "used");

function snapshotParts({ columns, visibility, projections }: IndexState) {
  return [
    snapshotPart(columns, "size", "kind", "marks", "parent", "changedAt", "code", "title", "earliest", "latest"),
    snapshotPart(columns, "publicKeys", "lifts", "relays", "profiles"),
    snapshotPart(columns.texts, "bytes", "used"),
    snapshotPart(columns.terms, "listed"),
    ...[columns.ownTerms, columns.physicalImages, columns.copies].map(listsPart),
    snapshotPart(visibility, "today"),
    ...[...projections.values()].flatMap((projection) => [
      snapshotPart(projection, "shown", "namesInUse", "describesImages"),
      listsPart(projection.terms),
      snapshotPart(projection.keys, "code", "title", "day", "fromYear", "toYear"),
      snapshotPart(projection.orders, "kept"),
    ]),
  ];
}

interface SnapshotHeader {
  version: string;
  seen: number;
  history: string | undefined;
  audiences: Audience[];
}

export async function writeSnapshot(db: Db, folder: string, state: IndexState): Promise<void> {
  state.flushPending();
  const { lastChangeSeen, projections } = state;
  const history = await historyFingerprint(db, lastChangeSeen);
  const heading: SnapshotHeader = {
    version: VERSION,
    seen: lastChangeSeen,
    history,
    audiences: [...projections.keys()],
  };
  const values = snapshotParts(state).map(({ owner, fields }) => fields.map((field) => Reflect.get(owner, field)));
  await new WorkFolders(join(folder, "work")).use(async (workFolder) => {
    await writeArrayFile(snapshotPath(workFolder), heading, values);
    await rename(snapshotPath(workFolder), snapshotPath(folder));
  });
}

const isUsableSnapshot =
  (db: Db) =>
  async ({ version, seen, history }: SnapshotHeader) =>
    version === VERSION && history !== undefined && history === (await historyFingerprint(db, seen));

/** The last change that the snapshot holds, going by its heading; 0 if there is none to use. */
export async function snapshotLastChange(db: Db, folder: string): Promise<number> {
  const heading = await readArrayFileHeader<SnapshotHeader>(snapshotPath(folder)).catch(() => undefined);
  return heading && (await isUsableSnapshot(db)(heading)) ? heading.seen : 0;
}

export async function readSnapshot(db: Db, folder: string): Promise<IndexState | undefined> {
  const found = await readArrayFile<SnapshotHeader, unknown[][]>(snapshotPath(folder), isUsableSnapshot(db)).catch(
    () => undefined,
  );
  if (!found) return undefined;
  const state = new IndexState();
  state.lastChangeSeen = found.heading.seen;
  for (const audience of found.heading.audiences) {
    state.projections.set(audience, new Projection(state.columns, state.visibility, audience));
  }
  for (const [at, { owner, fields }] of snapshotParts(state).entries()) {
    for (const [fieldIndex, field] of fields.entries()) Reflect.set(owner, field, found.content[at]?.[fieldIndex]);
  }
  return state;
}
