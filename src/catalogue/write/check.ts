// What must hold between records. Each check runs against the store as it is at the moment of writing.
import { parentKinds } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { guardsOf } from "../../model/gate/graph.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { NotFound, Refusal, StaleRevision } from "../../model/refusal.ts";
import { type Head, headsBy, recordsBy, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadLineage } from "../read/graph.ts";
import { checkProfiles } from "./check-profiles.ts";
import { checkSize } from "./size.ts";

export interface Checked {
  /** The changed records as they stand, by id. New ones are absent. */
  before: Map<string, Stored>;
  /** The stored records that the changes stand under or point to. */
  heads: Head[];
}

const named = (change: Change) => `The ${change.kind} "${labelOf(change)}"`;

function checkRevision(change: Change, current: Stored | undefined): void {
  if (change.revision === 0) return;
  if (!current) throw new NotFound(`There is no record ${change.id}.`);
  if (current.revision !== change.revision) throw new StaleRevision(change.id, change.revision, current.revision);
  if (current.kind !== change.kind) throw new Refusal(`${named(current)} cannot become another kind of record.`);
}

function checkTies(change: Change, kindOf: (id: string) => Head["kind"] | undefined): void {
  const allowed = parentKinds[change.kind];
  const parent = change.parent === null ? undefined : kindOf(change.parent);
  if (change.parent !== null && !parent) throw new Refusal(`${named(change)} has a parent that does not exist.`);
  if (parent ? !allowed.includes(parent) : allowed.length > 0) {
    const rule = allowed.length > 0 ? `must stand under: ${allowed.join(" or ")}` : "cannot have a parent";
    throw new Refusal(`${named(change)} ${rule}.`);
  }
  for (const { element, value } of linksOf(change.kind, change.document)) {
    const kind = kindOf(value);
    if (kind && element.to.includes(kind)) continue;
    throw new Refusal(`${named(change)}, ${element.label}: ${value} is not the id of any ${element.to.join(" or ")}.`);
  }
}

/** The records whose restrictions hold for this one. */
export const aboveOf = (record: CatalogueRecord) => [
  ...(record.parent === null ? [] : [record.parent]),
  ...guardsOf(record),
];

/** A grouping may not come to stand under itself, nor a physical image be made from itself. */
async function checkCircles(db: Db, changes: readonly Change[]): Promise<void> {
  const suspects = changes.filter(({ kind, document }) => kind === "grouping" || "source" in document);
  if (suspects.length === 0) return;
  const changed = new Map(changes.map((change) => [change.id, change]));
  const stored = await loadLineage(db, await recordsBy(db, "id", suspects.flatMap(aboveOf)));
  for (const suspect of suspects) {
    const above = new Set(aboveOf(suspect));
    for (const id of above) {
      if (id === suspect.id) {
        throw new Refusal(
          `${named(suspect)} cannot ${suspect.kind === "grouping" ? "stand under" : "be made from"} itself.`,
        );
      }
      const record = changed.get(id) ?? stored.get(id);
      for (const next of record ? aboveOf(record) : []) above.add(next);
    }
  }
}

/** `unwritten` holds the kinds of records that a dry run would have made by now. */
export async function check(
  db: Db,
  changes: readonly Change[],
  unwritten: ReadonlyMap<string, Head["kind"]>,
): Promise<Checked> {
  const kinds = new Map(changes.map(({ id, kind }) => [id, kind]));
  if (kinds.size < changes.length) throw new Refusal("One step may change a record only once.");
  for (const change of changes) checkSize(change);

  const existing = changes.flatMap((change) => (change.revision > 0 ? [change.id] : []));
  const before = new Map((await recordsBy(db, "id", existing)).map((record) => [record.id, record]));
  for (const change of changes) checkRevision(change, before.get(change.id));

  const wanted = new Set<string>();
  for (const change of changes) {
    if (change.parent !== null) wanted.add(change.parent);
    for (const link of linksOf(change.kind, change.document)) wanted.add(link.value);
  }
  const heads = await headsBy(
    db,
    "id",
    [...wanted].filter((id) => !kinds.has(id)),
  );
  for (const head of heads) kinds.set(head.id, head.kind);
  for (const change of changes) checkTies(change, (id) => kinds.get(id) ?? unwritten.get(id));
  await checkCircles(db, changes);
  await checkProfiles(db, changes, before);
  return { before, heads };
}
