import { adjustmentsApi } from "../../../api/adjustments.ts";
import { adjustSelection, saveAdjustments, surveyScans } from "../../../catalogue/adjustments/adjust.ts";
import { proposeAdjustments } from "../../../catalogue/adjustments/proposals.ts";
import { implement } from "../handler.ts";

export const adjustmentEndpoints = implement("adjustments", adjustmentsApi, {
  survey: surveyScans,
  save: saveAdjustments,
  apply: adjustSelection,
  proposals: proposeAdjustments,
});
