import { XML_ILLEGAL_CHARACTERS } from "../../../model/records/warnings.ts";
import type { DataField, Subfield } from "../record.ts";

/** MARC has no line breaks, and its own delimiters are among the control characters. */
export const toMarcText = (text: string) =>
  (/[^ -~\xa0-\u2027]/.test(text)
    ? text.replace(/[\t\r\n\u0085\u2028\u2029]+/g, " ").replace(XML_ILLEGAL_CHARACTERS, "")
    : text
  ).trim();

type OptionalSubfield = [code: string, value: string | null | undefined];

/** One field, or none where the subfields are all empty. */
export function marcField(tag: string, indicators: string, ...given: OptionalSubfield[]): DataField[] {
  const subfields: Subfield[] = [];
  for (const [code, value] of given) {
    const text = value && toMarcText(value);
    if (text) subfields.push([code, text]);
  }
  return subfields.length > 0 ? [{ tag, indicators, subfields }] : [];
}

/** Puts each subfield's ISBD mark at the end of the one before it. */
export const addIsbdPunctuation = (fields: DataField[], marks: Record<string, string>): DataField[] =>
  fields.map(({ tag, indicators, subfields }) => ({
    tag,
    indicators,
    subfields: subfields.map(([code, value], index) => [code, value + (marks[subfields[index + 1]?.[0] ?? ""] ?? "")]),
  }));
