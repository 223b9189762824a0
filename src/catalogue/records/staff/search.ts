import type { ApiQuery, RecordSelection } from "../../../api/schemas.ts";
import type { HierarchyNode } from "../../../api/search.ts";
import { isSharedKind } from "../../../model/accounts/roles.ts";
import { referenceTo } from "../../../model/gate/obstacles.ts";
import type { StaffView } from "../../../model/gate/view.ts";
import type { CountHits } from "../../../search/adjust-query.ts";
import { recordsAddedBy } from "../../../store/accounts/authorship.ts";
import { parentsOfGroupings, recordHeadersBy, recordsBy, type StoredRecord } from "../../../store/records.ts";
import { InstituteReader } from "../../access/institute-reader.ts";
import { foreignPrivateActors } from "../../access/private-actors.ts";
import {
  type AccessLevel,
  filterReadable,
  isNameVisibleToAll,
  readableIdsAmong,
  requireReadable,
} from "../../access/read-access.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { ownersSearchedBy } from "../../owners/service.ts";
import type { Facets } from "../read/facets.ts";
import type { SearchPage, SearchResult } from "../read/reader.ts";
import { toIndexQuery } from "./index-query.ts";
import { sortByField } from "./sort-by-field.ts";
import { redactFor } from "./views.ts";

type StaffPage = SearchPage & { offset: number; limit: number };

async function findInOrder(staff: StaffContext, query: ApiQuery): Promise<number[]> {
  const reader = new InstituteReader(staff);
  const indexQuery = await toIndexQuery(staff, query);
  if (!query.sortField) return reader.recordNumbers(indexQuery);
  return Array.from(await sortByField(staff, indexQuery, query.sortField));
}

/** The record numbers of all that the person finds, in order. */
export async function findRecordNumbers(
  staff: StaffContext,
  query: ApiQuery,
  level: AccessLevel = "read",
): Promise<number[]> {
  const { catalogue, user } = staff;
  const numbers = await findInOrder(staff, query);
  if (user.role !== "contributor" || (level === "name" && isNameVisibleToAll(query.kind ?? "item"))) return numbers;
  const own = await recordsAddedBy(catalogue.store.db, user.id);
  return numbers.filter((n) => own.has(n));
}

/** In the order given. */
export async function loadReadableRecords(
  staff: StaffContext,
  numbers: number[],
  level: AccessLevel = "read",
): Promise<StoredRecord[]> {
  const { recordCache, store } = staff.catalogue;
  // Completion asks for the same few hundred names at each keystroke and never changes them, so they can be cached.
  const found =
    level === "name"
      ? await (await recordCache.currentFetcher())("n", numbers)
      : await recordsBy(store.db, "n", numbers);
  const records = await filterReadable(staff, found, level);
  const byNumber = new Map(records.map((record) => [record.n, record]));
  return numbers.flatMap((n) => byNumber.get(n) ?? []);
}

async function withoutForeignPrivateActors(staff: StaffContext, facets: Facets): Promise<Facets> {
  const privateActors = new Set((await foreignPrivateActors(staff)).map(({ id }) => id));
  const open = Object.entries(facets).map(([name, values]) => [
    name,
    values.filter(({ value }) => !privateActors.has(value)),
  ]);
  return Object.fromEntries(open);
}

export async function searchAsStaff(
  staff: StaffContext,
  query: ApiQuery,
  page: StaffPage,
): Promise<SearchResult<StaffView>> {
  const reader = new InstituteReader(staff);
  if (staff.user.role !== "contributor") {
    const indexQuery = await toIndexQuery(staff, query);
    const { hits: found, ...counts } = await reader.search(indexQuery, query.sortField ? { ...page, limit: 0 } : page);
    const order = query.sortField && (await sortByField(staff, indexQuery, query.sortField));
    const hits = order ? await reader.viewsBy("n", [...order.subarray(page.offset, page.offset + page.limit)]) : found;
    const institutes = [staff.user.institute, ...(await ownersSearchedBy(staff.catalogue.store.db, staff.user))];
    const ours = hits.filter(
      ({ kind, ancestors }) => isSharedKind(kind) || institutes.includes(ancestors[0]?.id ?? ""),
    );
    // Shared records are counted whoever added them, so their facets could give another institute's private names.
    const facets = isSharedKind(query.kind ?? "item")
      ? await withoutForeignPrivateActors(staff, counts.facets)
      : counts.facets;
    return { ...counts, facets, hits: await redactFor(staff, ours) };
  }
  const numbers = await findRecordNumbers(staff, query);
  const hits = await reader.viewsBy("n", numbers.slice(page.offset, page.offset + page.limit));
  return { total: numbers.length, hits: await redactFor(staff, hits), facets: {} };
}

/** As `searchAsStaff`, but where nothing is found it gives the hits of the nearest text that finds this person something. */
export async function searchOrAdjustAsStaff(staff: StaffContext, query: ApiQuery, page: StaffPage) {
  const found = await searchAsStaff(staff, query, page);
  if (found.total > 0) return found;
  const count: CountHits = async (text, alone) => {
    const trial = alone ? { kind: query.kind, text } : { ...query, text };
    return (await searchAsStaff(staff, trial, { offset: 0, limit: 0, facetLimit: 0 })).total;
  };
  const adjusted = await new InstituteReader(staff).adjustText(query.text, count);
  return adjusted ? { ...(await searchAsStaff(staff, { ...query, text: adjusted.text }, page)), adjusted } : found;
}

export async function findIds(
  staff: StaffContext,
  query: ApiQuery,
  { offset, limit }: { offset: number; limit: number },
) {
  const numbers = await findRecordNumbers(staff, query);
  const pageNumbers = numbers.slice(offset, offset + limit);
  const headers = await recordHeadersBy(staff.catalogue.store.db, "n", pageNumbers);
  const idByNumber = new Map(headers.map(({ n, id }) => [n, id]));
  return { total: numbers.length, ids: pageNumbers.flatMap((n) => idByNumber.get(n) ?? []) };
}

/** In the order given, less those that the person may not read. */
export async function loadViews(staff: StaffContext, ids: readonly string[]): Promise<StaffView[]> {
  const readable = await readableIdsAmong(staff, ids, "read");
  return redactFor(staff, await new InstituteReader(staff).views(ids.filter((id) => readable.has(id))));
}

export async function loadSelection(staff: StaffContext, selection: RecordSelection): Promise<StoredRecord[]> {
  if ("ids" in selection) return requireReadable(staff, selection.ids);
  const except = new Set(selection.except);
  const records = await loadReadableRecords(staff, await findRecordNumbers(staff, selection.query));
  return records.filter(({ id }) => !except.has(id));
}

export async function findNeighbours(staff: StaffContext, id: string, query: ApiQuery) {
  const [{ n }] = await requireReadable(staff, [id]);
  const numbers = await findRecordNumbers(staff, query);
  const at = numbers.indexOf(n);
  async function idAt(position: number): Promise<string | null> {
    const number = at < 0 ? undefined : numbers[position];
    if (number === undefined) return null;
    const [header] = await recordHeadersBy(staff.catalogue.store.db, "n", [number]);
    return header?.id ?? null;
  }
  return {
    position: at < 0 ? null : at + 1,
    total: numbers.length,
    previous: await idAt(at - 1),
    next: await idAt(at + 1),
  };
}

export async function listChildContainers(
  staff: StaffContext,
  parent: string,
  { offset, limit }: { offset: number; limit: number },
) {
  const [{ kind }] = await requireReadable(staff, [parent], "name");
  const query = { kind: kind === "institute" ? "collection" : "grouping", parent } as const;
  const numbers = await findRecordNumbers(staff, query, "name");
  const pageNumbers = numbers.slice(offset, offset + limit);
  const withChildren = await parentsOfGroupings(staff.catalogue.store.db, pageNumbers);
  const branches = (await loadReadableRecords(staff, pageNumbers, "name")).map(
    (record): HierarchyNode => ({
      ...referenceTo(record),
      approved: record.approved,
      hasBranches: withChildren.has(record.n),
    }),
  );
  return { total: numbers.length, branches };
}
