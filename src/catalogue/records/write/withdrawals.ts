import { isDescribedKind } from "../../../model/elements/kinds.ts";
import { ancestorsOf, restrictionSources } from "../../../model/gate/graph.ts";
import { effectiveAccess, obstaclesTo } from "../../../model/gate/obstacles.ts";
import { restrictionEndDate, utcDayOf } from "../../../model/gate/restrictions.ts";
import type { Change } from "../../../model/records/record.ts";
import { isSameJson } from "../../../model/records/validate.ts";
import { linksTo, recordsBy, type StoredRecord } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { recordAsOncePublic } from "../../../store/withdrawals.ts";
import { loadAncestry } from "../read/graph.ts";

const mayHide = (before: StoredRecord, after: Change) =>
  (before.approved && !after.approved) ||
  (!before.removed && after.removed) ||
  before.parent !== after.parent ||
  restrictionEndDate(after.document, "hide record") > restrictionEndDate(before.document, "hide record") ||
  !isSameJson(restrictionSources(before), restrictionSources(after));

/** The harvestable records at the top of what a change to these records could hide. */
async function harvestableRoots(db: Db, records: StoredRecord[]): Promise<StoredRecord[]> {
  const numbersOf = (kind: StoredRecord["kind"]) =>
    records.flatMap((record) => (record.kind === kind ? [record.n] : []));
  const acquired = (await linksTo(db, numbersOf("acquisition"))).map((link) => link.source);
  const candidates = records.concat(
    await recordsBy(db, "n", acquired),
    await recordsBy(db, "parent", numbersOf("institute")),
  );
  return [
    ...new Map(
      candidates.filter((record) => isDescribedKind(record.kind)).map((record) => [record.id, record]),
    ).values(),
  ];
}

/** Notes the public records that the changes may hide, so that OAI-PMH can report them as deleted. Call it before writing. */
export async function recordPossibleWithdrawals(
  db: Db,
  changes: readonly Change[],
  before: Map<string, StoredRecord>,
  at: Date,
) {
  const hiding = changes.flatMap((change) => {
    const old = before.get(change.id);
    return old && mayHide(old, change) ? [old] : [];
  });
  const candidates = await harvestableRoots(db, hiding);
  const ancestry = await loadAncestry(db, candidates);
  const roots = candidates
    .filter((record) => effectiveAccess(obstaclesTo(record, ancestry, utcDayOf(at))).record)
    .map((record) => ({
      record: record.n,
      sets: ancestorsOf(record, ancestry)
        .flatMap((ancestor) => (isDescribedKind(ancestor.kind) ? [ancestor.id] : []))
        .join(":"),
    }));
  await recordAsOncePublic(db, roots, utcDayOf(at), at);
}
