import { downloadExport, formatsOffered, prepareExport } from "../../../catalogue/staff/exporting.ts";
import { jobsOf, uploadAs } from "../../../catalogue/staff/uploading.ts";
import { exportsApi } from "../../../model/api/exports.ts";
import { scansApi } from "../../../model/api/scans.ts";
import { bytesOf, type Endpoint, implement } from "../handler.ts";
import { importsArea } from "./imports.ts";

export const exchangeArea: Endpoint[] = [
  ...importsArea,
  ...implement("scans", scansApi, {
    upload: (staff, input, exchange) => uploadAs(staff, input, bytesOf(exchange)),
    jobs: (staff, { ids }) => jobsOf(staff, ids),
  }),
  ...implement("exports", exportsApi, {
    formats: async () => formatsOffered(),
    prepare: prepareExport,
    async download(staff, { id }, { request, where }) {
      const { fileName, mediaType, stream } = await downloadExport(staff, id, where.absolute(request).base);
      return { name: fileName, mediaType, open: () => stream };
    },
  }),
];
