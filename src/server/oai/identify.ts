import { element } from "../../formats/xml/element.ts";
import { XML_ILLEGAL_CHARACTERS } from "../../model/records/warnings.ts";
import type { VerbHandler } from "./context.ts";
import { formatDatestamp, GRANULARITY } from "./datestamps.ts";

const DEFAULT_NAME = "Fototeca catalogue";
/** The protocol demands an address. No mail can reach the domain "invalid" (RFC 2606). */
const PLACEHOLDER_EMAIL = "no-address-set@fototeca.invalid";
const MAX_INSTITUTES = 20;

/** An institute's `email` is free text: it may hold several addresses, a name beside one, or none. */
const extractEmails = (text = "") =>
  text
    .replace(XML_ILLEGAL_CHARACTERS, "")
    .split(/[\s,;:<>()]+/)
    .map((word) => word.replace(/\.$/, ""))
    .filter((word) => /^[^@]+@[^@.]+(\.[^@.]+)+$/.test(word));

export const handleIdentify: VerbHandler = async (_request, { source, addresses }) => {
  const { hits } = await source.reader.search({ kinds: ["institute"] }, { limit: MAX_INSTITUTES, facetLimit: 0 });
  const institutes = hits.flatMap((view) =>
    view.kind === "institute" && !view.document.service ? [view.document] : [],
  );
  const emails = new Set(institutes.flatMap(({ email }) => extractEmails(email)));
  return [
    element("repositoryName", {}, institutes.flatMap(({ name }) => name || []).join("; ") || DEFAULT_NAME),
    element("baseURL", {}, addresses.oai),
    element("protocolVersion", {}, "2.0"),
    ...[...(emails.size > 0 ? emails : [PLACEHOLDER_EMAIL])].map((email) => element("adminEmail", {}, email)),
    element("earliestDatestamp", {}, formatDatestamp(await source.earliest())),
    element("deletedRecord", {}, "persistent"),
    element("granularity", {}, GRANULARITY),
  ];
};
