import { isApproximate } from "../../model/dates/bounds.ts";
import type { Dating } from "../../model/elements/declare.ts";
import { chosen, type Other } from "../../model/lists/value-list.ts";

/** Text, a value of an open list, or nothing. */
export type Words = string | Other | false | null | undefined;

export function joined(parts: readonly Words[], between = ", "): string {
  let text = "";
  for (const part of parts) {
    const words = part && chosen(part).trim();
    if (words) text = text ? text + between + words : words;
  }
  return text;
}

/** Chapter V puts a role, function or scheme in parentheses after the value. Without a value there is nothing. */
export function remarked(value: string | undefined, ...remarks: Words[]): string | undefined {
  const remark = joined(remarks);
  return value && remark ? `${value} (${remark})` : value;
}

/** The remark for a date that is marked as an estimate, unless its wording says so already. */
export const estimate = (date: Dating, ...statuses: (string | undefined)[]): Words =>
  statuses.includes("approximately") && !isApproximate(date.edtf ?? "") && "approximately";
