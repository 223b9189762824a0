import { expect, test } from "vitest";
import { DateColumnAnalyser } from "../../../src/model/dates/column-analyser.ts";
import { readDate } from "../../../src/model/dates/read.ts";

function analyse(...cells) {
  const column = new DateColumnAnalyser();
  for (const cell of cells) column.add(cell);
  const { options, doubt } = column.inferOptions();
  return { options, doubt: doubt?.message ?? null };
}

test("one unambiguous cell decides the order for the column", () => {
  expect(analyse("11/4/2005", "1/23/2008")).toEqual({ options: { order: "mdy" }, doubt: null });
  expect(analyse("11-4-2005", "ca. 23-1-2008")).toEqual({ options: { order: "dmy" }, doubt: null });
});

test("ISO and dotted dates raise no doubt, and decide nothing", () => {
  expect(analyse("2005-11-04", "04.03.1879", "24.03.1879", "5/5/1950")).toEqual({ options: {}, doubt: null });
  expect(analyse("24.03.1879", "2005-01-23", "1/2/1950")).toEqual({
    options: {},
    doubt: expect.stringContaining("1/2/1950"),
  });
});

test.each(["23/1/2008", "04.03.1879"])("%s beside a month-first date is a doubt that names both", (cell) => {
  expect(analyse(cell, "1/24/2008")).toEqual({
    options: {},
    doubt: `"${cell}" puts the day first, but "1/24/2008" the month`,
  });
});

test("the column's full years give the century of two-digit ones", () => {
  expect(analyse("1940", "c. 1950-1970", "1962", "May-53")).toEqual({ options: { century: 1900 }, doubt: null });
  const { options } = analyse("1985", "1999", "2010", "May-95", "3.6.05");
  expect(["May-95", "3.6.05"].map((cell) => readDate(cell, options).edtf)).toEqual(["1995-05", "2005-06-03"]);
});

test.each([[[]], [["1955"]], [["1850", "1900", "1960"]], [["1900", "1901", "1902"]]])(
  "%j does not settle May-53",
  (years) => {
    expect(analyse(...years, "May-53")).toEqual({ options: {}, doubt: expect.stringContaining("May-53") });
  },
);

test("1910-11 is a span among spans, and a doubt among spans and months", () => {
  expect(readDate("1910-11", analyse("1955-56", "1910-11").options).edtf).toBe("1910/1911");
  expect(analyse("1955-56", "1941-03", "1910-11")).toEqual({ options: {}, doubt: expect.stringContaining("1910-11") });
});

test.each([
  [["2002/11", "1970/07"], "2002-11"],
  [["2002/11", "1999/10/29"], "2002-11"],
  [["2002/11", "1970/07", "1955/56"], "2002/2011"],
  [["2002/11"], "2002/2011"],
])("in the column %j, the first is %s", (column, edtf) => {
  const analyser = new DateColumnAnalyser();
  for (const text of column) analyser.add(text);
  expect(readDate(column[0], analyser.inferOptions().options).edtf).toBe(edtf);
});
