import { isPlainObject } from "../../../model/elements/walk.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";

/** In characters of text. Above the longest row of a table; every revision keeps the whole record again. */
const MAX_RECORD_CHARACTERS = 5_000_000;

function countCharacters(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return 1;
  let sum = 0;
  if (Array.isArray(value)) for (const each of value) sum += countCharacters(each);
  else if (isPlainObject(value)) for (const name in value) sum += countCharacters(value[name]);
  return sum;
}

export function checkRecordSize(change: Change): void {
  const size = countCharacters(change.document);
  if (size <= MAX_RECORD_CHARACTERS) return;
  const label = labelOf(change).slice(0, 80);
  throw new Refusal(problem("record-too-large", { kind: change.kind, label, size, limit: MAX_RECORD_CHARACTERS }));
}
