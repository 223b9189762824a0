import { describe, expect, test } from "vitest";
import { isApproximate, isIsoDay, yearOf } from "../../../src/model/dates/calendar.ts";
import { readDate, readExposureAndPrintDates } from "../../../src/model/dates/read.ts";

const rows = (table) =>
  table
    .trim()
    .split("\n")
    .map((row) => row.split("|").map((cell) => cell.trim()));

describe("wordings", () => {
  test.each(
    rows(`
    um 1865 | 1865~
    1905 (um) | 1905~
    [ca. 1905 | 1905~
    ca.. 1910 | 1910~
    c1920 | 1920~
    vers 1900 | 1900~
    h. 1900 | 1900~
    n. 1930 | 1930~
    wohl um 1900 | 1900%
    [1959?] | 1959?
    1959 (?) | 1959?
    vor 1867 | [..1867]
    before the 1920s | [..1920]
    1950 (terminus post quem) | [1950..]
    pre-1900 | [..1900]
    før 1900 | [..1900]
    prima del 1900 | [..1900]
    before ca. 1900 | ../1900~
    1895 or later | [1895..]
    not before May 1906 | [1906-05..]
    vuoden 1918 jälkeen | [1918..]
    nach 1867, vor 1870 | [1867..1870]
    [between 1885 and 1895] | [1885..1895]
    tussen 1920 en 1930 | [1920..1930]
    entre 1920 y 1930 | [1920..1930]
    mellan 1920 och 1930 | [1920..1930]
    [betwen 1930 and 1950?] | 1930/1950?
    1920 of 1921 | [1920,1921]
    1905, 1922, 1927 | {1905,1922,1927}
    1963-1964 and undated | 1963/1964
    1923-25 | 1923/1925
    1955-56 | 1955/1956
    1875/76 | 1875/1876
    1899-00 | 1899/1900
    1898–02 | 1898/1902
    [1900-05] | 1900/1905
    c. 1950-1970 | 1950~/1970~
    1920 ca.-1930 | 1920~/1930~
    de 1920 à 1930 | 1920/1930
    dal 1920 al 1930 | 1920/1930
    1966- | 1966/..
    seit 1966 | 1966/..
    [1920-?] | 1920/
    1950-05 to 1951-06 | 1950-05/1951-06
    [194-] | 194X
    [194-?] | 1940?/1949?
    [18--] | 18XX
    1920's | 192X
    1920er Jahre | 192X
    années 1920 | 192X
    década de 1920 | 192X
    1920-talet | 192X
    1920'erne | 192X
    1920-luvulla | 192X
    1800-tallet | 18XX
    1800s | 18XX
    1900s | 190X
    1920s-30s | 1920/1939
    mid-1960s | 1964/1966
    early-mid 1960s | 1960/1966
    late 1950s - early 1960s | 1957/1963
    19th-century | 18XX
    nineteenth century | 18XX
    19th c. | 18XX
    XIXe siècle | 18XX
    s. XIX | 18XX
    19de eeuw | 18XX
    19./20. Jh. | 1800/1999
    late 19th - early 20th century | 1867/1932
    2. H. 19. Jh. | 1850/1899
    letztes Viertel 19. Jahrhundert | 1875/1899
    third quarter of the 19th century | 1850/1874
    primer tercio del siglo XX | 1900/1932
    a finales del siglo XIX | 1867/1899
    fine dell'Ottocento | 1867/1899
    början av 1900-talet | 1900/1932
    Sommer 1886 | 1886-22
    summer of 1960 | 1960-22
    Winter 1960/61 | 1960-12/1961-02
    spring-summer 1960 | 1960-03/1960-08
    Ende Mai 1950 | 1950-05-21/1950-05-31
    March 27-29, 1956 | 1956-03-27/1956-03-29
    3.-5.6.1950 | 1950-06-03/1950-06-05
    26 May-3 June 1950 | 1950-05-26/1950-06-03
    1 May 1950-2 June 1951 | 1950-05-01/1951-06-02
    May 1949, March-April 1950 | {1949-05,1950-03..1950-04}
    Monday, July 4th, 1921 | 1921-07-04
    1951, July 21 | 1951-07-21
    1er août 1914 | 1914-08-01
    5 de mayo de 1920 | 1920-05-05
    12.IV.1923 | 1923-04-12
    3. maaliskuuta 1931 | 1931-03-03
    Decemeber 5, 1927 | 1927-12-05
    21-Apr-1957 | 1957-04-21
    04.03.1879 | 1879-03-04
    05/1950 | 1950-05
    1950-00-00 | 1950
    2018:06:02 00:30:00 | 2018-06-02
    1/23/2008 10:30 AM | 2008-01-23
    2018-06-02T23:30:00.000-05:00 | 2018-06-02
    1910.06.18 | 1910-06-18
    19230415 | 1923-04-15
    1931年5月 | 1931-05
    44 BC | -0043
    50-40 v. Chr. | -0049/-0039
    5th century BCE | -0499/-0400
    AD 79 | 0079
    1905 [i.e. 1906] | 1906
    [19]23 | 1923
    192[3?] | 1923?
    fin XIXe | 1867/1899
    XIXe-XXe siècle | 1800/1999
    Taishō 10 [1921] | 1921
    1908 (Poststempel) | 1908`),
  )("%s is %s", (text, edtf) => expect(readDate(text)).toMatchObject({ text, edtf, problem: null }));

  test.each(["en", "de", "fr", "nl", "es", "it", "sv", "da", "nb", "is", "fi"])("every month in %s", (locale) => {
    for (const month of locale === "fi" ? ["long"] : ["long", "short"]) {
      const format = new Intl.DateTimeFormat(locale, { day: "numeric", month, year: "numeric", timeZone: "UTC" });
      for (let index = 0; index < 12; index++) {
        const day = new Date(Date.UTC(1931, index, 7));
        expect(readDate(format.format(day))).toMatchObject({ edtf: day.toISOString().slice(0, 10) });
      }
    }
  });

  test.each(
    rows(`
    22nd August 1881 | 1881-08-22 | 1881-08-22
    Mid 19th Century | 1833-01-01 | 1866-12-31
    19/09/2009 | 2009-09-19 | 2009-09-19`),
  )("the first number of %s is not its year", (text, earliest, latest) => {
    expect(readDate(text)).toMatchObject({ earliest, latest });
  });

  test.each(["first half of 20th century", "prima metà del XX sec."])("%s is fifty years", (text) => {
    expect(readDate(text)).toMatchObject({ text, earliest: "1900-01-01", latest: "1949-12-31" });
  });

  test("a single day has an end", () => {
    expect(readDate("1937-02-06")).toMatchObject({ earliest: "1937-02-06", latest: "1937-02-06" });
  });

  test("bounds are as stated, and null where open", () => {
    expect(readDate(" um 1865 ")).toMatchObject({ text: " um 1865 ", earliest: "1865-01-01", latest: "1865-12-31" });
    expect(readDate("vor 1867")).toMatchObject({ earliest: null, latest: "1867-12-31" });
    expect(readDate("Winter 1959")).toMatchObject({ earliest: "1959-01-01", latest: "1960-02-29" });
  });

  test.each(["", "no date", "Undated", "o.J.", "[s.d.]", "sans date", "u.å.", "?", "0000-00-00"])(
    "%j is no date",
    (text) => {
      expect(readDate(text)).toEqual({ text, edtf: null, earliest: null, latest: null, problem: null });
    },
  );
});

test.each(
  rows(`
  1923-05~-17 | 1923-05-17 | 1923-05-17
  1923-~05 | 1923-05-01 | 1923-05-31
  1923-21 | 1923-03-01 | 1923-05-31
  1955-34 | 1955-04-01 | 1955-06-30
  1910-11 | 1910-11-01 | 1910-11-30
  1923-05-XX | 1923-05-01 | 1923-05-31
  1XXX-12 | 1000-12-01 | 1999-12-31
  1950S2 | 1900-01-01 | 1999-12-31
  -0043-03-15 | -0043-03-15 | -0043-03-15
  1985-04-12T23:20:30Z | 1985-04-12 | 1985-04-12
  [1920..1925] | 1920-01-01 | 1925-12-31
  {1920,1925..1927} | 1920-01-01 | 1927-12-31
  1920~/1925-06? | 1920-01-01 | 1925-06-30`),
)("EDTF %s stands as it is", (text, earliest, latest) => {
  expect(readDate(text)).toEqual({ text, edtf: text, earliest, latest, problem: null });
});

test.each(
  rows(`
  31.02.1902 | has no such day
  1900-02-29 | has no such day
  1950-13-01 | has no such month
  01/02/1950 | could be 1 February or 2 January
  1960-1950 | ends before it begins
  May-53 | has a two-digit year, and its century is not known
  '20s | has a two-digit year, and its century is not known
  January 9, 917 | has a year of only three digits
  12 May | has no year
  19 | has no year
  5745 | lies too far in the future
  -1966 | could be "until 1966" or a year BCE
  18264 | is not a date in a known form
  not 1950 | is not a date in a known form
  1950 (or much earlier) | is not a date in a known form
  1950 (much later) | is not a date in a known form
  Box 1950 | is not a date in a known form
  printed 1975 | dates only the print
  in the garden | holds no date`),
)("%s %s", (text, problem) => {
  const reason = { code: expect.stringMatching(/^date-/), params: expect.any(Object), message: problem };
  expect(readDate(text)).toEqual({ text, edtf: null, earliest: null, latest: null, problem, reason });
});

test("options decide what the text leaves open", () => {
  expect(readDate("01/02/1950", { order: "dmy" }).edtf).toBe("1950-02-01");
  expect(readDate("01/02/1950", { order: "mdy" }).edtf).toBe("1950-01-02");
  expect(readDate("19/09/2009", { order: "mdy" }).problem).toBe("has no such month");
  expect(readDate("May-53", { century: 1900 }).edtf).toBe("1953-05");
  expect(readDate("1-Sep-05", { century: 1930 }).edtf).toBe("2005-09-01");
  expect(readDate("12-Oct", { century: 1900 }).edtf).toBeNull();
});

test.each([
  ["1950, printed 1975", "1950", "printed 1975", "1975"],
  ["um 1900 (Abzug 1930er)", "1900~", "Abzug 1930er", "193X"],
  ["1950 (negative), 1975 (print)", "1950", "1975 (print)", "1975"],
  ["printed 1975, negative 1950", "1950", "printed 1975", "1975"],
  ["1950; gelatin silver print, ca. 1975", "1950", "gelatin silver print, ca. 1975", "1975~"],
  ["1925 (printed later)", "1925", "printed later", null],
  ["neg. 1930, print 1970", "1930", "print 1970", "1970"],
  ["1925, printed later", "1925", "printed later", null],
])("%s dates an exposure and a print", (text, exposure, printText, print) => {
  expect(readExposureAndPrintDates(text)).toMatchObject({
    exposure: { text, edtf: exposure },
    print: { text: printText, edtf: print, problem: null },
  });
});

test("helpers for bounds", () => {
  expect(["2000-02-29", "1900-02-29", "2000-2-9", "2000-13-01"].map(isIsoDay)).toEqual([true, false, false, false]);
  expect(["1865-01-01", "-0043-03-15"].map(yearOf)).toEqual([1865, -43]);
  expect(["1865~", "1865%", "1865?"].map(isApproximate)).toEqual([true, true, false]);
});
