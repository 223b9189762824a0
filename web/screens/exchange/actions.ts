import type { SelectionAction } from "../../selection/action.ts";
import { ExportAction } from "./export.tsx";

export const exchangeActions: SelectionAction[] = [{ name: "export", component: ExportAction, role: "cataloguer" }];
