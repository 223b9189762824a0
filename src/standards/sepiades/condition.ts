// The present state of a thing, from its lists of examinations and stays.
import type { Document } from "../../model/elements/by-kind.ts";

type Photograph = Document<"photograph">;
export type TemporaryLocation = NonNullable<Photograph["temporaryLocations"]>[number];

/** An undated entry counts as the oldest. Of two on one day, the one entered later is the later. */
const latest = <Entry extends { date?: string }>(entries: readonly Entry[]) =>
  entries.toSorted((a, b) => (a.date ?? "").localeCompare(b.date ?? "")).at(-1);

/** The last examination that gave a category, and the day of any treatment since. */
export function conditionOf({ examinations = [], treatments = [] }: Photograph) {
  const { category, date, note } = latest(examinations.filter((each) => each.category)) ?? {};
  const treated = latest(treatments)?.date;
  return category && { category, date, note, treatedOn: treated && treated >= (date ?? "") ? treated : undefined };
}
export type Condition = NonNullable<ReturnType<typeof conditionOf>>;

/** A stay may be booked ahead, and so may its end. */
export const coversDay = ({ dateIn = "", dateOut }: TemporaryLocation, day: string) =>
  dateIn <= day && (!dateOut || dateOut > day);

export const temporaryLocationOn = (stays: readonly TemporaryLocation[] | undefined, day: string) =>
  stays?.findLast((stay) => coversDay(stay, day));
