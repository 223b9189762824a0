import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Elements } from "../../../model/elements/declare.ts";
import { isAuthorityKind } from "../../../model/elements/kinds.ts";
import { fieldsOf } from "../../../model/elements/walk.ts";
import type { RecordState } from "../../../model/records/record.ts";
import { isSameJson } from "../../../model/records/validate.ts";
import { usualCardFields } from "../../../standards/card/fields.ts";
import { recordsInBatch, revisionsOf } from "../../../store/history.ts";
import type { Db } from "../../../store/tables.ts";

/** A field is called as on the card, if it stands there. */
function changedLabels(before: RecordState | undefined, after: RecordState): string[] {
  const elements: Elements = elementsOf[after.kind];
  const [old, fresh] = [fieldsOf(before?.document ?? {}), fieldsOf(after.document)];
  return Object.entries(elements)
    .filter(([name, { automatic }]) => !automatic && !isSameJson(old[name], fresh[name]))
    .map(
      ([name, { label }]) =>
        usualCardFields.find(({ paths }) => paths.includes(`${after.kind}.${name}`))?.label ?? label,
    );
}

/** The labels of the fields that a batch changed. The names and terms that it made on the way are left out. */
export async function fieldsChangedIn(db: Db, batch: string): Promise<string[]> {
  const previous = new Map<number, RecordState>();
  const labels: string[] = [];
  for (const revision of await revisionsOf(db, await recordsInBatch(db, batch))) {
    const before = previous.get(revision.n);
    const isNewName = !before && isAuthorityKind(revision.kind);
    if (revision.batch === batch && !isNewName) labels.push(...changedLabels(before, revision));
    previous.set(revision.n, revision);
  }
  return [...new Set(labels)];
}
