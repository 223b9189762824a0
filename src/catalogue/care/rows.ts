// What the lists of collection care share. Only the records of the page that is asked for are loaded.
import { asStaff } from "../read/reader.ts";
import { recordsNumbered } from "../staff/finding.ts";
import { requireInReach } from "../staff/reach.ts";
import type { Staff } from "../staff/staff.ts";
import { fitFor } from "../staff/views.ts";
import { ledgerOf } from "./ledger.ts";

export interface Page {
  offset: number;
  limit: number;
}

/** One page of the rows, each with its record's view in place of its number. */
export async function pageOf<Row extends { n: number }>(staff: Staff, all: Row[], { offset, limit }: Page) {
  const shown = all.slice(offset, offset + limit);
  const records = await recordsNumbered(
    staff,
    shown.map(({ n }) => n),
  );
  const views = await fitFor(staff, await asStaff(staff.catalogue).views(records.map(({ id }) => id)));
  const viewOf = new Map(records.map(({ n, id }) => [n, views.find((view) => view.id === id)]));
  const rows = shown.flatMap(({ n, ...row }) => {
    const view = viewOf.get(n);
    return view ? [{ ...row, view }] : [];
  });
  return { total: all.length, rows };
}

export async function ledgerFor(staff: Staff) {
  const [institute] = await requireInReach(staff, [staff.user.institute]);
  const ledger = await ledgerOf(staff.catalogue);
  return { ledger, isOurs: (n: number) => ledger.isWithin(n, institute.n) };
}
