import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";

export const exchangePanels: Record<string, ComponentType<Opened>> = {};
