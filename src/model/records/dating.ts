import { type DateReading, readDate } from "../dates/read.ts";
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
      .map((dating) => [dating, datingOf(readDate(dating.text))]),
  );
  return rewrite(kind, document, (value) => read.get(value) ?? value);
}
