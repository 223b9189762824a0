import type { SelectionAction } from "../../selection/action.ts";
import { BulkAction } from "./bulk/dialog.tsx";
import { MergeAction } from "./merge.tsx";

export const reviewActions: SelectionAction[] = [
  { name: "edit", component: BulkAction, role: "cataloguer" },
  { name: "merge items", component: MergeAction, role: "cataloguer" },
];
