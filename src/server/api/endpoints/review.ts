import { bulkApi } from "../../../api/bulk.ts";
import { mergingApi } from "../../../api/item-merge.ts";
import { reviewApi } from "../../../api/review.ts";
import { applyBulkEdit, previewBulkEdit } from "../../../catalogue/bulk/bulk-edit.ts";
import { summariseSelection } from "../../../catalogue/bulk/selection-summary.ts";
import { mergeItems, previewMerge } from "../../../catalogue/merging/merge-items.ts";
import { dismissProposalAsStaff, listMergeProposals } from "../../../catalogue/merging/proposals.ts";
import { splitImageFromItem } from "../../../catalogue/merging/split-item.ts";
import { listUndoConflicts } from "../../../catalogue/records/staff/actions.ts";
import { approveDrafts, listBin, listDrafts } from "../../../catalogue/records/staff/bin-and-drafts.ts";
import { listVersions, restoreRevisionAsStaff } from "../../../catalogue/records/staff/history.ts";
import { listRecentBatches } from "../../../catalogue/records/staff/recent-batches.ts";
import { implement } from "../handler.ts";

export const reviewEndpoints = [
  ...implement("bulk", bulkApi, { survey: summariseSelection, preview: previewBulkEdit, apply: applyBulkEdit }),
  ...implement("merging", mergingApi, {
    preview: previewMerge,
    merge: mergeItems,
    split: splitImageFromItem,
    proposals: listMergeProposals,
    dismiss: dismissProposalAsStaff,
  }),
  ...implement("review", reviewApi, {
    history: listVersions,
    restore: restoreRevisionAsStaff,
    batches: listRecentBatches,
    laterEdits: listUndoConflicts,
    bin: listBin,
    drafts: listDrafts,
    approveDrafts,
  }),
];
