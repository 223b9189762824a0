// Turns the search that a member of staff sent into a query of the index.
import type { ApiQuery } from "../../../api/schemas.ts";
import { isSharedKind } from "../../../model/accounts/roles.ts";
import { isPhysicalKind } from "../../../model/elements/kinds.ts";
import { idInAddress } from "../../../model/records/id.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Query } from "../../../search/resolve-query.ts";
import { recordById } from "../../../store/records.ts";
import { readableIdsAmong, requireReadable } from "../../access/read-access.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { membersOf } from "../../overview/saved.ts";
import { ownersSearchedBy } from "../../owners/service.ts";
import { staffReader } from "../read/reader.ts";

/** The record whose address or id is the text, or the one that it was merged into. A scan also stands for its item. */
async function recordsAtAddress(staff: StaffContext, text = ""): Promise<number[] | undefined> {
  const { db } = staff.catalogue.store;
  const id = idInAddress(text);
  if (!id || (await readableIdsAmong(staff, [id], "read")).size === 0) return undefined;
  const successor = await staffReader(staff.catalogue).successorOf(id);
  const record = await recordById(db, successor?.id ?? id);
  const item = record?.parent && isPhysicalKind(record.kind) ? await recordById(db, record.parent) : undefined;
  return [record, item].flatMap((each) => each?.n ?? []);
}

function fewestDays(values: readonly string[]): number | undefined {
  const unread = values.find((value) => !/^\d{1,5}$/.test(value));
  if (unread !== undefined) throw new Refusal(problem("changed-filter-needs-days", { text: unread }));
  return values.length > 0 ? Math.min(...values.map(Number)) : undefined;
}

/** The query is kept within the person's institute and, for items, the owners that it looks after. */
export async function toIndexQuery(staff: StaffContext, apiQuery: ApiQuery): Promise<Query> {
  const { kind = "item", within, filters: allFilters = {}, sortField: _, ...rest } = apiQuery;
  const { list = [], changed = [], ...filters } = allFilters;
  const atAddress = await recordsAtAddress(staff, rest.text);
  let only = atAddress;
  for (const id of list) {
    const members = new Set(await membersOf(staff, id));
    only = only?.filter((n) => members.has(n)) ?? [...members];
  }
  const text = atAddress ? undefined : rest.text;
  const query = { ...rest, text, filters, only, changedWithinDays: fewestDays(changed), kinds: [kind] };
  if (isSharedKind(kind)) return query;
  if (within !== undefined) await requireReadable(staff, [within], "name");
  const { catalogue, user } = staff;
  const owners = kind === "item" && within === undefined ? await ownersSearchedBy(catalogue.store.db, user) : [];
  const chosen = query.anyOf?.institute ?? [];
  const isChosen = (id: string) => chosen.length === 0 || chosen.includes(id);
  if (!owners.some(isChosen)) return { ...query, within: within ?? user.institute };
  return { ...query, anyOf: { ...query.anyOf, institute: [user.institute, ...owners].filter(isChosen) } };
}
