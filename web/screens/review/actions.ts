import type { SelectionAction } from "../../selection/action.ts";

export const reviewActions: SelectionAction[] = [];
