import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";
import { HistoryPanel } from "./history.tsx";
import { SplitPanel } from "./split.tsx";

export const reviewPanels: Record<string, ComponentType<Opened>> = { split: SplitPanel, history: HistoryPanel };
