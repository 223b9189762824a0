import type { Sitting } from "../../api/cards.ts";
import type { ApiQuery } from "../../api/schemas.ts";
import { recordHeadersBy } from "../../store/records.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { findRecordNumbers } from "../records/staff/search.ts";

/** How many hits are listed on each side of the record: more than anyone describes in one go. */
const REACH = 1000;

/** The hits of a search around one record. There are none if the search does not find that record. */
export async function listSitting(staff: StaffContext, { id, ...query }: ApiQuery & { id: string }): Promise<Sitting> {
  const [{ n }] = await requireReadable(staff, [id]);
  const numbers = await findRecordNumbers(staff, query);
  const at = numbers.indexOf(n);
  if (at < 0) return { total: 0, offset: 0, ids: [] };
  const offset = Math.max(0, at - REACH);
  const around = numbers.slice(offset, at + REACH + 1);
  const headers = await recordHeadersBy(staff.catalogue.store.db, "n", around);
  const ids = new Map(headers.map((header) => [header.n, header.id]));
  return { total: numbers.length, offset, ids: around.flatMap((number) => ids.get(number) ?? []) };
}
