import { cardsApi } from "../../../api/cards.ts";
import { recordsApi } from "../../../api/records.ts";
import { editCards } from "../../../catalogue/cards/edit-cards.ts";
import { listSitting } from "../../../catalogue/cards/sitting.ts";
import { summariseCards } from "../../../catalogue/cards/summary.ts";
import { listWithdrawnImages, publishAsStaff } from "../../../catalogue/publishing/publish.ts";
import { approveAsStaff, moveAsStaff, removeAsStaff, undoAsStaff } from "../../../catalogue/records/staff/actions.ts";
import { createAsStaff, updateAsStaff } from "../../../catalogue/records/staff/edit.ts";
import { getDisplayImage, getRecordAsStaff } from "../../../catalogue/records/staff/views.ts";
import { implement } from "../handler.ts";

export const recordEndpoints = [
  ...implement("records", recordsApi, {
    get: (staff, { id }) => getRecordAsStaff(staff, id),
    create: createAsStaff,
    update: updateAsStaff,
    approve: approveAsStaff,
    publish: publishAsStaff,
    withdrawnImages: listWithdrawnImages,
    move: moveAsStaff,
    remove: removeAsStaff,
    undo: undoAsStaff,
    image: (staff, { id, size }) => getDisplayImage(staff, id, size),
  }),
  ...implement("cards", cardsApi, { edit: editCards, summary: summariseCards, sitting: listSitting }),
];
