import { downloadsApi } from "../../../api/downloads.ts";
import { listPrintedItems } from "../../../catalogue/downloads/printed-items.ts";
import { openDownload, prepareDownload } from "../../../catalogue/downloads/staff.ts";
import { type Endpoint, implement } from "../handler.ts";

export const downloadEndpoints: Endpoint[] = implement("downloads", downloadsApi, {
  prepare: prepareDownload,
  download: (staff, { id }, { request, urls }) => openDownload(staff, id, urls.absolute(request).record),
  printedItems: (staff, { selection }) => listPrintedItems(staff, selection),
});
