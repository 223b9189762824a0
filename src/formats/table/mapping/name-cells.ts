// The actors that a cell names.
import { type NameReading, readName } from "../../../model/names/read.ts";
import { DONOR_ROLE, GIFT_CREDIT } from "../../../model/names/words.ts";
import { distinctCellValues } from "../../common/cell-values.ts";
import { memoizeByText } from "../../common/memoize.ts";
import { readNameList } from "../../common/name-list.ts";
import { actorRefOf } from "../../common/names.ts";
import { keepUnread } from "./element-values.ts";
import type { Cell, RowBuilder } from "./row-builder.ts";

interface NamedActor extends Pick<NameReading, "note" | "role"> {
  actor: string;
  isDonor: boolean;
}

interface NamesInValue {
  actors: NamedActor[];
  /** False where some of the words make no actor. */
  isComplete: boolean;
}

function isDonor(text: string, { role, note = "" }: Pick<NameReading, "note" | "role">): boolean {
  const hasMakerRole = role !== undefined && role !== "related";
  return GIFT_CREDIT.test(text) || (!hasMakerRole && DONOR_ROLE.test(note));
}

const oneName = memoizeByText((text): NamesInValue => {
  const read = readName(text);
  const { note, role, unknown } = read;
  const actors = unknown ? [] : [{ actor: actorRefOf(read), note, role, isDonor: isDonor(text, read) }];
  return { actors, isComplete: !unknown };
});

const tidiedNames = memoizeByText((text): NamesInValue => {
  const asWritten = readName(text);
  const { names, isComplete } = readNameList(text);
  // In "A and B, donor" the role is that of both.
  const areDonors = names.some((name) => isDonor(text, name));
  const actors = names.map(({ note, role, ...name }) => ({
    actor: actorRefOf({ ...name, asWritten }),
    note,
    role,
    isDonor: areDonors,
  }));
  return { actors, isComplete };
});

function actorsIn(cell: Cell, row: RowBuilder, read: (text: string) => NamesInValue): NamedActor[] {
  return distinctCellValues(cell.text, cell.separator).flatMap((text) => {
    const { actors, isComplete } = read(text);
    if (!isComplete) keepUnread(cell, text, row);
    return actors;
  });
}

/** The names in a cell, as links. An address or a word for "unknown" makes no actor, and the cell is kept. */
export const actorRefsIn = (cell: Cell, row: RowBuilder) =>
  actorsIn(cell, row, row.isOwnExport ? oneName : tidiedNames);

/** An acquisition is found again by all that is said of it, so its donors are never tidied. */
export const donorRefsIn = (cell: Cell, row: RowBuilder) => actorsIn(cell, row, oneName);

/** Leaves out those who are named only as donors, which is not public. Their cell is kept staff-only. */
export function publicActorRefsIn(cell: Cell, row: RowBuilder): NamedActor[] {
  const found = actorRefsIn(cell, row);
  const shown = found.filter((name) => !name.isDonor);
  if (shown.length < found.length) row.keepUnmapped(cell);
  return shown;
}
