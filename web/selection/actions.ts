import type { ComponentType } from "react";
import type { Role } from "../../src/model/accounts/roles.ts";
import { AdjustAction } from "../screens/adjust/adjust-actions.tsx";
import { CareAction } from "../screens/care/care-actions.tsx";
import { ListAction } from "../screens/catalogue/saved.tsx";
import { DownloadOrPrintAction } from "../screens/downloads/action.tsx";
import { ExportAction } from "../screens/exchange/export.tsx";
import { MergeSelection } from "../screens/names/merge.tsx";
import { BulkAction } from "../screens/review/bulk/dialog.tsx";
import { MergeAction } from "../screens/review/merge.tsx";
import { StoryAction } from "../screens/stories/add-selection.tsx";
import type { ActionProps } from "./action-props.ts";
import { MoveAction } from "./move.tsx";
import { ApproveAction, RemoveAction } from "./status-actions.tsx";

interface SelectionAction {
  name: string;
  /** Its button, and any dialog that the button opens. It renders nothing where it does not apply. */
  component: ComponentType<ActionProps>;
  role: Role;
}

/** What can be done with a selection, in the order of the bar. */
export const selectionActions: SelectionAction[] = [
  { name: "edit", component: BulkAction, role: "cataloguer" },
  { name: "adjust", component: AdjustAction, role: "cataloguer" },
  { name: "merge-items", component: MergeAction, role: "cataloguer" },
  { name: "approve", component: ApproveAction, role: "editor" },
  { name: "move", component: MoveAction, role: "contributor" },
  { name: "list", component: ListAction, role: "cataloguer" },
  { name: "story", component: StoryAction, role: "cataloguer" },
  { name: "care", component: CareAction, role: "cataloguer" },
  { name: "merge-names", component: MergeSelection, role: "editor" },
  { name: "download-or-print", component: DownloadOrPrintAction, role: "cataloguer" },
  { name: "export", component: ExportAction, role: "cataloguer" },
  { name: "remove", component: RemoveAction, role: "contributor" },
];
