import type { Dating } from "../../model/elements/declare.ts";

/** CDWA's Earliest Date and Latest Date, which come in pairs or not at all. What still goes on ends in 9999. */
export const indexingDates = ({ earliest, latest }: Dating) =>
  earliest ? { earliest, latest: latest ?? "9999" } : undefined;
