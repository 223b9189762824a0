// The three verbs whose replies come in pages.
import { setImmediate } from "node:timers/promises";
import type { OaiFilter } from "../../catalogue/export/oai-source.ts";
import type { OaiEntry } from "../../formats/oai/entry.ts";
import { isAvailableIn } from "../../formats/oai/metadata-formats.ts";
import { element, type XmlElement } from "../../formats/xml/element.ts";
import { labelOf } from "../../model/records/summary.ts";
import type { OaiContext, VerbHandler } from "./context.ts";
import { firstSecond, lastSecond } from "./datestamps.ts";
import { ProtocolError, protocolError } from "./errors.ts";
import { headerElement, recordElement, unknownFormat } from "./records.ts";
import type { OaiRequest } from "./request.ts";
import { badTokenError, decodeToken, encodeToken, type ResumptionState } from "./token.ts";

interface ListDefinition {
  range: OaiFilter;
  includes(entry: OaiEntry): boolean;
  /** Whether the size of the range is the size of the list. */
  countable: boolean;
  write(entry: OaiEntry): XmlElement;
}

const SETS: OaiFilter = { setsOnly: true };

const positionOf = (request: OaiRequest): ResumptionState =>
  request.resumptionToken
    ? decodeToken(request.resumptionToken, request.verb)
    : { request, after: 0, cursor: 0, size: 0 };

/** Reads one entry beyond the page, so that no token is given out for an empty remainder. */
async function readAhead({ range, includes }: ListDefinition, start: number, { source, pageSize }: OaiContext) {
  const found: OaiEntry[] = [];
  for (let after: number | null = start; after !== null && found.length <= pageSize; ) {
    const { entries, next } = await source.page(range, after, pageSize + 1);
    found.push(...entries.filter(includes));
    after = next;
    // A format may decline record after record, and other visitors must not wait for that.
    if (found.length <= pageSize) await setImmediate();
  }
  return found;
}

/** The entries of one page, then the token: empty on the last page, absent where the list is not split. */
async function renderPage(
  list: ListDefinition,
  position: ResumptionState,
  repository: OaiContext,
): Promise<XmlElement[]> {
  const { request, after, cursor } = position;
  const found = await readAhead(list, after, repository);
  const entries = found.slice(0, repository.pageSize);
  const last = entries.at(-1);
  const more = found.length > entries.length;
  if (!last || (cursor === 0 && !more)) return entries.map(list.write);

  const sent = cursor + entries.length;
  const counted = cursor === 0 && list.countable ? await repository.source.count(list.range) : position.size;
  // The list may have grown since it was counted, and some harvesters stop at the size.
  const size = more ? counted && Math.max(counted, cursor + found.length) : sent;
  const token = more && encodeToken({ request, after: last.key, cursor: sent, size });
  return [
    ...entries.map(list.write),
    element("resumptionToken", { completeListSize: size || undefined, cursor }, token),
  ];
}

const noSetsError = () => protocolError("noSetHierarchy", "There are no sets, since no collection is public.");

const setElement = ({ id, sets, view }: OaiEntry) =>
  element("set", {}, element("setSpec", {}, [...sets, id].join(":")), element("setName", {}, view && labelOf(view)));

export const handleListSets: VerbHandler = async (request, repository) => {
  const list: ListDefinition = {
    range: SETS,
    includes: ({ view }) => view !== null,
    countable: true,
    write: setElement,
  };
  const content = await renderPage(list, positionOf(request), repository);
  if (content.length > 0) return content;
  throw request.resumptionToken ? badTokenError(request.verb) : noSetsError();
};

const filterOf = ({ from, until, set }: OaiRequest): OaiFilter => ({
  from: from ? firstSecond(from) : undefined,
  until: until ? lastSecond(until) : undefined,
  set: set?.split(":"),
});

/** ListRecords and ListIdentifiers. */
export const handleListRecords: VerbHandler = async (request, repository) => {
  const { source, formats, addresses } = repository;
  const position = positionOf(request);
  const { metadataPrefix = "" } = position.request;
  const format = formats.find(({ prefix }) => prefix === metadataPrefix);
  if (!format) {
    throw request.resumptionToken
      ? badTokenError(request.verb)
      : new ProtocolError([unknownFormat(metadataPrefix, formats)]);
  }
  // What was offered is not recorded, so an incremental harvest is told of every changed record that is declined now.
  // These are public in other formats: nothing is revealed.
  const isRetracted = ({ view }: OaiEntry) => Boolean(position.request.from && view && format.retracts?.(view));
  const asAnnounced = (entry: OaiEntry) => (isAvailableIn(format, entry, addresses) ? entry : { ...entry, view: null });
  const list: ListDefinition = {
    range: { ...filterOf(position.request), withPicture: format.needsPicture && !position.request.from },
    includes: (entry) => isRetracted(entry) || isAvailableIn(format, entry, addresses),
    countable: !format.accepts,
    write: (entry) =>
      request.verb === "ListRecords"
        ? recordElement(asAnnounced(entry), format, addresses)
        : headerElement(asAnnounced(entry)),
  };
  const content = await renderPage(list, position, repository);
  if (content.length > 0) return content;
  // Asked last, since the deletions of a set must be told even when the last set has gone.
  if (request.set && (await source.count(SETS)) === 0) throw noSetsError();
  throw protocolError("noRecordsMatch", "No record matches the request.");
};
