import { expect, test } from "vitest";
import { ALL_RECORDS, Postings } from "../../src/search/postings.ts";
import { PackedLists } from "../../src/search/typed-arrays.ts";

test("postings give back record numbers with gaps of every length, and term ids beyond two bytes", () => {
  const gaps = [1, 127, 128, 16_383, 16_384, 2_097_151, 2_097_152, 1];
  const numbers = gaps.map((_, at) => gaps.slice(0, at + 1).reduce((sum, gap) => sum + gap));
  const terms = new PackedLists();
  const visibleKind = new Uint8Array(numbers.at(-1) + 1);
  for (const [at, n] of numbers.entries()) {
    terms.set(n, at < 4 ? [3, 65_535] : [3, 65_536]);
    visibleKind[n] = 1;
  }
  const postings = new Postings(terms, 65_537, visibleKind, 1);
  postings.add(2, [65_535]);
  const recordsOf = (term) => {
    const list = new Int32Array(postings.countOf(term));
    expect(postings.copyInto(list, 0, term)).toBe(list.length);
    return [...list];
  };
  expect(recordsOf(ALL_RECORDS)).toEqual([...numbers, 2]);
  expect(recordsOf(3)).toEqual(numbers);
  expect(recordsOf(65_535)).toEqual([...numbers.slice(0, 4), 2]);
  expect(recordsOf(65_536)).toEqual(numbers.slice(4));
  expect(recordsOf(0)).toEqual([]);
});
