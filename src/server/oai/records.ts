// One record: its header and metadata, and the two verbs that ask about one.
import type { HarvestEntry, HarvestSource } from "../../catalogue/read/harvest-source.ts";
import type { Addresses } from "../../formats/addresses.ts";
import { element } from "../../formats/xml/element.ts";
import { isId } from "../../model/records/id.ts";
import { datestamp } from "./datestamps.ts";
import { type Problem, ProtocolError, protocolError } from "./errors.ts";
import { type MetadataFormat, offers } from "./metadata-formats.ts";
import type { Answer } from "./repository.ts";

/** It names no host, so that identifiers survive a move of the site. */
const IDENTIFIER_PREFIX = "oai:fototeca:";

/** Only the innermost set is named: those above it follow from its setSpec. */
export const header = (entry: HarvestEntry) =>
  element(
    "header",
    { status: entry.view ? undefined : "deleted" },
    element("identifier", {}, IDENTIFIER_PREFIX + entry.id),
    element("datestamp", {}, datestamp(entry.datestamp)),
    entry.sets.length > 0 && element("setSpec", {}, entry.sets.join(":")),
  );

export const record = (entry: HarvestEntry, format: MetadataFormat, addresses: Addresses) =>
  element("record", {}, header(entry), entry.view && element("metadata", {}, format.write(entry.view, addresses)));

async function entryFor(identifier: string, source: HarvestSource): Promise<HarvestEntry | undefined> {
  const id = identifier.slice(IDENTIFIER_PREFIX.length);
  return identifier.startsWith(IDENTIFIER_PREFIX) && isId(id) ? source.entry(id) : undefined;
}

const unknownRecord = (identifier: string): Problem => ({
  code: "idDoesNotExist",
  message: `There is no record ${identifier}.`,
});

export const unknownFormat = (prefix: string, formats: readonly MetadataFormat[]): Problem => ({
  code: "cannotDisseminateFormat",
  message: `There is no format ${prefix}. Use one of ${formats.map((format) => format.prefix).join(", ")}.`,
});

export const getRecord: Answer = async ({ identifier = "", metadataPrefix = "" }, { source, formats, addresses }) => {
  const entry = await entryFor(identifier, source);
  const format = formats.find(({ prefix }) => prefix === metadataPrefix);
  if (!entry || !format) {
    throw new ProtocolError([
      ...(entry ? [] : [unknownRecord(identifier)]),
      ...(format ? [] : [unknownFormat(metadataPrefix, formats)]),
    ]);
  }
  if (offers(format, entry, addresses)) return [record(entry, format, addresses)];
  throw protocolError("cannotDisseminateFormat", `${identifier} is not available as ${metadataPrefix}.`);
};

export const listMetadataFormats: Answer = async ({ identifier }, { source, formats, addresses }) => {
  const entry = identifier ? await entryFor(identifier, source) : undefined;
  if (identifier && !entry) throw new ProtocolError([unknownRecord(identifier)]);
  const offered = formats.filter((format) => !entry || offers(format, entry, addresses));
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
