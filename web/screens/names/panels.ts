import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";
import { UsePanel } from "./use-panel.tsx";

export const namesPanels: Record<string, ComponentType<Opened>> = { use: UsePanel };
