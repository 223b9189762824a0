import { staticSiteApi } from "../../../api/static-site.ts";
import { discardSiteZip, latestSiteZip, openSiteZip, startSiteZip } from "../../../catalogue/export/site/zip-job.ts";
import { buildSite } from "../../../site/static/export.ts";
import { type Endpoint, implement } from "../handler.ts";

export const staticSiteEndpoints: Endpoint[] = implement("staticSite", staticSiteApi, {
  latest: async (staff) => ({ run: await latestSiteZip(staff) }),
  start: (staff, request) => startSiteZip(staff, request, buildSite),
  discard: discardSiteZip,
  download: openSiteZip,
});
