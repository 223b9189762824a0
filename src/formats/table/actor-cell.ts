// How an exported cell names an actor: with life dates, which are what tells namesakes apart on import.
import type { View } from "../../model/gate/view.ts";
import { sameLifeDates } from "../../model/names/life-spans.ts";
import { readName } from "../../model/names/read.ts";
import { splitCell } from "../common/cell-values.ts";
import { memoizeByText } from "../common/memoize.ts";

/** Which life dates to write. An export writes all; a row that comes back is also compared with fewer. */
export type LifeDatesFilter = (lifeDates: string) => boolean;

export const ALL_LIFE_DATES: LifeDatesFilter = () => true;

const readNameCached = memoizeByText(readName);

/** Whether an import reads `dated` as the same one name and note as `plain`, and finds the life dates. */
function readsBack(dated: string, plain: string, lifeDates: string): boolean {
  const expected = readNameCached(plain);
  const read = readNameCached(dated);
  const keepsNameAndNote = read.name === expected.name && read.note === expected.note;
  const staysOneValue = splitCell(dated).length === splitCell(plain).length;
  return keepsNameAndNote && staysOneValue && sameLifeDates(read.lifeDates ?? "", lifeDates);
}

/** "Lind, Ada, 1867-1902, attributed". Dates that an import would take for part of the name or note are left out. */
export function actorCellText(
  view: View,
  { actor, note }: { actor?: string; note?: string },
  writesDates: LifeDatesFilter,
): string {
  const withNote = (name: string | undefined) => [name, note].filter(Boolean).join(", ");
  const linked = actor ? view.linked[actor] : undefined;
  const plain = withNote(linked?.label);
  if (linked?.kind !== "actor") return plain;
  const lifeDates = linked.document.lifeDates ?? linked.document.existence?.find(({ date }) => date)?.date?.text;
  if (!lifeDates || !writesDates(lifeDates)) return plain;
  const spellings = [`${linked.label}, ${lifeDates}`, `${linked.label} (${lifeDates})`].map(withNote);
  return spellings.find((dated) => readsBack(dated, plain, lifeDates)) ?? plain;
}
