import { exportsApi } from "../../../api/exports.ts";
import { harvestsApi } from "../../../api/harvests.ts";
import { scansApi } from "../../../api/scans.ts";
import {
  downloadExport,
  europeanaReadinessForStaff,
  listExportFormats,
  prepareExport,
} from "../../../catalogue/export/staff.ts";
import { jobServicesOf } from "../../../catalogue/import/jobs/services.ts";
import { reorderScans } from "../../../catalogue/scans/reorder.ts";
import { listOwnUploadJobs, replaceAsStaff, uploadAsStaff } from "../../../catalogue/scans/staff.ts";
import { type Endpoint, implement, requestBytes } from "../handler.ts";
import { importEndpoints } from "./imports.ts";

export const exchangeEndpoints: Endpoint[] = [
  ...importEndpoints,
  ...implement("harvests", harvestsApi, {
    list: (staff) => jobServicesOf(staff.catalogue).harvests.list(staff),
    start: (staff, wanted) => jobServicesOf(staff.catalogue).harvests.start(staff, wanted),
    stop: (staff) => jobServicesOf(staff.catalogue).harvests.stop(staff),
  }),
  ...implement("scans", scansApi, {
    upload: (staff, input, context) => uploadAsStaff(staff, input, requestBytes(context)),
    replace: (staff, input, context) => replaceAsStaff(staff, input, requestBytes(context)),
    reorder: reorderScans,
    jobs: (staff, { ids }) => listOwnUploadJobs(staff, ids),
  }),
  ...implement("exports", exportsApi, {
    europeana: (staff, input, { request, urls }) =>
      europeanaReadinessForStaff(staff, urls.absolute(request).base, input),
    formats: async () => listExportFormats(),
    prepare: prepareExport,
    async download(staff, { id }, { request, urls }) {
      const { fileName, mediaType, stream } = await downloadExport(staff, id, urls.absolute(request).base);
      return { name: fileName, mediaType, open: () => stream };
    },
  }),
];
