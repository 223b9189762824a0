import { isShared } from "../../model/accounts/roles.ts";
import type { Branch } from "../../model/api/finding.ts";
import type { ApiQuery, Selection } from "../../model/api/shapes.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import type { StaffView } from "../../model/gate/view.ts";
import { recordsAddedBy } from "../../store/accounts/authorship.ts";
import { withGroupings } from "../../store/branches.ts";
import { headsBy, recordsBy, type Stored } from "../../store/records.ts";
import type { Page, SearchResult } from "../read/reader.ts";
import type { Facets } from "../search/facets.ts";
import type { Query } from "../search/request.ts";
import { closedActorsOfOthers } from "./closed-actors.ts";
import { inReach, isNamedToAll, type Need, requireInReach } from "./reach.ts";
import { MemberReader } from "./reader.ts";
import type { Staff } from "./staff.ts";
import { fitFor } from "./views.ts";

/** The query, kept within the person's institute. */
async function scoped(staff: Staff, { kind = "item", within, ...rest }: ApiQuery): Promise<Query> {
  if (isShared(kind)) return { ...rest, kinds: [kind] };
  if (within !== undefined) await requireInReach(staff, [within], "name");
  return { ...rest, kinds: [kind], within: within ?? staff.user.institute };
}

/** The record numbers of all that the person finds, in order. */
export async function numbersFound(staff: Staff, query: ApiQuery, need: Need = "read"): Promise<number[]> {
  const { catalogue, user } = staff;
  const numbers = await new MemberReader(staff).numbers(await scoped(staff, query));
  if (user.role !== "contributor" || (need === "name" && isNamedToAll(query.kind ?? "item"))) return numbers;
  const own = await recordsAddedBy(catalogue.store.db, user.id);
  return numbers.filter((n) => own.has(n));
}

/** In the order given. */
export async function recordsNumbered(staff: Staff, numbers: number[], need: Need = "read"): Promise<Stored[]> {
  const { shared, store } = staff.catalogue;
  // What is only to be named is not altered, and completion asks for the same few hundred at each key.
  const found =
    need === "name" ? await (await shared.asOfNow())("n", numbers) : await recordsBy(store.db, "n", numbers);
  const records = await inReach(staff, found, need);
  const byNumber = new Map(records.map((record) => [record.n, record]));
  return numbers.flatMap((n) => byNumber.get(n) ?? []);
}

async function withoutClosedActors(staff: Staff, facets: Facets): Promise<Facets> {
  const closed = new Set((await closedActorsOfOthers(staff)).map(({ id }) => id));
  const open = Object.entries(facets).map(([name, values]) => [name, values.filter(({ value }) => !closed.has(value))]);
  return Object.fromEntries(open);
}

export async function searchAs(staff: Staff, query: ApiQuery, page: Required<Page>): Promise<SearchResult<StaffView>> {
  const reader = new MemberReader(staff);
  if (staff.user.role !== "contributor") {
    const { hits, ...counts } = await reader.search(await scoped(staff, query), page);
    const ours = hits.filter(({ kind, ancestors }) => isShared(kind) || ancestors[0]?.id === staff.user.institute);
    // Shared records are counted whoever added them, so their facets could name what another institute has closed.
    const facets = isShared(query.kind ?? "item") ? await withoutClosedActors(staff, counts.facets) : counts.facets;
    return { ...counts, facets, hits: await fitFor(staff, ours) };
  }
  const numbers = await numbersFound(staff, query);
  const hits = await reader.viewsBy("n", numbers.slice(page.offset, page.offset + page.limit));
  return { total: numbers.length, hits: await fitFor(staff, hits), facets: {} };
}

export async function selected(staff: Staff, selection: Selection): Promise<Stored[]> {
  if ("ids" in selection) return requireInReach(staff, selection.ids);
  const except = new Set(selection.except);
  const records = await recordsNumbered(staff, await numbersFound(staff, selection.query));
  return records.filter(({ id }) => !except.has(id));
}

export async function neighboursOf(staff: Staff, id: string, query: ApiQuery) {
  const [{ n }] = await requireInReach(staff, [id]);
  const numbers = await numbersFound(staff, query);
  const at = numbers.indexOf(n);
  const idAt = async (place: number) =>
    at < 0 ? null : ((await headsBy(staff.catalogue.store.db, "n", [numbers[place] ?? 0]))[0]?.id ?? null);
  return {
    position: at < 0 ? null : at + 1,
    total: numbers.length,
    previous: await idAt(at - 1),
    next: await idAt(at + 1),
  };
}

export async function branchesOf(staff: Staff, parent: string, { offset, limit }: { offset: number; limit: number }) {
  const [{ kind }] = await requireInReach(staff, [parent], "name");
  const query = { kind: kind === "institute" ? "collection" : "grouping", parent } as const;
  const numbers = await numbersFound(staff, query, "name");
  const shown = numbers.slice(offset, offset + limit);
  const forked = await withGroupings(staff.catalogue.store.db, shown);
  const branches = (await recordsNumbered(staff, shown, "name")).map(
    (record): Branch => ({ ...referenceTo(record), approved: record.approved, hasBranches: forked.has(record.n) }),
  );
  return { total: numbers.length, branches };
}
