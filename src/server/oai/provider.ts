import { element, schemaLocation, type XmlElement } from "../../formats/xml/element.ts";
import { xmlDocument } from "../../formats/xml/write.ts";
import { datestamp } from "./datestamps.ts";
import { ProtocolError } from "./errors.ts";
import { identify } from "./identify.ts";
import { listEntries, listSets } from "./lists.ts";
import { getRecord, listMetadataFormats } from "./records.ts";
import type { Answer, Repository } from "./repository.ts";
import { type OaiRequest, readRequest, type Verb } from "./request.ts";

const OAI = "http://www.openarchives.org/OAI/2.0/";

const answers: Record<Verb, Answer> = {
  Identify: identify,
  ListMetadataFormats: listMetadataFormats,
  ListSets: listSets,
  GetRecord: getRecord,
  ListIdentifiers: listEntries,
  ListRecords: listEntries,
};

/** The whole OAI-PMH reply to a query. */
export async function respond(query: URLSearchParams, repository: Repository): Promise<string> {
  // Harvesters go on from this moment, so it is taken first: what changes during the reading is then not skipped.
  const responseDate = datestamp(repository.source.now());
  // It stays undefined after badVerb and badArgument, whose replies echo no arguments.
  let request: OaiRequest | undefined;
  let content: XmlElement[];
  try {
    request = readRequest(query);
    content = [element(request.verb, {}, await answers[request.verb](request, repository))];
  } catch (error) {
    if (!(error instanceof ProtocolError)) throw error;
    content = error.problems.map(({ code, message }) => element("error", { code }, message));
  }
  const root = element(
    "OAI-PMH",
    { xmlns: OAI, ...schemaLocation(OAI, `${OAI}OAI-PMH.xsd`) },
    element("responseDate", {}, responseDate),
    element("request", { ...request }, repository.addresses.oai),
    content,
  );
  return xmlDocument(root, { indent: true });
}
