import type { ComponentType } from "react";
import type { Role } from "../../src/model/accounts/roles.ts";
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

export interface SelectionAction {
  name: string;
  /** Its button, and any dialog that the button opens. It renders nothing where it does not apply. */
  component: ComponentType<ActionProps>;
  role: Role;
}
