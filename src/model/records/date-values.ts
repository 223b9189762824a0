import { type DateOptions, type DateReading, readDate } from "../dates/read.ts";
import type { Document } from "../elements/by-kind.ts";
import type { DateValue } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";
import { leavesOf, rewriteDocument } from "../elements/walk.ts";

export const toDateValue = ({ text, edtf, earliest, latest }: Omit<DateReading, "problem" | "reason">): DateValue => ({
  text,
  ...(edtf !== null && { edtf }),
  ...(earliest !== null && { earliest }),
  ...(latest !== null && { latest }),
});

/** CDWA ends a span that still goes on with 9999: "1945-9999". Undefined for any other wording. */
export function readOngoingDate(text: string, options?: DateOptions): DateReading | undefined {
  const [, start] = /^(.+?)\s*(?:[-–/]|\bto\b)\s*9999$/.exec(text.slice(0, 300).trim()) ?? [];
  const { edtf, earliest } = start ? readDate(start, options) : {};
  if (!edtf || !earliest) return undefined;
  const isSingleDate = /^[\d?~%-]+$/.test(edtf);
  return { text, edtf: `${isSingleDate ? edtf : earliest}/..`, earliest, latest: null, problem: null };
}

const datesIn = (kind: Kind, document: Document) =>
  leavesOf(kind, document).flatMap((leaf) => (leaf.type === "date" ? [leaf.value] : []));

const parsedKeyOf = ({ edtf, earliest, latest }: DateValue) => [edtf, earliest, latest].join("");

/** Reads each date that has only a text, and each whose text was edited while its EDTF and bounds stayed as in `before`. */
export function withParsedDates<K extends Kind>(kind: K, document: Document<K>, before?: Document<K>): Document<K> {
  const earlier = before ? datesIn(kind, before) : [];
  const needsParsing = (dateValue: DateValue) => {
    const key = parsedKeyOf(dateValue);
    if (key === "") return true;
    const sameReading = earlier.filter((old) => parsedKeyOf(old) === key);
    return sameReading.length > 0 && sameReading.every((old) => old.text !== dateValue.text);
  };
  const read = new Map<unknown, DateValue>(
    datesIn(kind, document)
      .filter(needsParsing)
      .map((dateValue) => [dateValue, toDateValue(readOngoingDate(dateValue.text) ?? readDate(dateValue.text))]),
  );
  return rewriteDocument(kind, document, (value) => read.get(value) ?? value);
}
