import { isDescribed } from "../../model/elements/kinds.ts";
import { ancestorsOf, guardsOf } from "../../model/gate/graph.ts";
import { accessDespite, obstaclesTo } from "../../model/gate/obstacles.ts";
import { dayOf, liftsOn } from "../../model/gate/restrictions.ts";
import type { Change } from "../../model/records/record.ts";
import { same } from "../../model/records/validate.ts";
import { linksTo, recordsBy, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { noteAsPublic } from "../../store/withdrawals.ts";
import { loadLineage } from "../read/graph.ts";

const mayHide = (before: Stored, after: Change) =>
  (before.approved && !after.approved) ||
  (!before.removed && after.removed) ||
  before.parent !== after.parent ||
  liftsOn(after.document, "hide record") > liftsOn(before.document, "hide record") ||
  !same(guardsOf(before), guardsOf(after));

/** The harvestable records at the top of what a change to these records could hide. */
async function topsOf(db: Db, records: Stored[]): Promise<Stored[]> {
  const numbersOf = (kind: Stored["kind"]) => records.flatMap((record) => (record.kind === kind ? [record.n] : []));
  const acquired = (await linksTo(db, numbersOf("acquisition"))).map((link) => link.source);
  const tops = records.concat(
    await recordsBy(db, "n", acquired),
    await recordsBy(db, "parent", numbersOf("institute")),
  );
  return [...new Map(tops.filter((record) => isDescribed(record.kind)).map((record) => [record.id, record])).values()];
}

/** To be called before the changes are written. */
export async function noteWhatMayBeHidden(db: Db, changes: readonly Change[], before: Map<string, Stored>, at: Date) {
  const hiding = changes.flatMap((change) => {
    const old = before.get(change.id);
    return old && mayHide(old, change) ? [old] : [];
  });
  const tops = await topsOf(db, hiding);
  const lineage = await loadLineage(db, tops);
  const roots = tops
    .filter((record) => accessDespite(obstaclesTo(record, lineage, dayOf(at))).record)
    .map((record) => ({
      record: record.n,
      sets: ancestorsOf(record, lineage)
        .flatMap((ancestor) => (isDescribed(ancestor.kind) ? [ancestor.id] : []))
        .join(":"),
    }));
  await noteAsPublic(db, roots, dayOf(at), at);
}
