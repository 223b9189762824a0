import { expect, test } from "vitest";
import { readDate } from "../../../src/model/dates/read.ts";

test.each([
  ["12 de março de 1921", "1921-03-12"],
  ["final do século XIX", "1867/1899"],
  ["anos 30 do século XX", "193X"],
  ["década de 1920", "192X"],
  ["3 de gener de 1902", "1902-01-03"],
  ["entre 1920 i 1930", "[1920..1930]"],
  ["cap a 1910", "1910~"],
  ["5 października 1938 r.", "1938-10-05"],
  ["ok. 1900", "1900~"],
  ["lata 30. XX w.", "193X"],
  ["1. poł. XX w.", "1900/1949"],
  ["od 1920 do 1925", "1920/1925"],
  ["w 1920 roku", "1920"],
  ["kol.1912", "1912~"],
  ["červenec 1959", "1959-07"],
  ["červen 1959", "1959-06"],
  ["po roce 1900", "[1900..]"],
  ["30. léta 20. století", "193X"],
  ["29.7.-3.9.1906", "1906-07-29/1906-09-03"],
  ["anni '30 del XX secolo", "193X"],
  ["1500-talets andra hälft", "1550/1599"],
  ["toukokuu 1950", "1950-05"],
  ["1905 (avant, supposé)", "../1905?"],
  ["c19th century", "1800~/1899~"],
  ["1728+", "[1728..]"],
])("%s is %s", (text, edtf) => expect(readDate(text).edtf).toBe(edtf));

test.each(["sem data", "sense data", "bez daty", "nedatováno"])("%s is no date, and no problem", (text) =>
  expect(readDate(text)).toMatchObject({ edtf: null, problem: null }),
);
