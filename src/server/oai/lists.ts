// The three verbs whose replies come in pages.
import { setImmediate } from "node:timers/promises";
import type { HarvestEntry, HarvestRange } from "../../catalogue/read/harvest-source.ts";
import { element, type XmlElement } from "../../formats/xml/element.ts";
import { labelOf } from "../../model/records/naming.ts";
import { firstSecond, lastSecond } from "./datestamps.ts";
import { ProtocolError, protocolError } from "./errors.ts";
import { offers } from "./metadata-formats.ts";
import { header, record, unknownFormat } from "./records.ts";
import type { Answer, Repository } from "./repository.ts";
import type { OaiRequest } from "./request.ts";
import { badToken, type Position, readToken, writeToken } from "./token.ts";

interface List {
  range: HarvestRange;
  includes(entry: HarvestEntry): boolean;
  /** Whether the size of the range is the size of the list. */
  countable: boolean;
  write(entry: HarvestEntry): XmlElement;
}

const SETS: HarvestRange = { setsOnly: true };

const positionOf = (request: OaiRequest): Position =>
  request.resumptionToken
    ? readToken(request.resumptionToken, request.verb)
    : { request, after: 0, cursor: 0, size: 0 };

/** Reads one entry beyond the page, so that no token is given out for an empty remainder. */
async function readAhead({ range, includes }: List, start: number, { source, pageSize }: Repository) {
  const found: HarvestEntry[] = [];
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
async function page(list: List, position: Position, repository: Repository): Promise<XmlElement[]> {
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
  const token = more && writeToken({ request, after: last.key, cursor: sent, size });
  return [
    ...entries.map(list.write),
    element("resumptionToken", { completeListSize: size || undefined, cursor }, token),
  ];
}

const noSets = () => protocolError("noSetHierarchy", "There are no sets, since no collection is public.");

const setOf = ({ id, sets, view }: HarvestEntry) =>
  element("set", {}, element("setSpec", {}, [...sets, id].join(":")), element("setName", {}, view && labelOf(view)));

export const listSets: Answer = async (request, repository) => {
  const list: List = { range: SETS, includes: ({ view }) => view !== null, countable: true, write: setOf };
  const content = await page(list, positionOf(request), repository);
  if (content.length > 0) return content;
  throw request.resumptionToken ? badToken(request.verb) : noSets();
};

const rangeOf = ({ from, until, set }: OaiRequest): HarvestRange => ({
  from: from ? firstSecond(from) : undefined,
  until: until ? lastSecond(until) : undefined,
  set: set?.split(":"),
});

/** ListRecords and ListIdentifiers. */
export const listEntries: Answer = async (request, repository) => {
  const { source, formats, addresses } = repository;
  const position = positionOf(request);
  const { metadataPrefix = "" } = position.request;
  const format = formats.find(({ prefix }) => prefix === metadataPrefix);
  if (!format) {
    throw request.resumptionToken
      ? badToken(request.verb)
      : new ProtocolError([unknownFormat(metadataPrefix, formats)]);
  }
  // What was offered is not recorded, so an incremental harvest is told of every changed record that is declined now.
  // These are public in other formats: nothing is revealed.
  const isRetracted = ({ view }: HarvestEntry) => Boolean(position.request.from && view && format.retracts?.(view));
  const told = (entry: HarvestEntry) => (offers(format, entry, addresses) ? entry : { ...entry, view: null });
  const list: List = {
    range: { ...rangeOf(position.request), pictured: format.needsPicture && !position.request.from },
    includes: (entry) => isRetracted(entry) || offers(format, entry, addresses),
    countable: !format.accepts,
    write: (entry) => (request.verb === "ListRecords" ? record(told(entry), format, addresses) : header(told(entry))),
  };
  const content = await page(list, position, repository);
  if (content.length > 0) return content;
  // Asked last, since the deletions of a set must be told even when the last set has gone.
  if (request.set && (await source.count(SETS)) === 0) throw noSets();
  throw protocolError("noRecordsMatch", "No record matches the request.");
};
