import type { SelectionAction } from "../../selection/action.ts";
import { MergeSelection } from "./merge.tsx";

export const namesActions: SelectionAction[] = [{ name: "merge names", component: MergeSelection, role: "editor" }];
