import type { Catalogue } from "../../catalogue/catalogue.ts";
import { asPublic } from "../../catalogue/read/reader.ts";
import { careArea } from "./areas/care.ts";
import { exchangeArea } from "./areas/exchange.ts";
import { findingArea } from "./areas/finding.ts";
import { namesArea } from "./areas/names.ts";
import { peopleArea } from "./areas/people.ts";
import { profilesArea } from "./areas/profiles.ts";
import { publicArea } from "./areas/public.ts";
import { recordsArea } from "./areas/records.ts";
import { reviewArea } from "./areas/review.ts";
import { sessionArea } from "./areas/session.ts";
import type { Endpoint } from "./handler.ts";

/** Every route of the API, an area a line. */
export function endpointsOf(catalogue: Catalogue): Endpoint[] {
  const all: Endpoint[] = [
    ...publicArea(asPublic(catalogue), () => all),
    ...sessionArea(catalogue),
    ...peopleArea,
    ...recordsArea,
    ...findingArea,
    ...exchangeArea,
    ...reviewArea,
    ...careArea,
    ...namesArea,
    ...profilesArea,
  ];
  return all;
}
