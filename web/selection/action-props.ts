import type { RecordSelection } from "../../src/api/schemas.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";

export interface ActionProps {
  selection: RecordSelection;
  /** The kind of all the selected records. */
  kind: Kind;
  count: number;
  /** Clears the selection. */
  done(): void;
}
