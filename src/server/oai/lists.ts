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
  filter: OaiFilter;
  includes(entry: OaiEntry): boolean;
  /** Whether `includes` accepts all that the filter matches, so that the database can count the list. */
  countable: boolean;
  write(entry: OaiEntry): XmlElement;
}

const SETS: OaiFilter = { setsOnly: true };

const positionOf = (request: OaiRequest): ResumptionState =>
  request.resumptionToken
    ? decodeToken(request.resumptionToken, request.verb)
    : { request, after: 0, cursor: 0, size: 0 };

/** Reads one entry beyond the page, so that no token is given out for an empty remainder. */
async function readAhead({ filter, includes }: ListDefinition, start: number, { source, pageSize }: OaiContext) {
  const found: OaiEntry[] = [];
  for (let after: number | null = start; after !== null && found.length <= pageSize; ) {
    const { entries, next } = await source.page(filter, after, pageSize + 1);
    found.push(...entries.filter(includes));
    after = next;
    // A format may decline record after record, and other visitors must not wait for that.
    if (found.length <= pageSize) await setImmediate();
  }
  return found;
}

/** The entries of one page, then the token: empty on the last page, absent where the list is not split. */
async function renderPage(list: ListDefinition, position: ResumptionState, context: OaiContext): Promise<XmlElement[]> {
  const { request, after, cursor } = position;
  const found = await readAhead(list, after, context);
  const entries = found.slice(0, context.pageSize);
  const last = entries.at(-1);
  const more = found.length > entries.length;
  if (!last || (cursor === 0 && !more)) return entries.map(list.write);

  const sent = cursor + entries.length;
  const counted = cursor === 0 && list.countable ? await context.source.count(list.filter) : position.size;
  // The list may have grown since it was counted, and some harvesters stop at the size.
  const estimatedSize = counted === 0 ? 0 : Math.max(counted, cursor + found.length);
  const size = more ? estimatedSize : sent;
  const token = more && encodeToken({ request, after: last.key, cursor: sent, size });
  return [
    ...entries.map(list.write),
    element("resumptionToken", { completeListSize: size || undefined, cursor }, token),
  ];
}

const noSetsError = () => protocolError("noSetHierarchy", "There are no sets, since no collection is public.");

const setElement = ({ id, sets, view }: OaiEntry) =>
  element("set", {}, element("setSpec", {}, [...sets, id].join(":")), element("setName", {}, view && labelOf(view)));

export const handleListSets: VerbHandler = async (request, context) => {
  const list: ListDefinition = {
    filter: SETS,
    includes: ({ view }) => view !== null,
    countable: true,
    write: setElement,
  };
  const content = await renderPage(list, positionOf(request), context);
  if (content.length > 0) return content;
  throw request.resumptionToken ? badTokenError(request.verb) : noSetsError();
};

const filterOf = ({ from, until, set }: OaiRequest): OaiFilter => ({
  from: from ? firstSecond(from) : undefined,
  until: until ? lastSecond(until) : undefined,
  set: set?.split(":"),
});

/** ListRecords and ListIdentifiers. */
export const handleListRecords: VerbHandler = async (request, context) => {
  const { source, formats, addresses } = context;
  const position = positionOf(request);
  const { metadataPrefix = "" } = position.request;
  const format = formats.find(({ prefix }) => prefix === metadataPrefix);
  if (!format) {
    throw request.resumptionToken
      ? badTokenError(request.verb)
      : new ProtocolError([unknownFormat(metadataPrefix, formats)]);
  }
  // We keep no list of what was once offered in a format. So an incremental harvest gets a deletion for each changed
  // record that the format now declines. That reveals nothing: the record is public in other formats.
  const isRetracted = ({ view }: OaiEntry) => Boolean(position.request.from && view && format.retracts?.(view));
  const deletedIfDeclined = (entry: OaiEntry) =>
    isAvailableIn(format, entry, addresses) ? entry : { ...entry, view: null };
  const list: ListDefinition = {
    filter: { ...filterOf(position.request), withPicture: format.needsPicture && !position.request.from },
    includes: (entry) => isRetracted(entry) || isAvailableIn(format, entry, addresses),
    countable: !format.accepts,
    write: (entry) =>
      request.verb === "ListRecords"
        ? recordElement(deletedIfDeclined(entry), format, addresses)
        : headerElement(deletedIfDeclined(entry)),
  };
  const content = await renderPage(list, position, context);
  if (content.length > 0) return content;
  // Checked last, because the deletions in a set must still be reported when no set is left.
  if (request.set && (await source.count(SETS)) === 0) throw noSetsError();
  throw protocolError("noRecordsMatch", "No record matches the request.");
};
