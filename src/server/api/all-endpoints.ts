import type { Catalogue } from "../../catalogue/catalogue.ts";
import { publicReader } from "../../catalogue/records/read/reader.ts";
import { adjustmentEndpoints } from "./endpoints/adjustments.ts";
import { authorityEndpoints } from "./endpoints/authorities.ts";
import { backupEndpoints, restoreEndpoints } from "./endpoints/backups.ts";
import { careEndpoints } from "./endpoints/care.ts";
import { demoEndpoints } from "./endpoints/demo.ts";
import { downloadEndpoints } from "./endpoints/downloads.ts";
import { erasureEndpoints } from "./endpoints/erasure.ts";
import { exchangeEndpoints } from "./endpoints/exchange.ts";
import { overviewEndpoints } from "./endpoints/overview.ts";
import { ownerEndpoints } from "./endpoints/owners.ts";
import { profileEndpoints } from "./endpoints/profiles.ts";
import { publicEndpoints } from "./endpoints/public.ts";
import { recordEndpoints } from "./endpoints/records.ts";
import { requestEndpoints } from "./endpoints/requests.ts";
import { reviewEndpoints } from "./endpoints/review.ts";
import { searchEndpoints } from "./endpoints/search.ts";
import { sessionEndpoints } from "./endpoints/session.ts";
import { staticSiteEndpoints } from "./endpoints/static-site.ts";
import { userEndpoints } from "./endpoints/users.ts";
import type { Endpoint } from "./handler.ts";

/** Every route of the API, an area a line. */
export function createEndpoints(catalogue: Catalogue): Endpoint[] {
  const all: Endpoint[] = [
    ...publicEndpoints(publicReader(catalogue), () => all),
    ...sessionEndpoints(catalogue),
    ...userEndpoints,
    ...ownerEndpoints(catalogue),
    ...recordEndpoints,
    ...searchEndpoints,
    ...overviewEndpoints,
    ...exchangeEndpoints,
    ...downloadEndpoints,
    ...staticSiteEndpoints,
    ...backupEndpoints,
    ...restoreEndpoints(catalogue),
    ...demoEndpoints,
    ...reviewEndpoints,
    ...erasureEndpoints,
    ...adjustmentEndpoints,
    ...careEndpoints,
    ...requestEndpoints,
    ...authorityEndpoints,
    ...profileEndpoints,
  ];
  return all;
}
