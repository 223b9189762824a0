// The filters that no one term answers: a value that nearly every record has by default, and a range of days. Each hit
// is tested for them, so they take no room in the index.
import { readDate } from "../model/dates/read.ts";
import { naturalSortKey } from "../model/search/fold.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import type { Projection } from "./projection.ts";
import type { InternedTerm } from "./term-dictionary.ts";

/** From the first to before the second. */
type Range = [start: number, end: number];

/** A hit needs one of the values, or to lie in one of the ranges: record numbers for `created`, seconds for `modified`. */
export type RecordFilter =
  | { facet: "publisher" | "type" | "format"; values: readonly string[] }
  | { facet: "created" | "modified"; ranges: Range[] };

/** The number of the first record that was made at or after a time, in milliseconds. */
export type FirstMadeSince = (time: number) => Promise<number>;

const MILLISECONDS_PER_DAY = 86_400_000;

function timesOf(facet: string, text: string): Range {
  const { earliest, latest, problem: doubt } = readDate(text);
  if (doubt || !(earliest || latest)) throw new Refusal(problem("date-filter-not-understood", { facet, text }));
  const start = earliest ? Date.parse(earliest) : 0;
  return [start, latest ? Date.parse(latest) + MILLISECONDS_PER_DAY : Number.MAX_SAFE_INTEGER];
}

/** Undefined for a facet whose terms answer it. */
export async function resolveRecordFilter(
  { facet, values }: { facet: string; values: readonly string[] },
  firstMadeSince: FirstMadeSince,
): Promise<RecordFilter | undefined> {
  if (facet === "publisher" || facet === "type" || facet === "format") return { facet, values };
  if (facet !== "created" && facet !== "modified") return undefined;
  const ranges: Range[] = [];
  for (const text of values) {
    const [start, end] = timesOf(facet, text);
    if (facet === "modified") ranges.push([start / 1000, end / 1000]);
    else ranges.push([await firstMadeSince(start), await firstMadeSince(end)]);
  }
  return { facet, ranges };
}

type RecordTest = (n: number) => boolean;

/** Whether a record has a term of the facet that `matches`. */
function termTest({ columns, terms }: Projection, facet: string, matches: (term: InternedTerm) => boolean): RecordTest {
  const mask = columns.terms.mask((columns.terms.byFacet.get(facet) ?? []).filter(matches));
  return (n) => terms.containsAny(n, mask);
}

/** A record without a value of its own in the facet is judged by `byDefault`. */
function testWithDefault(
  projection: Projection,
  facet: string,
  matches: (text: string) => boolean,
  byDefault: RecordTest,
): RecordTest {
  const hasOwn = termTest(projection, facet, () => true);
  const ownMatches = termTest(projection, facet, ({ value }) => matches(String(value)));
  return (n) => (hasOwn(n) ? ownMatches(n) : byDefault(n));
}

/** A library's name finds its units too. The default is the institute's statement, or else its name. */
function publisherTest(projection: Projection, wanted: string): RecordTest {
  const words = ` ${naturalSortKey(wanted)} `;
  const holdsWords = (key = "") => ` ${key} `.includes(words);
  const matches = (text: string) => holdsWords(naturalSortKey(text));
  const byDefault = termTest(projection, "institute", ({ value }) => {
    const stated = projection.ownTerms(Number(value)).find(({ facet }) => facet === "publisher");
    return stated ? matches(String(stated.value)) : holdsWords(projection.titleOf(Number(value)));
  });
  return testWithDefault(projection, "publisher", matches, byDefault);
}

const typeKey = (text: string) => naturalSortKey(text).replaceAll(" ", "");

/** The default is "image", which takes in DCMI's still and moving images. */
function typeTest(projection: Projection, wanted: string): RecordTest {
  const key = typeKey(wanted);
  const matches = (text: string) => (key === "image" ? typeKey(text).endsWith(key) : typeKey(text) === key);
  return testWithDefault(projection, "type", matches, () => key === "image");
}

const usualSubtypes = new Map([
  ["jpg", "jpeg"],
  ["tif", "tiff"],
]);

function subtypeOf(mediaType: string): string {
  const subtype = mediaType.trim().toLowerCase().replace(/^.*\//, "");
  return usualSubtypes.get(subtype) ?? subtype;
}

/** Every picture is served as a JPEG, whatever its original is. */
function formatTest(projection: Projection, wanted: string): RecordTest {
  const subtype = subtypeOf(wanted);
  const isStored = termTest(projection, "format", ({ value }) => subtypeOf(String(value)) === subtype);
  return (n) => (subtype === "jpeg" && projection.showsPicture[n] === 1) || isStored(n);
}

/** The last save of the record, or of a physical image that the audience may see. */
function modifiedAt(projection: Projection, n: number): number {
  const { changedAt, physicalImages } = projection.columns;
  let latest = changedAt[n] ?? 0;
  for (const image of physicalImages.get(n))
    if (projection.isVisible(image)) latest = Math.max(latest, changedAt[image] ?? 0);
  return latest;
}

const valueTests = { publisher: publisherTest, type: typeTest, format: formatTest };

export function recordTestFor(projection: Projection, filter: RecordFilter): RecordTest {
  if ("values" in filter) {
    const tests = filter.values.map((value) => valueTests[filter.facet](projection, value));
    return (n) => tests.some((test) => test(n));
  }
  return (n) => {
    const position = filter.facet === "created" ? n : modifiedAt(projection, n);
    return filter.ranges.some(([start, end]) => position >= start && position < end);
  };
}
