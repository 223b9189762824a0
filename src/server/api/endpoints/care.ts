import { careApi } from "../../../api/care.ts";
import * as lists from "../../../catalogue/care/lists.ts";
import { recordExamination, recordMove, recordTreatment } from "../../../catalogue/care/record-events.ts";
import { exportWorklist, listWorklist } from "../../../catalogue/care/worklist.ts";
import { listFindings } from "../../../catalogue/check/staff.ts";
import { implement } from "../handler.ts";

export const careEndpoints = implement("care", careApi, {
  register: lists.listAcquisitions,
  acquired: lists.listAcquiredRecords,
  away: lists.listAtTemporaryLocation,
  move: recordMove,
  examine: recordExamination,
  treat: recordTreatment,
  worklist: listWorklist,
  worklistFile: exportWorklist,
  completeness: lists.reportCompleteness,
  findings: listFindings,
  lacking: lists.listItemsMissingElement,
});
