import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";

export const reviewPanels: Record<string, ComponentType<Opened>> = {};
