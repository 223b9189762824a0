// GeoNames' "geoname" table, as in cities500.txt, DE.txt or allCountries.txt: a line a place, with tabs and no header.
import type { GazetteerEntry } from "../../model/places/entry.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { TextFile } from "../common/text-file.ts";
import { DecodingError } from "../text/decode.ts";

export interface DumpEntry extends GazetteerEntry {
  otherNames: string[];
}

export type DumpLine = { row: number; entry: DumpEntry } | { row: number; fault: Problem };

const COLUMNS = 19;
/** Editors drop empty cells at the end of a line. The population is the last one that is read. */
const COLUMNS_READ = 15;
/** GeoNames allows a place 10,000 characters of names. */
const MAX_LINE_LENGTH = 100_000;
const LINE_END = /\r\n|\n|\r(?!$)/;
const AIRPORT_CODE = /^[A-Z]{3}$/;

/** A spreadsheet puts quotes around cells when it saves the file again. */
const unquoted = (cell: string) => (/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell);

const cellsOf = (line: string) => line.split("\t").map((cell) => unquoted(cell.trim()));

function degreesIn(text: string, limit: number): number | undefined {
  const degrees = /^[-+−]?\d{1,3}([.,]\d+)?$/.test(text)
    ? Number(text.replace(",", ".").replace("−", "-"))
    : Number.NaN;
  return Math.abs(degrees) <= limit ? degrees : undefined;
}

function readLine(line: string): DumpEntry | Problem {
  const cells = cellsOf(line);
  if (cells.length < COLUMNS_READ || cells.slice(COLUMNS).some(Boolean))
    return problem("gazetteer-line-columns", { found: cells.length, expected: COLUMNS });
  const [id = "", name = "", asciiName = "", alternateNames = "", north = "", east = ""] = cells;
  const [featureClass = "", featureCode = "", country = "", , region = "", district = "", , , people = ""] =
    cells.slice(6);
  const latitude = degreesIn(north, 90);
  const longitude = degreesIn(east, 180);
  const invalid = (column: string, text: string) =>
    problem("gazetteer-line-value", { column, text: text.slice(0, 60) });
  if (!/^\d{1,10}$/.test(id)) return invalid("geonameid", id);
  if (name === "") return invalid("name", name);
  if (latitude === undefined) return invalid("latitude", north);
  if (longitude === undefined) return invalid("longitude", east);
  if (!/^[A-Z]?$/.test(featureClass)) return invalid("feature class", featureClass);
  if (!/^([A-Z]{2})?$/.test(country)) return invalid("country code", country);
  if (!/^(-?\d+|\d{1,3}([\s,.'’]\d{3})+)?$/.test(people)) return invalid("population", people);
  const population = people.startsWith("-") ? 0 : Number(people.replace(/\D/g, ""));
  const otherNames = [asciiName, ...alternateNames.split(",").filter((each) => !AIRPORT_CODE.test(each))];
  const position = { latitude, longitude };
  return {
    id: Number(id),
    name,
    otherNames,
    ...position,
    featureClass,
    featureCode,
    country,
    region,
    district,
    population,
  };
}

/**
 * A dump's line with another separator or number format: id, class, code, country, time zone and date. It is recognised
 * so that it is refused with the reason, and not imported as a table of photographs.
 */
const RESAVED_LINE =
  /^\d[\d.,' ]*([\t;,]).*\1[AHLPRSTUV]\1[A-Z][A-Z\d]{1,4}\1[A-Z]{2}\1.*\1[A-Za-z]+\/[\w/-]+\1[\d./-]{8,10}$/;

/** Whether the start of a file has a line with a dump's id, names, position, class, code and country. */
export const looksLikeDump = (head: string) =>
  head.split(LINE_END, 10).some((line) => {
    if (RESAVED_LINE.test(line.replaceAll('"', ""))) return true;
    if (!line.includes("\t")) return false;
    const read = readLine(line);
    return "id" in read && read.featureClass !== "" && /^[A-Z][A-Z\d]{1,4}$/.test(read.featureCode);
  });

const isWithoutData = (line: string) => /^\s*($|#|"?geoname_?id\b)/i.test(line);

/** The lines, a few hundred at a time. */
export async function* readDump(file: TextFile): AsyncGenerator<DumpLine[]> {
  let row = 0;
  let unfinished = "";
  const readAll = (lines: string[]) =>
    lines.flatMap((line): DumpLine[] => {
      row++;
      if (isWithoutData(line)) return [];
      const read = readLine(line);
      return ["id" in read ? { row, entry: read } : { row, fault: read }];
    });
  const unreadable = () => new Refusal(problem("gazetteer-text-damaged", { file: file.name, row: row + 1 }));
  try {
    for await (const chunk of file.chunks()) {
      const lines = (unfinished + chunk).split(LINE_END);
      unfinished = lines.pop() ?? "";
      yield readAll(lines);
      if (unfinished.length > MAX_LINE_LENGTH) throw unreadable();
    }
  } catch (error) {
    throw error instanceof DecodingError ? unreadable() : error;
  }
  yield readAll([unfinished]);
}
