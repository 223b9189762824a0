import { careActions } from "../screens/care/actions.ts";
import { exchangeActions } from "../screens/exchange/actions.ts";
import { namesActions } from "../screens/names/actions.ts";
import { reviewActions } from "../screens/review/actions.ts";
import type { SelectionAction } from "./action.ts";
import { ApproveAction } from "./approve.tsx";
import { MoveAction } from "./move.tsx";
import { RemoveAction } from "./remove.tsx";

/** What can be done with a selection, in the order of the bar. */
export const selectionActions: SelectionAction[] = [
  ...reviewActions,
  { name: "approve", component: ApproveAction, role: "editor" },
  { name: "move", component: MoveAction, role: "contributor" },
  ...careActions,
  ...namesActions,
  ...exchangeActions,
  { name: "remove", component: RemoveAction, role: "contributor" },
];
