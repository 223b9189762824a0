import type { Selection } from "../../src/model/api/shapes.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";

export interface ActionProps {
  selection: Selection;
  /** The kind of all the selected records. */
  kind: Kind;
  count: number;
  /** Clears the selection. */
  done(): void;
}
