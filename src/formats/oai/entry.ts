import type { DescribedKind } from "../../model/elements/kinds.ts";
import type { PublicView } from "../../model/gate/view.ts";

/** A record as our own repository offers it. */
export interface OaiEntry {
  id: string;
  /** What to pass as `after` to go on from this entry. It never expires. */
  key: number;
  /** To the second. It moves whenever anything that the view is made from changes, or a restriction lifts. */
  datestamp: Date;
  /** The ids of its collection and groupings, outermost first. A collection is in no set. */
  sets: string[];
  /** Null if the record has been withdrawn. */
  view: PublicView<DescribedKind> | null;
  /** False where its collection says that it may not go to Europeana. */
  europeana: boolean;
}
