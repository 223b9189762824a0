import { isApproximate } from "../model/dates/calendar.ts";
import type { DateValue } from "../model/elements/declare.ts";
import { choiceText, type OtherValue } from "../model/lists/value-list.ts";

/** Text, a value of an open list, or nothing. */
export type TextPart = string | OtherValue | false | null | undefined;

export function joinParts(parts: readonly TextPart[], separator = ", "): string {
  let text = "";
  for (const part of parts) {
    const words = part && choiceText(part).trim();
    if (words) text = text ? text + separator + words : words;
  }
  return text;
}

/** SEPIADES chapter V puts a role, function or scheme in parentheses after the value. No value gives no text. */
export function withRemarks(value: string | undefined, ...remarks: TextPart[]): string | undefined {
  const remark = joinParts(remarks);
  return value && remark ? `${value} (${remark})` : value;
}

/** The remark for a date that is marked as an estimate, unless its wording says so already. */
export const estimateRemark = (date: DateValue, ...statuses: (string | undefined)[]): TextPart =>
  statuses.includes("approximately") && !isApproximate(date.edtf ?? "") && "approximately";
