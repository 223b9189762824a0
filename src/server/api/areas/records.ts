import { approveAs, moveAs, removeAs, undoAs } from "../../../catalogue/staff/arranging.ts";
import { createAs, updateAs } from "../../../catalogue/staff/editing.ts";
import { displayImage, openRecord } from "../../../catalogue/staff/views.ts";
import { recordsApi } from "../../../model/api/records.ts";
import { implement } from "../handler.ts";

export const recordsArea = implement("records", recordsApi, {
  get: (staff, { id }) => openRecord(staff, id),
  create: createAs,
  update: updateAs,
  approve: approveAs,
  move: moveAs,
  remove: removeAs,
  undo: undoAs,
  image: (staff, { id, size }) => displayImage(staff, id, size),
});
