// What the catalogue hands to the writers of an export. A file of many records is made of a part for each record. A
// part is plain data that depends on its view alone, so that two threads can make them; one then joins them in order.
import type { DescribedKind } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";
import type { SiteUrls } from "./site-urls.ts";

/** Temporary storage on disk for rows that cannot be written yet. */
export interface RowSpool {
  add(row: string[]): Promise<void> | void;
  /** All that were added, in that order. */
  rows(): AsyncIterable<string[]> | Iterable<string[]>;
}

export interface StreamInput<Part> {
  /** In natural order of the records' codes. `linkableIds` is passed on to the writer's `part`. */
  parts(linkableIds?: ReadonlySet<string>): AsyncIterable<Part>;
  /** The items that point to a work or that another record points to, which is quick. Others may be given too. */
  linkedViews(): AsyncIterable<View<DescribedKind>>;
  spool: RowSpool;
}

/** Writes all records to one file. */
export interface StreamWriter<Part> {
  part(view: View<DescribedKind>, urls: SiteUrls | undefined, linkableIds: ReadonlySet<string>): Part;
  stream(input: StreamInput<Part>): AsyncIterable<string | Uint8Array>;
}

/** Writes a file for each collection. */
export interface TreeWriter<Part> {
  part(view: View<DescribedKind>, urls: SiteUrls | undefined): Part;
  /** The collection's part comes first, and each record's is followed by those of all that stand under it. */
  tree(parts: AsyncIterable<Part>): AsyncIterable<string>;
}

/** For a file that is nothing but its records' texts. */
export const plainStreamWriter = (part: StreamWriter<string>["part"]): StreamWriter<string> => ({
  part,
  stream: ({ parts }) => parts(),
});
