// A date may come as one wording, or spread over columns for a qualifier, a first and a last year.
import { isApproximate } from "../../../model/dates/bounds.ts";
import { type DateOptions, type DateReading, readDate, readDates } from "../../../model/dates/read.ts";
import { mayDateThePrint } from "../../../model/dates/remarks.ts";
import { yesOrNo } from "../../../model/lists/description.ts";
import { datingOf } from "../../../model/records/dating.ts";
import { unreadDateWarning } from "../../../model/records/warnings.ts";
import { remembering } from "./remembering.ts";
import type { Cell, Row, Target } from "./row.ts";
import { valuesOf } from "./values.ts";

export function readWithWarning(cell: Cell, row: Row): DateReading {
  const reading = readDate(cell.text, row.datesOf(cell));
  if (reading.problem) row.warn(cell, unreadDateWarning(cell.text, reading.problem));
  return reading;
}

const readers = new WeakMap<DateOptions, (wording: string) => ReturnType<typeof readDates>>();

/** A column's dates are all read with the same options. */
function readerFor(options: DateOptions) {
  const reader = readers.get(options) ?? remembering((wording) => readDates(wording, options));
  readers.set(options, reader);
  return reader;
}

const statusOf = ({ edtf }: DateReading) => (edtf && isApproximate(edtf) ? ("approximately" as const) : undefined);

/** The span from a "date from" and a "date to" column, worded as they are. */
function span(row: Row): DateReading | undefined {
  const [from, to] = [row.cellFor("date from"), row.cellFor("date to")];
  const [first, last] = [from, to].map((cell) => cell && readDate(cell.text, row.datesOf(cell)));
  if (!first || !last || first.text === last.text) return first ?? (last && readDate(`not after ${last.text}`));
  const whole =
    first.edtf && last.edtf ? readDate(`${first.edtf}/${last.edtf}`) : readDate(`${first.text} – ${last.text}`);
  return { ...whole, text: `${first.text} – ${last.text}` };
}

/** A bare year with the month and day of their own columns, in a spelling that leaves no doubt of their order. */
function withMonthAndDay(year: string, row: Row): string {
  const [month, day] = [row.cellFor("date month"), row.cellFor("date day")].map((cell) => cell?.text);
  if (!month || !/^\d{4}$/.test(year)) return year;
  const isNumber = /^\d\d?$/.test(month);
  const [inFigures, inWords] = [
    day ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : `${month}/${year}`,
    [day ?? [], month, year].flat().join(" "),
  ];
  const whole = isNumber ? inFigures : inWords;
  return readDate(whole).edtf ? whole : year;
}

const partOfDate = (label: string): Target => ({ label, fills: [], read: (cell, row) => row.keep(cell) });

function qualified(written: string, row: Row): string {
  const wording = withMonthAndDay(written, row);
  const approximate = yesOrNo.match(row.cellFor("date is approximate")?.text ?? "") === "yes";
  const qualifier = row.cellFor("date qualifier")?.text ?? (approximate ? "c." : undefined);
  return qualifier ? `${qualifier} ${wording}` : wording;
}

const exposed = (reading: DateReading) => ({
  date: datingOf(reading),
  status: statusOf(reading),
  kind: "exposure" as const,
});

function setDate(reading: DateReading, row: Row): void {
  row.item.dates = [exposed(reading)];
}

/** "1920 | c. 1935" is two dates, if each can be read. */
function severalIn(cell: Cell, row: Row): DateReading[] | undefined {
  const readings = valuesOf(cell.text, cell.separator).map((text) => readDate(text, row.datesOf(cell)));
  return readings.length > 0 && readings.every(({ edtf }) => edtf) ? readings : undefined;
}

function setMade(reading: DateReading, row: Row): void {
  row.photograph.made = { date: datingOf(reading), status: statusOf(reading), kind: "processing" };
}

const made = ["photograph.made.date", "photograph.made.status", "photograph.made.kind"];

const bound = (label: string): Target => ({
  label,
  fills: ["item.dates"],
  dates: true,
  read(cell, row) {
    // Beside a wording these columns are usually a museum's search range, wider than what is known.
    if (row.cellFor("date")) return row.keep(cell);
    const reading = row.item.dates ? undefined : span(row);
    if (!reading) return;
    setDate(reading, row);
    if (reading.problem) row.warn(cell, unreadDateWarning(reading.text, reading.problem));
  },
});

export const dateTargets = {
  date: {
    label: "Date",
    fills: ["item.dates", ...made],
    dates: true,
    read(cell, row) {
      const { exposure, print } = readerFor(row.datesOf(cell))(qualified(cell.text, row));
      const several = exposure.problem && !print && severalIn(cell, row);
      if (several) {
        row.item.dates = several.map(exposed);
        return;
      }
      const fallback = exposure.edtf ? undefined : span(row);
      setDate(fallback?.edtf ? { ...fallback, text: exposure.text } : exposure, row);
      if (print && !row.cellFor("print date")) setMade(print, row);
      if (print?.problem) row.warn(cell, `"${print.text}" ${print.problem}; the print is not searchable by date`);
      if (exposure.edtf && !print && mayDateThePrint(cell.text))
        row.warn(cell, `"${cell.text}" is taken as the picture's date, but may be the print's`);
      if (!exposure.problem) return;
      if (fallback?.edtf) row.warn(cell, `"${exposure.text}" ${exposure.problem}; searchable as ${fallback.text}`);
      else row.warn(cell, unreadDateWarning(exposure.text, exposure.problem));
    },
  },
  "date from": bound("Earliest date"),
  "date to": bound("Latest date"),
  "date qualifier": {
    label: "Word before the date",
    fills: [],
    read: (cell, row) => void (row.cellFor("date") || row.keep(cell)),
  },
  "date month": partOfDate("Month, where the date is a year"),
  "date day": partOfDate("Day, where the date is a year"),
  "date is approximate": {
    label: "Date is approximate",
    fills: [],
    read: (cell, row) => void ((row.cellFor("date") && yesOrNo.match(cell.text)) || row.keep(cell)),
  },
  "print date": {
    label: "Date of the print",
    fills: made,
    dates: true,
    read: (cell, row) => setMade(readWithWarning(cell, row), row),
  },
} satisfies Record<string, Target>;
