import { downloadExport, formatsOffered, prepareExport, readinessFor } from "../../../catalogue/staff/exporting.ts";
import { jobsOf, uploadAs } from "../../../catalogue/staff/uploading.ts";
import { wizardOf } from "../../../catalogue/wizard/wizard.ts";
import { exportsApi } from "../../../model/api/exports.ts";
import { harvestsApi } from "../../../model/api/harvests.ts";
import { scansApi } from "../../../model/api/scans.ts";
import { bytesOf, type Endpoint, implement } from "../handler.ts";
import { importsArea } from "./imports.ts";

export const exchangeArea: Endpoint[] = [
  ...importsArea,
  ...implement("harvests", harvestsApi, {
    list: (staff) => wizardOf(staff.catalogue).harvests.list(staff),
    start: (staff, wanted) => wizardOf(staff.catalogue).harvests.start(staff, wanted),
    stop: (staff) => wizardOf(staff.catalogue).harvests.stop(staff),
  }),
  ...implement("scans", scansApi, {
    upload: (staff, input, exchange) => uploadAs(staff, input, bytesOf(exchange)),
    jobs: (staff, { ids }) => jobsOf(staff, ids),
  }),
  ...implement("exports", exportsApi, {
    europeana: (staff, { within }, { request, where }) => readinessFor(staff, where.absolute(request).base, within),
    formats: async () => formatsOffered(),
    prepare: prepareExport,
    async download(staff, { id }, { request, where }) {
      const { fileName, mediaType, stream } = await downloadExport(staff, id, where.absolute(request).base);
      return { name: fileName, mediaType, open: () => stream };
    },
  }),
];
