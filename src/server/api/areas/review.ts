import { applyBulk, previewBulk } from "../../../catalogue/bulk/bulk.ts";
import { surveyOf } from "../../../catalogue/bulk/survey.ts";
import { mergeItems, previewMerge } from "../../../catalogue/merging/merge.ts";
import { dismissAs, proposalsFor } from "../../../catalogue/merging/proposals.ts";
import { splitOff } from "../../../catalogue/merging/split.ts";
import { laterEditsOf } from "../../../catalogue/staff/arranging.ts";
import { restoreAs, versionsOf } from "../../../catalogue/staff/history.ts";
import { approveDrafts, binOf, draftsOf } from "../../../catalogue/staff/queues.ts";
import { recentBatches } from "../../../catalogue/staff/recent.ts";
import { bulkApi } from "../../../model/api/bulk.ts";
import { mergingApi } from "../../../model/api/merging.ts";
import { reviewApi } from "../../../model/api/review.ts";
import { implement } from "../handler.ts";

export const reviewArea = [
  ...implement("bulk", bulkApi, { survey: surveyOf, preview: previewBulk, apply: applyBulk }),
  ...implement("merging", mergingApi, {
    preview: previewMerge,
    merge: mergeItems,
    split: splitOff,
    proposals: proposalsFor,
    dismiss: dismissAs,
  }),
  ...implement("review", reviewApi, {
    history: versionsOf,
    restore: restoreAs,
    batches: recentBatches,
    laterEdits: laterEditsOf,
    bin: binOf,
    drafts: draftsOf,
    approveDrafts,
  }),
];
