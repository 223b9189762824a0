import { type Problem, problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { type Grid, type GridRow, isFilled } from "../grid.ts";
import { countKnownHeaders, findHeader } from "../header.ts";
import type { TableOptions } from "../table.ts";
import type { Sheet, SheetNote, Workbook } from "./workbook.ts";

const SHEETS_EXAMINED = 12;
/** The names of sheets that explain a workbook. */
const EXPLANATORY_NAME =
  /^\W*(notes?|read ?me|about|info(rmation)?|instructions?|help|legend[ae]?|key|cover|change ?log|(data )?dictionary|hinweise?|notizen|anleitung|erläuterung(en)?|toelichting|uitleg|notities|remarques|lisez-?moi|notas|instrucciones|léame)\W*$/i;
/** Beside a table of this many columns, a sheet of two is a list of remarks or terms. */
const WIDE_TABLE = 4;

interface SheetSample {
  sheet: Sheet;
  rows: GridRow[];
}

export async function gridOfWorkbook(workbook: Workbook, options: TableOptions): Promise<Grid> {
  const choice = await chooseSheet(workbook, options);
  const sheetNotes = new Set<SheetNote>();
  const fileNotes = workbook.encodingNote ? [workbook.encodingNote] : [];
  return {
    batches: () => workbook.batches(choice.sheet, sheetNotes),
    delimited: false,
    notes: () => [...fileNotes, ...choice.notes, ...[...sheetNotes].map((code) => problem(code))],
  };
}

/** The sheet asked for; else the first visible one with a table, passing over a cover sheet or instructions. */
async function chooseSheet(workbook: Workbook, options: TableOptions): Promise<{ sheet: Sheet; notes: Problem[] }> {
  if (options.sheet !== undefined) return { sheet: findSheet(options.sheet, workbook), notes: [] };
  const samples: SheetSample[] = [];
  const empty = new Set<Sheet>();
  for (const sheet of workbook.sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden))) {
    if (samples.length === SHEETS_EXAMINED) break;
    const rows = await workbook.firstRows(sheet);
    if (rows.length > 0) samples.push({ sheet, rows });
    else empty.add(sheet);
  }
  const visible = samples.filter(({ sheet }) => !sheet.hidden);
  if (hasOneRecordPerSheet(visible, options)) {
    throw new Refusal(problem("one-sheet-per-record", { file: workbook.source, sheets: workbook.sheets.length }));
  }
  const candidates = likeliestFirst(visible.length > 0 ? visible : samples, options);
  const chosen =
    candidates.find(({ rows }) => knownHeaders(rows, options) >= 2) ??
    candidates.find((sample) => hasColumns(sample, 2)) ??
    candidates[0];
  if (!chosen) throw new Refusal(problem("empty-workbook", { file: workbook.source }));

  const { sheet } = chosen;
  const others = workbook.sheets.filter((other) => other !== sheet && !empty.has(other));
  const note = problem("other-sheets-not-read", { sheet: sheet.name, others: listSheetNames(others) });
  return { sheet, notes: others.length > 0 ? [note] : [] };
}

const hasColumns = ({ rows }: SheetSample, count: number) =>
  rows.filter((row) => row.cells.filter(isFilled).length >= count).length > 1;

/** Without explanatory sheets where another has a table, and with narrow sheets after a wide one. */
function likeliestFirst(samples: SheetSample[], options: TableOptions): SheetSample[] {
  const others = samples.filter(({ sheet }) => !EXPLANATORY_NAME.test(sheet.name));
  const kept = others.some((sample) => hasColumns(sample, 2)) ? others : samples;
  const isNarrow = (sample: SheetSample) => !hasColumns(sample, 3) && knownHeaders(sample.rows, options) < 3;
  const hasWide = kept.some((sample) => hasColumns(sample, WIDE_TABLE));
  return hasWide ? kept.toSorted((a, b) => Number(isNarrow(a)) - Number(isNarrow(b))) : kept;
}

function knownHeaders(rows: GridRow[], options: TableOptions): number {
  const header = findHeader(rows, options);
  return header && header !== rows.at(-1) ? countKnownHeaders(header, options) : 0;
}

export function findSheet<Named extends Sheet>(
  wanted: string,
  { sheets, source }: { sheets: Named[]; source: string },
): Named {
  const fold = (name: string) => name.trim().normalize("NFC").toLowerCase();
  const sheet = sheets.find(({ name }) => fold(name) === fold(wanted)) ?? sheets[Number(wanted) - 1];
  if (!sheet)
    throw new Refusal(problem("no-such-sheet", { file: source, sheet: wanted, sheets: listSheetNames(sheets) }));
  return sheet;
}

function listSheetNames(sheets: Sheet[]): Problem {
  const first = sheets
    .slice(0, 10)
    .map(({ name, hidden }) =>
      hidden ? problem("hidden-sheet-name", { name }) : problem("quoted-sample", { text: name }),
    );
  return problem("sheet-names", { first, more: sheets.length - first.length });
}

/** Narrow sheets that repeat the same words down their first column, unless they are lists beside a table of records. */
function hasOneRecordPerSheet(samples: SheetSample[], options: TableOptions): boolean {
  if (samples.some(({ rows }) => knownHeaders(rows, options) >= 3)) return false;
  const forms = samples.filter(
    ({ rows }) => rows.length >= 3 && rows.every((row) => row.cells.filter(isFilled).length <= 2),
  );
  // A form has the names of its fields down the side. A table of two columns has them on top.
  const isTable = ({ rows }: SheetSample) =>
    knownHeaders(rows, options) === 2 &&
    !rows.slice(1).some(({ cells }) => options.knowsHeader?.(cells.find(isFilled) ?? ""));
  const labels = forms
    .filter((form) => !isTable(form))
    .map(({ rows }) => rows.map((row) => row.cells.find(isFilled) ?? "").filter((label) => /^\D+$/.test(label)));
  const alike = labels.filter((own, index) => {
    const elsewhere = new Set(labels.filter((_, other) => other !== index).flat());
    const shared = new Set(own.filter((label) => elsewhere.has(label))).size;
    return shared >= 3 && shared * 2 > new Set(own).size;
  });
  return alike.length >= 2 && alike.length * 2 > samples.length;
}
