import { type DateOptions, type DateReading, readDate } from "../dates/read.ts";
import type { Document } from "../elements/by-kind.ts";
import type { Dating } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";
import { leavesOf, rewrite } from "../elements/walk.ts";

export const datingOf = ({ text, edtf, earliest, latest }: Omit<DateReading, "problem">): Dating => ({
  text,
  ...(edtf !== null && { edtf }),
  ...(earliest !== null && { earliest }),
  ...(latest !== null && { latest }),
});

/** CDWA ends a span that still goes on with 9999: "1945-9999". Undefined for any other wording. */
export function readOngoing(text: string, options?: DateOptions): DateReading | undefined {
  const [, start] = /^(.+?)\s*(?:[-–/]|\bto\b)\s*9999$/.exec(text.slice(0, 300).trim()) ?? [];
  const { edtf, earliest } = start ? readDate(start, options) : {};
  if (!edtf || !earliest) return undefined;
  return { text, edtf: `${/^[\d?~%-]+$/.test(edtf) ? edtf : earliest}/..`, earliest, latest: null, problem: null };
}

const datesIn = (kind: Kind, document: Document) =>
  leavesOf(kind, document).flatMap((leaf) => (leaf.type === "date" ? [leaf.value] : []));

const readingOf = ({ edtf, earliest, latest }: Dating) => [edtf, earliest, latest].join("");

/** Reads each date that has only a wording, or a new wording beside the reading of its old one. */
export function withDatesRead<K extends Kind>(kind: K, document: Document<K>, before?: Document<K>): Document<K> {
  const earlier = before ? datesIn(kind, before) : [];
  const needsReading = (dating: Dating) => {
    const sameReading = earlier.filter((old) => readingOf(old) === readingOf(dating));
    return readingOf(dating) === "" || (sameReading.length > 0 && sameReading.every((old) => old.text !== dating.text));
  };
  const read = new Map<unknown, Dating>(
    datesIn(kind, document)
      .filter(needsReading)
      .map((dating) => [dating, datingOf(readOngoing(dating.text) ?? readDate(dating.text))]),
  );
  return rewrite(kind, document, (value) => read.get(value) ?? value);
}
