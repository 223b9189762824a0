import { unprintable } from "../../../model/records/warnings.ts";
import type { DataField, Subfield } from "../record.ts";

/** MARC has no line breaks, and its own delimiters are among the control characters. */
export const plain = (text: string) =>
  (/[^ -~\xa0-\u2027]/.test(text)
    ? text.replace(/[\t\r\n\u0085\u2028\u2029]+/g, " ").replace(unprintable, "")
    : text
  ).trim();

type Given = [code: string, value: string | null | undefined];

/** One field, or none where the subfields are all empty. */
export function field(tag: string, indicators: string, ...given: Given[]): DataField[] {
  const subfields: Subfield[] = [];
  for (const [code, value] of given) {
    const text = value && plain(value);
    if (text) subfields.push([code, text]);
  }
  return subfields.length > 0 ? [{ tag, indicators, subfields }] : [];
}

/** Puts each subfield's ISBD mark at the end of the one before it. */
export const punctuated = (fields: DataField[], marks: Record<string, string>): DataField[] =>
  fields.map(({ tag, indicators, subfields }) => ({
    tag,
    indicators,
    subfields: subfields.map(([code, value], at) => [code, value + (marks[subfields[at + 1]?.[0] ?? ""] ?? "")]),
  }));
