import { element } from "../../formats/xml/element.ts";
import { unprintable } from "../../model/records/warnings.ts";
import { datestamp, GRANULARITY } from "./datestamps.ts";
import type { Answer } from "./repository.ts";

const NO_NAME = "Fototeca catalogue";
/** The protocol demands an address. No mail can reach the domain "invalid" (RFC 2606). */
const NO_EMAIL = "no-address-set@fototeca.invalid";
const MOST_INSTITUTES = 20;

/** The element is free text: it may hold several addresses, a name beside one, or none. */
const emailsIn = (text = "") =>
  text
    .replace(unprintable, "")
    .split(/[\s,;:<>()]+/)
    .map((word) => word.replace(/\.$/, ""))
    .filter((word) => /^[^@]+@[^@.]+(\.[^@.]+)+$/.test(word));

export const identify: Answer = async (_request, { source, addresses }) => {
  const { hits } = await source.reader.search({ kinds: ["institute"] }, { limit: MOST_INSTITUTES, facetLimit: 0 });
  const institutes = hits.flatMap((view) => (view.kind === "institute" ? [view.document] : []));
  const emails = new Set(institutes.flatMap(({ email }) => emailsIn(email)));
  return [
    element("repositoryName", {}, institutes.flatMap(({ name }) => name || []).join("; ") || NO_NAME),
    element("baseURL", {}, addresses.oai),
    element("protocolVersion", {}, "2.0"),
    ...[...(emails.size > 0 ? emails : [NO_EMAIL])].map((email) => element("adminEmail", {}, email)),
    element("earliestDatestamp", {}, datestamp(await source.earliest())),
    element("deletedRecord", {}, "persistent"),
    element("granularity", {}, GRANULARITY),
  ];
};
