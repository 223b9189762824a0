import edtf from "edtf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DateColumnAnalyser } from "../../../src/model/dates/column-analyser.ts";
import { readDate, readExposureAndPrintDates } from "../../../src/model/dates/read.ts";

const runs = { seed: 1839, numRuns: 3000 };
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(""));
const any = (list) => fc.constantFrom(...list.split("|"));
const series = (part, glue, maxLength) => fc.array(part, { minLength: 1, maxLength }).map((all) => all.join(glue));

const year = any("1899|1900|1901|1920|1921|1950|2000");
const term = joined(
  any("|||ca. |probably |before |after |early |late |2nd half "),
  fc.oneof(
    joined(any("||January |Feb |1 Jan |29 Feb |31 Dec |winter |summer "), year),
    any("1920s|192-|19--|19th century|44 BC|1 BC|AD 1|1st century|1st century BC|May|21|?"),
  ),
  any("|||?"),
);
const wording = joined(
  any("|||between "),
  term,
  fc.oneof(fc.constant(""), series(joined(any("-|-| or | and |, "), term), "", 2)),
);

const mark = any("|||||||?|~|%");
const edtfDate = joined(
  mark,
  fc.oneof(year, any("192X|19XX|1X20|-0043|-004X|0000")),
  mark,
  any("|||-01|-02|-12|-XX|-1X|-X2|-21|-24|-33|-41|-~05|-01-01|-02-29|-02-XX|-XX-XX|-XX-31|-05~-17|-05-?17|-12-3X"),
  mark,
);
const edtfEnd = fc.oneof(edtfDate, edtfDate, any("|.."));
const members = series(fc.oneof(edtfDate, joined(edtfEnd, fc.constant(".."), edtfEnd)), ",", 3);
const edtfLike = fc.oneof(
  edtfDate,
  joined(edtfEnd, any("/"), edtfEnd),
  members.map((all) => `[${all}]`),
  members.map((all) => `{${all}}`),
);

const soup = series(
  any("1950|19|5|05|0|0000|192|-|–|/|.|..|,| | |?|[|]|(|)|s|c|BC|May|printed |or |and |of |X|half |late |'|:|th"),
  "",
  9,
);
const day = (bound) => Number(bound.replace(/-(\d\d)-(\d\d)$/, "")) * 10_000 + Number(bound.slice(-5).replace("-", ""));

/** EDTF that a cataloguer means otherwise: the span "1920-22", the open start "-1950" and the placeholder "0000". */
const MEANS_SOMETHING_ELSE = /^(\d\d[012]\d-2[1-4][?~%]?|-(1[89]|20)\d\d|[0.?/[\]]+)$/;

function holds(text) {
  const { exposure, print } = readExposureAndPrintDates(text, { century: 1900 });
  expect(exposure.text).toBe(text);
  for (const reading of print ? [exposure, print] : [exposure]) {
    const { earliest, latest, problem } = reading;
    if (reading.edtf === null) {
      expect([earliest, latest]).toEqual([null, null]);
      continue;
    }
    expect(problem).toBeNull();
    expect(() => edtf(reading.edtf), reading.edtf).not.toThrow();
    if (earliest && latest) expect(day(earliest)).toBeLessThanOrEqual(day(latest));
    if (!MEANS_SOMETHING_ELSE.test(reading.edtf)) expect(readDate(reading.edtf)).toMatchObject({ earliest, latest });
  }
}

test.each([
  ["wordings", wording],
  ["EDTF and near misses", edtfLike],
  ["scraps of dates", soup],
  ["any text", fc.string({ unit: "binary", maxLength: 40 })],
])(
  "%s: what is written is EDTF, and reads back to the same bounds",
  (_, texts) => {
    fc.assert(fc.property(texts, holds), runs);
  },
  60_000,
);

test("a day reads the same in every spelling, and as the edtf library reads it", () => {
  const days = fc.date({ min: new Date("1826-01-01"), max: new Date("2030-01-01"), noInvalidDate: true });
  const property = fc.property(days, (date) => {
    const iso = date.toISOString().slice(0, 10);
    const [y, m, d] = iso.split("-");
    for (const text of [iso, `${d}.${m}.${y}`, `${m}/${d}/${y}`, y + m + d, `${y}:${m}:${d} 00:30:00`]) {
      expect(readDate(text, text.includes("/") ? { order: "mdy" } : {})).toMatchObject({
        edtf: iso,
        earliest: iso,
        latest: iso,
      });
    }
    expect(readDate(`${y}-${m}`).latest).toBe(new Date(edtf(`${y}-${m}`).max).toISOString().slice(0, 10));
  });
  fc.assert(property, { ...runs, numRuns: 300 });
});

test("reading long and repetitive cells terminates", () => {
  const column = new DateColumnAnalyser();
  for (const piece of ["1", "1950,", "(", "[", ".", "a ", "1-", "printed ", "1950 (", " "]) {
    for (const length of [299, 100_000]) {
      const text = piece.repeat(length).slice(0, length);
      column.add(text);
      holds(text);
    }
  }
  expect(column.inferOptions().options.order).toBeUndefined();
});
