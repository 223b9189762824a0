// A date may come as one wording, or spread over columns for a qualifier, a first and a last year.

import { isApproximate } from "../../../model/dates/calendar.ts";
import {
  type DateOptions,
  type DateReading,
  isDatePlaceholder,
  readDate,
  readExposureAndPrintDates,
} from "../../../model/dates/read.ts";
import { mayBePrintDate } from "../../../model/dates/remarks.ts";
import { yesOrNo } from "../../../model/lists/description.ts";
import { toDateValue } from "../../../model/records/date-values.ts";
import { problem } from "../../../problems/problem.ts";
import { distinctCellValues } from "../../common/cell-values.ts";
import { memoizeByText } from "../../common/memoize.ts";
import { type Cell, type MappingTarget, type RowBuilder, unmappedTarget } from "./row-builder.ts";

function warnIfUnread({ text, reason }: DateReading, cell: Cell, row: RowBuilder): void {
  if (reason) row.warn(cell, problem("date-kept-as-text", { text, cause: reason }));
}

export function readDateCell(cell: Cell, row: RowBuilder): DateReading {
  const reading = readDate(cell.text, row.dateOptionsFor(cell));
  warnIfUnread(reading, cell, row);
  return reading;
}

const readers = new WeakMap<DateOptions, (wording: string) => ReturnType<typeof readExposureAndPrintDates>>();

/** A column's dates are all read with the same options. */
function readerFor(options: DateOptions) {
  const reader = readers.get(options) ?? memoizeByText((wording) => readExposureAndPrintDates(wording, options));
  readers.set(options, reader);
  return reader;
}

const statusOf = ({ edtf }: DateReading) => (edtf && isApproximate(edtf) ? ("approximately" as const) : undefined);

/** The span from a "date from" and a "date to" column, worded as they are. */
function dateRangeOf(row: RowBuilder): DateReading | undefined {
  const read = (cell: Cell | undefined) =>
    cell && !isDatePlaceholder(cell.text) ? readDate(cell.text, row.dateOptionsFor(cell)) : undefined;
  const first = read(row.cellFor("date from"));
  const last = read(row.cellFor("date to"));
  if (!first) return last && readDate(`not after ${last.text}`);
  if (!last || first.text === last.text) return first;
  const whole =
    first.edtf && last.edtf ? readDate(`${first.edtf}/${last.edtf}`) : readDate(`${first.text} – ${last.text}`);
  return { ...whole, text: `${first.text} – ${last.text}` };
}

/** A bare year with the month and day of their own columns, in a spelling that leaves no doubt of their order. */
function withMonthAndDay(year: string, row: RowBuilder): string {
  const month = row.cellFor("date month")?.text;
  const day = row.cellFor("date day")?.text;
  if (!month || !/^\d{4}$/.test(year)) return year;
  const isNumber = /^\d\d?$/.test(month);
  const inFigures = day ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : `${month}/${year}`;
  const inWords = day ? `${day} ${month} ${year}` : `${month} ${year}`;
  const whole = isNumber ? inFigures : inWords;
  return readDate(whole).edtf ? whole : year;
}

function withQualifier(written: string, row: RowBuilder): string {
  const wording = withMonthAndDay(written, row);
  const approximate = yesOrNo.match(row.cellFor("date is approximate")?.text ?? "") === "yes";
  const qualifier = row.cellFor("date qualifier")?.text ?? (approximate ? "c." : undefined);
  return qualifier ? `${qualifier} ${wording}` : wording;
}

const exposureEntry = (reading: DateReading) => ({
  date: toDateValue(reading),
  status: statusOf(reading),
  kind: "exposure" as const,
});

function setDate(reading: DateReading, row: RowBuilder): void {
  row.item.dates = [exposureEntry(reading)];
}

/** "1920 | c. 1935" is two dates, if each can be read. */
function multipleDatesIn(cell: Cell, row: RowBuilder): DateReading[] | undefined {
  const readings = distinctCellValues(cell.text, cell.separator).map((text) =>
    readDate(text, row.dateOptionsFor(cell)),
  );
  return readings.length > 0 && readings.every(({ edtf }) => edtf) ? readings : undefined;
}

const contains = (outer: DateReading, inner: DateReading) =>
  (outer.earliest ?? "") <= (inner.earliest ?? "") && (inner.latest ?? "9999") <= (outer.latest ?? "9999");

/** One date told several times: as a path of periods ("Modern; 20th century; 1941-1950; 1944"), or in two spellings. */
function narrowestDateIn(cell: Cell, row: RowBuilder): DateReading | undefined {
  const pieces = distinctCellValues(cell.text, cell.separator);
  if (pieces.length < 2 || row.isOwnExport) return undefined;
  // A path may begin with the name of an era.
  const dated = /\d/.test(pieces[0] ?? "") || pieces.length < 3 ? pieces : pieces.slice(1);
  const readings = dated.map((text) => readDate(text, row.dateOptionsFor(cell)));
  const [first, last] = [readings[0], readings.at(-1)];
  const areNested = readings.every((reading, at) => reading.edtf && contains(readings[at - 1] ?? reading, reading));
  if (!first || !last || !areNested) return undefined;
  if (contains(last, first)) return first;
  return pieces.length > 2 ? last : undefined;
}

function setPrintDate(reading: DateReading, row: RowBuilder): void {
  row.photograph.made = { date: toDateValue(reading), status: statusOf(reading), kind: "processing" };
}

const PRINT_DATE_SLOTS = ["photograph.made.date", "photograph.made.status", "photograph.made.kind"];

const dateBoundTarget = (label: string): MappingTarget => ({
  label,
  fills: ["item.dates"],
  isDate: true,
  read(cell, row) {
    // Beside a date column, these columns are usually a museum's search range, wider than what is known.
    if (row.cellFor("date")) return row.keepUnmapped(cell);
    const reading = row.item.dates ? undefined : dateRangeOf(row);
    if (!reading) return;
    setDate(reading, row);
    warnIfUnread(reading, cell, row);
  },
});

export const dateTargets = {
  date: {
    label: "Date",
    fills: ["item.dates", ...PRINT_DATE_SLOTS],
    isDate: true,
    read(cell, row) {
      if (isDatePlaceholder(cell.text) && !row.isOwnExport) {
        const range = dateRangeOf(row);
        return range?.edtf ? setDate(range, row) : row.keepUnmapped(cell);
      }
      const narrowest = narrowestDateIn(cell, row);
      if (narrowest) {
        row.keepUnmapped(cell);
        return setDate(narrowest, row);
      }
      const { exposure, print, publication } = readerFor(row.dateOptionsFor(cell))(withQualifier(cell.text, row));
      const several = exposure.problem && !print && multipleDatesIn(cell, row);
      if (several) {
        row.item.dates = several.map(exposureEntry);
        return;
      }
      const fallback = exposure.edtf ? undefined : dateRangeOf(row);
      setDate(fallback?.edtf ? { ...fallback, text: exposure.text } : exposure, row);
      if (publication)
        row.item.dates?.push({ date: toDateValue(publication), status: statusOf(publication), kind: "publication" });
      if (print && !row.cellFor("print date")) setPrintDate(print, row);
      if (print?.reason) row.warn(cell, problem("print-date-kept-as-text", { text: print.text, cause: print.reason }));
      if (exposure.edtf && !print && mayBePrintDate(cell.text))
        row.warn(cell, problem("date-may-be-of-print", { text: cell.text }));
      const { text, reason: cause } = exposure;
      if (!cause) return;
      if (fallback?.edtf) row.warn(cell, problem("date-searched-by-range", { text, cause, range: fallback.text }));
      else warnIfUnread(exposure, cell, row);
    },
  },
  "other date": {
    label: "Date, where the date column is empty",
    fills: ["item.dates"],
    allowsManyColumns: true,
    isDate: true,
    read(cell, row) {
      const isDated = row.item.dates ?? row.cellFor("date") ?? row.cellFor("date from") ?? row.cellFor("date to");
      const reading = isDated ? undefined : readDateCell(cell, row);
      if (reading) setDate(reading, row);
      else row.keepUnmapped(cell);
    },
  },
  "date from": dateBoundTarget("Earliest date"),
  "date to": dateBoundTarget("Latest date"),
  "date qualifier": {
    label: "Word before the date",
    fills: [],
    read(cell, row) {
      if (!row.cellFor("date")) row.keepUnmapped(cell);
    },
  },
  "date month": unmappedTarget("Month, where the date is a year"),
  "date day": unmappedTarget("Day, where the date is a year"),
  "date is approximate": {
    label: "Date is approximate",
    fills: [],
    read(cell, row) {
      const qualifiesDate = row.cellFor("date") && yesOrNo.match(cell.text);
      if (!qualifiesDate) row.keepUnmapped(cell);
    },
  },
  "print date": {
    label: "Date of the print",
    fills: PRINT_DATE_SLOTS,
    isDate: true,
    read: (cell, row) => setPrintDate(readDateCell(cell, row), row),
  },
} satisfies Record<string, MappingTarget>;
