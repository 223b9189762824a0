import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";
import { BranchPanel } from "./branch-panel.tsx";

export const exchangePanels: Record<string, ComponentType<Opened>> = { scans: BranchPanel };
