// A reader that hangs fails by the test's time limit.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readMeasures } from "../../src/model/measures/read.ts";
import { parseQuery } from "../../src/model/search/query.ts";
import { Refusal } from "../../src/problems/refusal.ts";
import { smallCatalogue } from "../support/catalogue.ts";

const seed = 1839;
const scraps = (list, maxLength) => fc.string({ unit: fc.constantFrom(...list.split("|")), maxLength, size: "max" });
const syntax = `"|“|„|-|*| | |(|)|:|^|+|'|\\|\0|{|NEAR|OR|NOT|quay|Église|東京|ß|İ|ﬁ|½|1.5|\u0301|\ud800`;
const queries = fc.oneof(scraps(syntax, 14), fc.string({ unit: "binary", maxLength: 20 }));

const meaningOf = ({ tokens, prefix, excluded }) => ({ tokens, prefix, excluded });
const written = ({ tokens, prefix, excluded }) => `${excluded ? "-" : ""}"${tokens.join(" ")}"${prefix ? "*" : ""}`;

test("any query has clauses, which read back the same when written out", () => {
  const property = fc.property(queries, (query) => {
    const clauses = parseQuery(query).map(meaningOf);
    expect(parseQuery(clauses.map(written).join(" ")).map(meaningOf)).toEqual(clauses);
  });
  fc.assert(property, { seed, numRuns: 3000 });
});

test("no query is syntax to the database", async () => {
  const { add, collection, visitor } = await smallCatalogue();
  await add("item", collection, { title: "Quay near the Église" });
  const property = fc.asyncProperty(queries, async (text) => {
    expect((await visitor.search({ text })).total).toBeLessThanOrEqual(2);
  });
  await fc.assert(property, { seed, numRuns: 300 });
});

const repeated = (pieces, lengths) =>
  fc.tuple(pieces.filter(Boolean), fc.constantFrom(...lengths)).map(([piece, n]) => piece.repeat(n).slice(0, n));

test("a long and repetitive query is read or refused", () => {
  const property = fc.property(repeated(scraps(syntax, 3), [1000, 100_000]), (query) => {
    try {
      expect(parseQuery(query).length).toBeLessThanOrEqual(40);
      expect(query.length).toBe(1000);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  });
  fc.assert(property, { seed, numRuns: 200 });
});

test("long and repetitive measures end in a reading", () => {
  const pieces = scraps("1|1 |,|.|/|-|½|x| x | |cm|in|H|:|(|)|image", 4);
  const property = fc.property(repeated(pieces, [999, 20_000]), (text) => {
    for (const { height = 1, width = 1 } of readMeasures(text).measures) {
      expect(Number.isFinite(height * width) && height * width > 0).toBe(true);
    }
  });
  fc.assert(property, { seed, numRuns: 200 });
});
