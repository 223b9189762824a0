import * as lists from "../../../catalogue/care/lists.ts";
import { noteExamination, noteMove, noteTreatment } from "../../../catalogue/care/noting.ts";
import { worklist, worklistFile } from "../../../catalogue/care/worklist.ts";
import { careApi } from "../../../model/api/care.ts";
import { implement } from "../handler.ts";

export const careArea = implement("care", careApi, {
  register: lists.acquisitionRegister,
  acquired: lists.acquiredWith,
  away: lists.awayNow,
  move: noteMove,
  examine: noteExamination,
  treat: noteTreatment,
  worklist,
  worklistFile,
  completeness: lists.completeness,
  lacking: lists.itemsLacking,
});
