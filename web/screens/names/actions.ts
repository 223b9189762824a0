import type { SelectionAction } from "../../selection/action.ts";

export const namesActions: SelectionAction[] = [];
