import { isFields } from "../../model/elements/walk.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";

/** In characters of text. Above the longest row of a table; every revision keeps the whole record again. */
export const RECORD_LIMIT = 5_000_000;

function charactersIn(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return 1;
  let sum = 0;
  if (Array.isArray(value)) for (const each of value) sum += charactersIn(each);
  else if (isFields(value)) for (const name in value) sum += charactersIn(value[name]);
  return sum;
}

export function checkSize(change: Change): void {
  const size = charactersIn(change.document);
  if (size <= RECORD_LIMIT) return;
  const [has, limit] = [size, RECORD_LIMIT].map((count) => count.toLocaleString("en"));
  const name = `The ${change.kind} "${labelOf(change).slice(0, 80)}"`;
  throw new Refusal(`${name} would hold ${has} characters, more than the limit of ${limit} for one record`);
}
