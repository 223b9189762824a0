// Reading records as they stand.
import type { Kind } from "../model/elements/kinds.ts";
import type { CatalogueRecord } from "../model/records/record.ts";
import { exactToken, ZONE_SPAN } from "../model/search/entry.ts";
import { inChunks, overList } from "./chunks.ts";
import type { Db, RecordRow, RevisionRow } from "./tables.ts";
import { matchWords } from "./words.ts";

/** A record with its number in this store. */
export type Stored<K extends Kind = Kind> = CatalogueRecord<K> & { n: number };

export const stateColumns = [
  ...["records.n", "records.id", "records.kind", "revisions.revision", "revisions.parent_id"],
  ...["revisions.approved", "revisions.removed", "revisions.document", "revisions.origin"],
] as const;

type StateRow = Pick<RecordRow, "n" | "id" | "kind"> &
  Pick<RevisionRow, "revision" | "parent_id" | "approved" | "removed" | "document"> & { origin?: string | null };

/** A document was validated for its kind when it was written. */
export const storedFrom = (row: StateRow): Stored => ({
  n: row.n,
  id: row.id,
  kind: row.kind,
  parent: row.parent_id,
  revision: row.revision,
  approved: row.approved === 1,
  removed: row.removed === 1,
  document: JSON.parse(row.document),
  origin: row.origin ? JSON.parse(row.origin) : null,
});

/** Each record with its last revision. */
export const current = (db: Db) =>
  db
    .selectFrom("records")
    .innerJoin("revisions", (join) =>
      join.onRef("revisions.record", "=", "records.n").onRef("revisions.revision", "=", "records.revision"),
    )
    .select(stateColumns);

const currentBy = (column: keyof RecordRow) =>
  overList((db, values: (string | number)[]) => current(db).where(db.dynamic.ref(`records.${column}`), "in", values));

const searches = {
  n: currentBy("n"),
  id: currentBy("id"),
  kind: currentBy("kind"),
  parent: currentBy("parent"),
  lookup: currentBy("lookup"),
  import_key: currentBy("import_key"),
};

/** The records whose column has one of the values, those in the bin too, oldest first. */
export async function recordsBy<Column extends keyof typeof searches>(
  db: Db,
  column: Column,
  values: readonly NonNullable<RecordRow[Column]>[],
): Promise<Stored[]> {
  const rows = await searches[column](db, [...new Set(values)]);
  return rows.map(storedFrom).sort((a, b) => a.n - b.n);
}

export const recordById = async (db: Db, id: string): Promise<Stored | undefined> =>
  (await recordsBy(db, "id", [id]))[0];

/** Those not in the bin that may have one of these `exactNamesOf`. Punctuation is not told apart: compare again. */
export async function recordsNamed(db: Db, names: Iterable<string>): Promise<Stored[]> {
  const numbers: number[] = [];
  for (const name of names) {
    const rowIds = await matchWords(db, { tokens: [exactToken(name)], prefix: false, excluded: false });
    for (const rowId of rowIds) numbers.push(Math.floor(rowId / ZONE_SPAN));
  }
  return recordsBy(db, "n", numbers);
}

/** Records in the bin have no rows in `links`, so those that may point to an id are found by their text. */
export async function binnedMentioning(db: Db, ids: readonly string[]): Promise<Stored[]> {
  const rows = await inChunks(ids, (chunk) =>
    current(db)
      .where("records.removed", "=", 1)
      .where((where) => where.or(chunk.map((id) => where("revisions.document", "like", `%"${id}"%`))))
      .execute(),
  );
  return rows.map(storedFrom);
}

export type Head = Pick<RecordRow, "n" | "id" | "kind">;

const headSearch = (column: "n" | "id") =>
  overList((db, values: (string | number)[]) =>
    db.selectFrom("records").select(["n", "id", "kind"]).where(db.dynamic.ref(column), "in", values),
  );
const headSearches = { n: headSearch("n"), id: headSearch("id") };

/** Enough of each record to point to it. */
export const headsBy = <Column extends "n" | "id">(
  db: Db,
  column: Column,
  values: readonly RecordRow[Column][],
): Promise<Head[]> => headSearches[column](db, values);

/** Pairs of a record and one, not in the bin, that points to it. */
export const linksTo = (db: Db, targets: readonly number[]) =>
  inChunks(targets, (chunk) =>
    db.selectFrom("links").select(["target", "source"]).where("target", "in", chunk).execute(),
  );

/** Pairs of a record and one, not in the bin, that stands under it or points to it. */
export async function usersOf(db: Db, targets: readonly number[]): Promise<{ target: number; source: number }[]> {
  const children = await inChunks(targets, (chunk) =>
    db
      .selectFrom("records")
      .select(["parent as target", "n as source"])
      .where("parent", "in", chunk)
      .where("removed", "=", 0)
      .$narrowType<{ target: number }>()
      .execute(),
  );
  return children.concat(await linksTo(db, targets));
}

export async function childrenOfKind(db: Db, parentId: string, kind: Kind): Promise<Stored[]> {
  const parent = db.selectFrom("records").select("n").where("id", "=", parentId);
  const rows = await current(db).where("records.parent", "=", parent).where("records.kind", "=", kind).execute();
  return rows.map(storedFrom).sort((a, b) => a.n - b.n);
}

export async function childNumbers(db: Db, parents: readonly number[]): Promise<number[]> {
  const rows = await inChunks(parents, (chunk) =>
    db.selectFrom("records").select("n").where("parent", "in", chunk).execute(),
  );
  return rows.map(({ n }) => n);
}

/** A record with the times of its first and last revision. Its origin, which is large and in no view, is left out. */
export type Viewable = Stored & { created: string; modified: string };

/** As `recordsBy`. */
export async function recordsToView(db: Db, column: "n" | "id" | "parent", values: readonly (string | number)[]) {
  const rows = await inChunks([...new Set(values)], (chunk) =>
    current(db)
      .innerJoin("revisions as first", (join) =>
        join.onRef("first.record", "=", "records.n").on("first.revision", "=", 1),
      )
      .clearSelect()
      .select(stateColumns.filter((name) => name !== "revisions.origin"))
      .select(["first.at as created", "revisions.at as modified"])
      .where(db.dynamic.ref(`records.${column}`), "in", chunk)
      .execute(),
  );
  return rows
    .map((row): Viewable => Object.assign(storedFrom(row), { created: row.created, modified: row.modified }))
    .sort((a, b) => a.n - b.n);
}

/** The numbers of the items, not in the bin, that an import knows by a URI. */
export async function itemsKeyedByUri(db: Db): Promise<number[]> {
  const keyed = db.selectFrom("records").select("n").where("import_key", ">", "uri:").where("import_key", "<", "uri;");
  return (await keyed.where("kind", "=", "item").where("removed", "=", 0).execute()).map(({ n }) => n);
}
