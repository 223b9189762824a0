// One record: its header and metadata, and the two verbs that ask about one.
import type { OaiSource } from "../../catalogue/export/oai-source.ts";
import type { OaiEntry } from "../../formats/oai/entry.ts";
import { isAvailableIn, type MetadataFormat } from "../../formats/oai/metadata-formats.ts";
import type { SiteUrls } from "../../formats/site-urls.ts";
import { element } from "../../formats/xml/element.ts";
import { isId } from "../../model/records/id.ts";
import type { VerbHandler } from "./context.ts";
import { formatDatestamp } from "./datestamps.ts";
import { type OaiError, ProtocolError, protocolError } from "./errors.ts";

/** It names no host, so that identifiers survive a move of the site. */
const IDENTIFIER_PREFIX = "oai:fototeca:";

/** Only the innermost set is named: those above it follow from its setSpec. */
export const headerElement = (entry: OaiEntry) =>
  element(
    "header",
    { status: entry.view ? undefined : "deleted" },
    element("identifier", {}, IDENTIFIER_PREFIX + entry.id),
    element("datestamp", {}, formatDatestamp(entry.datestamp)),
    entry.sets.length > 0 && element("setSpec", {}, entry.sets.join(":")),
  );

export const recordElement = (entry: OaiEntry, format: MetadataFormat, addresses: SiteUrls) =>
  element(
    "record",
    {},
    headerElement(entry),
    entry.view && element("metadata", {}, format.write(entry.view, addresses)),
  );

async function findEntry(identifier: string, source: OaiSource): Promise<OaiEntry | undefined> {
  const id = identifier.slice(IDENTIFIER_PREFIX.length);
  return identifier.startsWith(IDENTIFIER_PREFIX) && isId(id) ? source.entry(id) : undefined;
}

const unknownRecord = (identifier: string): OaiError => ({
  code: "idDoesNotExist",
  message: `There is no record ${identifier}.`,
});

export const unknownFormat = (prefix: string, formats: readonly MetadataFormat[]): OaiError => ({
  code: "cannotDisseminateFormat",
  message: `There is no format ${prefix}. Use one of ${formats.map((format) => format.prefix).join(", ")}.`,
});

export const handleGetRecord: VerbHandler = async (
  { identifier = "", metadataPrefix = "" },
  { source, formats, addresses },
) => {
  const entry = await findEntry(identifier, source);
  const format = formats.find(({ prefix }) => prefix === metadataPrefix);
  if (!entry || !format) {
    throw new ProtocolError([
      ...(entry ? [] : [unknownRecord(identifier)]),
      ...(format ? [] : [unknownFormat(metadataPrefix, formats)]),
    ]);
  }
  if (isAvailableIn(format, entry, addresses)) return [recordElement(entry, format, addresses)];
  throw protocolError("cannotDisseminateFormat", `${identifier} is not available as ${metadataPrefix}.`);
};

export const handleListMetadataFormats: VerbHandler = async ({ identifier }, { source, formats, addresses }) => {
  const entry = identifier ? await findEntry(identifier, source) : undefined;
  if (identifier && !entry) throw new ProtocolError([unknownRecord(identifier)]);
  const offered = formats.filter((format) => !entry || isAvailableIn(format, entry, addresses));
  if (offered.length === 0) throw protocolError("noMetadataFormats", `${identifier} is available in no format.`);
  return offered.map(({ prefix, schema, namespace }) =>
    element(
      "metadataFormat",
      {},
      element("metadataPrefix", {}, prefix),
      element("schema", {}, schema(addresses)),
      element("metadataNamespace", {}, namespace),
    ),
  );
};
