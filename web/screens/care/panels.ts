import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";

export const carePanels: Record<string, ComponentType<Opened>> = {};
