// The figures of the workbench's first screen. All counts come from the search index.
import type { CollectionProgress, Progress } from "../../api/overview.ts";
import type { ApiQuery } from "../../api/schemas.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { itemsLastEditedBy, recordsAddedBy } from "../../store/accounts/authorship.ts";
import type { StoredRecord } from "../../store/records.ts";
import { InstituteReader } from "../access/institute-reader.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { staffReader } from "../records/read/reader.ts";
import { toIndexQuery } from "../records/staff/index-query.ts";
import { findRecordNumbers, loadReadableRecords, searchAsStaff } from "../records/staff/search.ts";
import { redactFor } from "../records/staff/views.ts";

const RECENT_ITEMS = 6;

export async function reportProgress(staff: StaffContext, apiQuery: ApiQuery): Promise<Progress> {
  const query = await toIndexQuery(staff, apiQuery);
  const reader = new InstituteReader(staff);
  if (staff.user.role !== "contributor") return reader.progress(query);
  const own = await recordsAddedBy(staff.catalogue.store.db, staff.user.id);
  return reader.progress({ ...query, only: query.only?.filter((n) => own.has(n)) ?? [...own] });
}

async function collectionProgress(staff: StaffContext, collection: StoredRecord): Promise<CollectionProgress> {
  const within = collection.id;
  const firstHit = { offset: 0, limit: 1, facetLimit: 0 };
  const { hits } = await searchAsStaff(staff, { within, filters: { image: ["yes"] } }, firstHit);
  return {
    collection: referenceTo(collection),
    approved: collection.approved,
    cover: hits[0]?.picture?.file ?? null,
    coverVersion: hits[0]?.picture?.version,
    ...(await reportProgress(staff, { within })),
  };
}

export async function listCollectionProgress(
  staff: StaffContext,
  { offset, limit }: { offset: number; limit: number },
) {
  const numbers = await findRecordNumbers(staff, { kind: "collection", sort: "title" }, "name");
  const records = await loadReadableRecords(staff, numbers.slice(offset, offset + limit), "name");
  const collections: CollectionProgress[] = [];
  for (const record of records) collections.push(await collectionProgress(staff, record));
  return { total: numbers.length, collections };
}

export async function listRecentItems(staff: StaffContext) {
  const numbers = await itemsLastEditedBy(staff.catalogue.store.db, staff.user.id);
  const records = (await loadReadableRecords(staff, numbers)).filter(({ removed }) => !removed);
  const ids = records.slice(0, RECENT_ITEMS).map(({ id }) => id);
  return redactFor(staff, await staffReader(staff.catalogue).views(ids));
}
