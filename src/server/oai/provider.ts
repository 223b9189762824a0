import { element, schemaLocation, type XmlElement } from "../../formats/xml/element.ts";
import { xmlDocument } from "../../formats/xml/write.ts";
import type { OaiContext, VerbHandler } from "./context.ts";
import { formatDatestamp } from "./datestamps.ts";
import { ProtocolError } from "./errors.ts";
import { handleIdentify } from "./identify.ts";
import { handleListRecords, handleListSets } from "./lists.ts";
import { handleGetRecord, handleListMetadataFormats } from "./records.ts";
import { type OaiRequest, parseOaiRequest, type Verb } from "./request.ts";

const OAI = "http://www.openarchives.org/OAI/2.0/";

const verbHandlers: Record<Verb, VerbHandler> = {
  Identify: handleIdentify,
  ListMetadataFormats: handleListMetadataFormats,
  ListSets: handleListSets,
  GetRecord: handleGetRecord,
  ListIdentifiers: handleListRecords,
  ListRecords: handleListRecords,
};

/** The whole OAI-PMH reply to a query. */
export async function handleOaiRequest(query: URLSearchParams, context: OaiContext): Promise<string> {
  // Harvesters go on from this moment, so it is taken first: what changes during the reading is then not skipped.
  const responseDate = formatDatestamp(context.source.now());
  // It stays undefined after badVerb and badArgument, whose replies echo no arguments.
  let request: OaiRequest | undefined;
  let content: XmlElement[];
  try {
    request = parseOaiRequest(query);
    content = [element(request.verb, {}, await verbHandlers[request.verb](request, context))];
  } catch (error) {
    if (!(error instanceof ProtocolError)) throw error;
    content = error.errors.map(({ code, message }) => element("error", { code }, message));
  }
  const root = element(
    "OAI-PMH",
    { xmlns: OAI, ...schemaLocation(OAI, `${OAI}OAI-PMH.xsd`) },
    element("responseDate", {}, responseDate),
    element("request", { ...request }, context.addresses.oai),
    content,
  );
  return xmlDocument(root, { indent: true });
}
