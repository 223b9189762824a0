import type { ComponentType } from "react";
import type { Opened } from "../../../src/model/api/records.ts";
import { carePanels } from "../care/panels.ts";
import { exchangePanels } from "../exchange/panels.ts";
import { namesPanels } from "../names/panels.ts";
import { reviewPanels } from "../review/panels.ts";
import { RecordActions, Registration } from "./housekeeping.tsx";

/** What stands under a record's form, in order. A panel renders nothing where it does not apply. */
export const recordPanels: Record<string, ComponentType<Opened>> = {
  ...exchangePanels,
  ...carePanels,
  ...namesPanels,
  ...reviewPanels,
  registration: Registration,
  actions: RecordActions,
};
