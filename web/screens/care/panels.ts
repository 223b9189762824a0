import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";
import { AcquiredPanel } from "./acquisitions.tsx";
import { CarePanel } from "./care-panel.tsx";

export const carePanels: Record<string, ComponentType<Opened>> = { care: CarePanel, acquired: AcquiredPanel };
