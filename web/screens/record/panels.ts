import type { ComponentType } from "react";
import type { RecordDetail } from "../../../src/api/records.ts";
import { AcquiredPanel } from "../care/acquisitions.tsx";
import { CarePanel } from "../care/care-panel.tsx";
import { BranchPanel } from "../exchange/branch-panel.tsx";
import { UsesPanel } from "../names/uses-panel.tsx";
import { GrantedUsesPanel } from "../requests/granted-uses.tsx";
import { HistoryPanel } from "../review/history.tsx";
import { SplitPanel } from "../review/split.tsx";
import { RecordActions, Registration } from "./record-actions.tsx";

/** The panels below a record's form, in order. A panel renders nothing where it does not apply. */
export const recordPanels: Record<string, ComponentType<RecordDetail>> = {
  export: BranchPanel,
  care: CarePanel,
  acquired: AcquiredPanel,
  uses: UsesPanel,
  grantedUses: GrantedUsesPanel,
  split: SplitPanel,
  history: HistoryPanel,
  registration: Registration,
  actions: RecordActions,
};
