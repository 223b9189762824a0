// The actors that bear one name, and which of them a name in a file refers to.
import type { Document } from "../../model/elements/by-kind.ts";
import { lifeDatesAgree, sameLifeDates } from "../../model/names/life-spans.ts";

export interface Namesake {
  /** Absent while an import has yet to make the record. */
  id?: string;
  /** Its life dates, in each wording that is known. Empty if it has none. */
  dates: string[];
  /** Dates that led to it before a person corrected or merged it. "" stands for the name without dates. */
  formerDates: string[];
  /** Whether the name is only one of its other names. */
  byOtherName?: boolean;
}

/** The prefix of the keys in an actor's origin that record the life dates an import gave it. */
export const IMPORTED_DATES = "(life dates) ";

export const lifeDatesOf = ({ lifeDates, existence = [] }: Document<"actor">): string[] =>
  [lifeDates, ...existence.map(({ date }) => date?.text)].filter((wording) => wording !== undefined);

export const isDated = ({ dates }: Namesake) => dates.length > 0;

/** Those that the dates can belong to: the first that has had these very dates, or else all whose dates agree. */
export function withDates<Each extends Namesake>(namesakes: readonly Each[], wording: string): Each[] {
  const isSame = (other: string) => sameLifeDates(wording, other);
  const exact =
    namesakes.find(({ dates }) => dates.some(isSame)) ?? namesakes.find(({ formerDates }) => formerDates.some(isSame));
  if (exact) return [exact];
  return namesakes.filter((each) => isDated(each) && each.dates.every((other) => lifeDatesAgree(wording, other)));
}

/** Whom the name means without dates: its only bearer, or else the one that is undated or was first imported undated. */
export function withoutDates<Each extends Namesake>(namesakes: readonly Each[]): Each | undefined {
  if (namesakes.length === 1) return namesakes[0];
  return namesakes.find((each) => !each.byOtherName && (!isDated(each) || each.formerDates.includes("")));
}
