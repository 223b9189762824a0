import { dayNumber } from "../../../src/model/search/entry.ts";

type Bounds = { earliest?: string | null; latest?: string | null } | null | undefined;

/** Oldest first, each by the first of its dates that has a day. Those with none come last. */
export function inDateOrder<Entry>(entries: Entry[], datesOf: (entry: Entry) => Bounds[]): Entry[] {
  function dayOf(entry: Entry): number {
    const days = datesOf(entry).map((date) => date?.earliest ?? date?.latest);
    const day = days.find(Boolean);
    return day ? dayNumber(day) : Number.MAX_SAFE_INTEGER;
  }
  return [...entries].sort((a, b) => dayOf(a) - dayOf(b));
}
