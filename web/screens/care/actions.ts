import type { SelectionAction } from "../../selection/action.ts";
import { CareAction } from "./noting.tsx";

export const careActions: SelectionAction[] = [{ name: "care", component: CareAction, role: "cataloguer" }];
