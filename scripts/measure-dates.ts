// Measures the date reader on real wordings. Usage: npx tsx scripts/measure-dates.ts DATA_FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import edtf from "edtf";
import { yearOf } from "../src/model/dates/calendar.ts";
import { DateColumnAnalyser } from "../src/model/dates/column-analyser.ts";
import { type DateReading, parseDateText, readDate } from "../src/model/dates/read.ts";

type Row = Record<string, string>;

const folder = process.argv[2];
if (!folder) {
  console.error("Usage: npx tsx scripts/measure-dates.ts DATA_FOLDER");
  process.exit(2);
}

const table = (file: string, delimiter: string): Row[] =>
  parse(readFileSync(join(folder, file)), {
    columns: true,
    delimiter,
    quote: delimiter === "\t" ? false : '"',
  });

function inferColumnOptions(texts: string[]) {
  const column = new DateColumnAnalyser();
  for (const text of texts) column.add(text);
  return column.inferOptions().options;
}

function coverage(rows: Row[]): void {
  const sources = [...new Set(rows.map(({ source }) => source))];
  const textsOf = (name?: string) => rows.filter(({ source }) => source === name).map(({ text = "" }) => text);
  const options = new Map(sources.map((source) => [source, inferColumnOptions(textsOf(source))]));
  const total = { all: 0, dated: 0, alone: 0, inColumn: 0 };
  for (const { count, text = "", source } of rows) {
    const reading = readDate(text, options.get(source));
    total.all += Number(count);
    // The library throws on anything that is not EDTF.
    if (reading.edtf) edtf(reading.edtf);
    else if (!/\d/.test(text)) continue;
    else console.log(`unread (${count}): "${text}" ${reading.problem}`);
    total.dated += Number(count);
    if (reading.edtf) total.inColumn += Number(count);
    if (readDate(text).edtf) total.alone += Number(count);
  }
  const share = (count: number) => `${count} (${((100 * count) / total.dated).toFixed(2)}%)`;
  console.log(`${total.all} occurrences, ${total.dated} with a date or any digit`);
  console.log(`read with their column: ${share(total.inColumn)}; each on its own: ${share(total.alone)}`);
}

function speed(texts: string[]): void {
  const readable = texts.filter((text) => readDate(text).edtf && !/print/.test(text));
  const start = performance.now();
  for (let round = 0; round < 5; round++) for (const text of readable) parseDateText(text, {});
  console.log(`${Math.round((5000 * readable.length) / (performance.now() - start))} wordings a second, uncached`);
}

function difference({ edtf, earliest, latest }: DateReading, first: number, last: number): string {
  if (!edtf) return "no date in the wording";
  if (Number.isNaN(first) || Number.isNaN(last)) return "the museum leaves a bound empty";
  if (!earliest || !latest) return "open in the wording, closed by the museum";
  const [from, to] = [yearOf(earliest), yearOf(latest)];
  if (from === first && to === last) return "same years";
  if (first > to || last < from) return "no year in common";
  if (first <= from && last >= to) return /[~?%]/.test(edtf) ? "the museum widens circa" : "the museum's is wider";
  return first >= from && last <= to ? "the museum's is narrower" : "overlapping";
}

function compare(title: string, rows: Row[], [wording, first, last]: [string, string, string]): void {
  const options = inferColumnOptions(rows.map((row) => row[wording] ?? ""));
  const year = (cell = "") => Number(/\d{4}/.exec(cell)?.[0]);
  const kinds = new Map<string, string[]>();
  for (const row of rows) {
    const kind = difference(readDate(row[wording] ?? "", options), year(row[first]), year(row[last]));
    kinds.set(kind, [...(kinds.get(kind) ?? []), `"${row[wording]}" ${year(row[first])}..${year(row[last])}`]);
  }
  console.log(`\n${title}: ${rows.length} rows`);
  for (const [kind, all] of kinds) console.log(`  ${all.length} ${kind}: ${[...new Set(all)].slice(0, 8).join(", ")}`);
}

const wordings = table("dates.tsv", "\t");
coverage(wordings);
speed(wordings.map(({ text = "" }) => text));
compare("Mylius", table("collection/Metadaten_Mylius.csv", ";"), ["Datierung", "Jahr_von", "Jahr_bis"]);
compare(
  "Carnegie",
  ["photographs", "teenie-harris"].flatMap((name) => table(`tables/cmoa-${name}.csv`, ",")),
  ["creation_date", "creation_date_earliest", "creation_date_latest"],
);
