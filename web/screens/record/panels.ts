import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";
import { RecordActions, Registration } from "./housekeeping.tsx";

/** What stands under a record's form, in order. A panel renders nothing where it does not apply. */
export const recordPanels: Record<string, ComponentType<Opened>> = {
  registration: Registration,
  actions: RecordActions,
};
