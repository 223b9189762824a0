// What the catalogue hands to the writers of an export.
import type { DescribedKind } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";

/**
 * The records to write, in natural order of their codes. Each call starts again from the first. "tied" asks only for
 * the items that point to a work or that another record points to, which is far quicker. Others may be given too.
 */
export type ViewStream = (only?: "tied") => AsyncIterable<View<DescribedKind>>;

/** Temporary storage on disk for rows that cannot be written yet. */
export interface RowSpool {
  add(row: string[]): Promise<void> | void;
  /** All that were added, in that order. */
  rows(): AsyncIterable<string[]> | Iterable<string[]>;
}

/** A record with those that stand directly under it, in the same order. */
export interface ExportTree {
  view: View<DescribedKind>;
  children(): AsyncIterable<ExportTree>;
}
