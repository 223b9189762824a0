// What the lists of collection care share. Only the records of the page that is asked for are loaded.

import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { staffReader } from "../records/read/reader.ts";
import { loadReadableRecords } from "../records/staff/search.ts";
import { redactFor } from "../records/staff/views.ts";
import { getCareIndex } from "./care-index.ts";

export interface CarePage {
  offset: number;
  limit: number;
}

/** One page of the rows, each with its record's view in place of its number. */
export async function loadPageWithViews<Row extends { n: number }>(
  staff: StaffContext,
  all: Row[],
  { offset, limit }: CarePage,
) {
  const pageRows = all.slice(offset, offset + limit);
  const records = await loadReadableRecords(
    staff,
    pageRows.map(({ n }) => n),
  );
  const views = await redactFor(staff, await staffReader(staff.catalogue).views(records.map(({ id }) => id)));
  const viewOf = new Map(records.map(({ n, id }) => [n, views.find((view) => view.id === id)]));
  const rows = pageRows.flatMap(({ n, ...row }) => {
    const view = viewOf.get(n);
    return view ? [{ ...row, view }] : [];
  });
  return { total: all.length, rows };
}

export async function careIndexFor(staff: StaffContext) {
  const [institute] = await requireReadable(staff, [staff.user.institute]);
  const careIndex = await getCareIndex(staff.catalogue);
  return { careIndex, isOurs: (n: number) => careIndex.isWithin(n, institute.n) };
}
