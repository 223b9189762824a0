import type { Held, Survey } from "../../model/api/bulk.ts";
import type { Selection } from "../../model/api/shapes.ts";
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import type { Stored } from "../../store/records.ts";
import { flattened, namesAround, wordsFor } from "../staff/differences.ts";
import { lessOthersNotes } from "../staff/keepers.ts";
import type { Staff } from "../staff/staff.ts";
import { keyOf } from "./edits.ts";
import { targetsOf } from "./targets.ts";

const LISTED = 100;

interface Tally {
  element: Element;
  filled: number;
  values: Map<string, { value: unknown; count: number; holder: Stored }>;
}

function tallied(records: Stored[]): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const holder of records) {
    for (const { path, element, value: held } of flattened(elementsOf[holder.kind], holder.document)) {
      if (element.automatic) continue;
      const tally: Tally = tallies.get(path) ?? { element, filled: 0, values: new Map() };
      tallies.set(path, tally);
      tally.filled++;
      for (const [key, value] of new Map([held].flat().map((each) => [keyOf(each), each]))) {
        tally.values.set(key, { value, holder, count: (tally.values.get(key)?.count ?? 0) + 1 });
      }
    }
  }
  return tallies;
}

/** What a form over the selection shows. */
export async function surveyOf(staff: Staff, { selection, of }: { selection: Selection; of?: Kind }): Promise<Survey> {
  const records = await lessOthersNotes(staff, (await targetsOf(staff, selection, of !== undefined)).ofKind(of));
  const tallies = [...tallied(records)].map(([path, tally]) => {
    const commonest = [...tally.values.values()].sort((a, b) => b.count - a.count);
    return { path, ...tally, commonest: commonest.slice(0, tally.element.repeats ? LISTED : 3) };
  });
  const holders = new Set(tallies.flatMap(({ commonest }) => commonest.map(({ holder }) => holder)));
  const names = await namesAround(staff, [...holders]);
  const elements = tallies.map(({ path, element, filled, values, commonest }): [string, Held] => [
    path,
    {
      filled,
      different: values.size,
      commonest: commonest.map(({ value, count }) => ({ value, count, words: wordsFor(element, value, names) })),
    },
  ]);
  return { total: records.length, elements: Object.fromEntries(elements), names: [...names.values()] };
}
