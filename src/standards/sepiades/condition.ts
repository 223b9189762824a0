// A photograph's current condition and location, from its examinations, treatments and temporary locations.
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

/** Either date may be in the future, because a temporary location can be booked ahead. */
export const coversDay = ({ dateIn = "", dateOut }: TemporaryLocation, day: string) =>
  dateIn <= day && (!dateOut || dateOut > day);

export const temporaryLocationOn = (locations: readonly TemporaryLocation[] | undefined, day: string) =>
  locations?.findLast((location) => coversDay(location, day));
