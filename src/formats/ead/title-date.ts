import { readDate } from "../../model/dates/read.ts";

const YEAR = /\b(1[89]|20)\d\d/;

/** Many finding aids leave a date untagged after a comma: "Harbour, May 12, 1953". One among several is not taken. */
export function dateAtEndOf(title: string): string | undefined {
  const year = title.search(YEAR);
  for (const { index } of title.matchAll(/, /g)) {
    if (index > year) break;
    const wording = title.slice(index + 2).replace(/\.$/, "");
    if (readDate(wording).edtf) return wording;
  }
  return undefined;
}
