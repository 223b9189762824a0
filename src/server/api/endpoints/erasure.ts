import { erasureApi } from "../../../api/erasure.ts";
import { eraseAsStaff, listErasures, previewErasureAsStaff } from "../../../catalogue/erasure/staff.ts";
import { implement } from "../handler.ts";

export const erasureEndpoints = implement("erasure", erasureApi, {
  preview: previewErasureAsStaff,
  erase: eraseAsStaff,
  list: listErasures,
});
