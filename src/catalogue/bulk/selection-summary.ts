import type { ElementValueSummary, SelectionSummary } from "../../api/bulk.ts";
import type { RecordSelection } from "../../api/schemas.ts";
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import type { StoredRecord } from "../../store/records.ts";
import { stripForeignNotes } from "../access/shared-record-owners.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { flattenDocument, formatValue, loadReferences } from "../records/staff/diff.ts";
import { valueKey } from "./edits.ts";
import { loadBulkTargets } from "./targets.ts";

const MAX_VALUES_LISTED = 100;

interface ElementCounts {
  element: Element;
  filled: number;
  values: Map<string, { value: unknown; count: number; holder: StoredRecord }>;
}

function countValues(records: StoredRecord[]): Map<string, ElementCounts> {
  const tallies = new Map<string, ElementCounts>();
  for (const holder of records) {
    for (const { path, element, value: held } of flattenDocument(elementsOf[holder.kind], holder.document)) {
      if (element.automatic) continue;
      const tally: ElementCounts = tallies.get(path) ?? { element, filled: 0, values: new Map() };
      tallies.set(path, tally);
      tally.filled++;
      for (const [key, value] of new Map([held].flat().map((each) => [valueKey(each), each]))) {
        tally.values.set(key, { value, holder, count: (tally.values.get(key)?.count ?? 0) + 1 });
      }
    }
  }
  return tallies;
}

/** What a form over the selection shows. */
export async function summariseSelection(
  staff: StaffContext,
  { selection, of }: { selection: RecordSelection; of?: Kind },
): Promise<SelectionSummary> {
  const records = await stripForeignNotes(
    staff,
    (await loadBulkTargets(staff, selection, of !== undefined)).ofKind(of),
  );
  const tallies = [...countValues(records)].map(([path, tally]) => {
    const commonest = [...tally.values.values()].sort((a, b) => b.count - a.count);
    return { path, ...tally, commonest: commonest.slice(0, tally.element.repeats ? MAX_VALUES_LISTED : 3) };
  });
  const holders = new Set(tallies.flatMap(({ commonest }) => commonest.map(({ holder }) => holder)));
  const names = await loadReferences(staff, [...holders]);
  const elements = tallies.map(({ path, element, filled, values, commonest }): [string, ElementValueSummary] => [
    path,
    {
      filled,
      different: values.size,
      commonest: commonest.map(({ value, count }) => ({ value, count, words: formatValue(element, value, names) })),
    },
  ]);
  return { total: records.length, elements: Object.fromEntries(elements), names: [...names.values()] };
}
