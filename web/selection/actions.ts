import type { SelectionAction } from "./action.ts";
import { ApproveAction } from "./approve.tsx";
import { MoveAction } from "./move.tsx";
import { RemoveAction } from "./remove.tsx";

/** What can be done with a selection, in the order of the bar. */
export const selectionActions: SelectionAction[] = [
  { name: "approve", component: ApproveAction, role: "editor" },
  { name: "move", component: MoveAction, role: "contributor" },
  { name: "remove", component: RemoveAction, role: "contributor" },
];
