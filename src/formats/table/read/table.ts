import { type Problem, problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { type Grid, type GridRow, isFilled, readFirstRows } from "./grid.ts";
import { countKnownHeaders, findHeader, looksLikeData, nameColumns } from "./header.ts";
import { completeHeader } from "./header-rows.ts";
import { TableShapeChecker } from "./shape-checker.ts";

/** `total`: how many documents are known to be wanted so far. */
export type FetchDocument = (address: string, total: number) => Promise<Buffer>;

export interface TableOptions {
  encoding?: string;
  separator?: string;
  /** A sheet's name, or its position counted from 1. */
  sheet?: string;
  headerRow?: number;
  /** Whether the caller knows this text as a column name; helps to find the header row, separator and encoding. */
  knowsHeader?: (cell: string) => boolean;
  /** Downloads a document that the file refers to. Given only where the user has asked for downloads. */
  fetchDocument?: FetchDocument;
}

export interface TableRow {
  /** As a spreadsheet shows it: from 1, with the header counted. */
  number: number;
  /** One for each header. */
  cells: string[];
  /** Why the row looks damaged. All its cells are given even so. */
  problem?: Problem;
}

export interface Table {
  /** The file's base name. */
  source: string;
  /** Trimmed and unique. An unnamed column is "Column F" if it holds anything, and is dropped if not. */
  headers: string[];
  /** What the user should know about how the file was read. */
  notes: Problem[];
  /** Streams the rows that hold something; may be called several times. */
  rows(): AsyncIterable<TableRow>;
  rowCount: number;
  /** The targets of the columns whose meaning the format itself settles, by header. */
  declaredTargets?: ReadonlyMap<string, string>;
  /** The system that wrote the file, where the format says. */
  system?: string;
}

/** Finds the header and reads the grid to its end, so that any fault is met before the caller writes anything. */
export async function tableFromGrid(grid: Grid, source: string, options: TableOptions): Promise<Table> {
  const firstRows = await readFirstRows(grid.batches(), options.headerRow);
  const found = findHeader(firstRows, options);
  if (!found) {
    const row = options.headerRow;
    throw new Refusal(
      row === undefined ? problem("empty-table", { file: source }) : problem("empty-header-row", { file: source, row }),
    );
  }
  const header = completeHeader(found, firstRows, options);
  const checker = new TableShapeChecker(header, grid.delimited);
  for await (const batch of grid.batches()) for (const row of batch) checker.add(row);
  const columns = checker.columns();

  async function* rows(): AsyncGenerator<TableRow> {
    for await (const batch of grid.batches()) {
      for (const row of batch) {
        if (!checker.isData(row)) continue;
        const cells = columns.map((column) => row.cells[column] ?? "");
        const damage = checker.damageOf(row);
        yield damage ? { number: row.number, cells, problem: damage } : { number: row.number, cells };
      }
    }
  }
  const headerNotes = header.note ? [header.note] : headerWarnings(found, options);
  const notes = [...grid.notes(), ...headerNotes, ...checker.notes()];
  return { source, headers: nameColumns(header.row, columns), notes, rows, rowCount: checker.rowCount };
}

function headerWarnings(header: GridRow, options: TableOptions): Problem[] {
  if (options.headerRow !== undefined || !looksLikeData(header) || countKnownHeaders(header, options) > 0) return [];
  const text = header.cells.filter(isFilled).slice(0, 3).join(", ").slice(0, 80);
  return [problem("header-looks-like-data", { row: header.number, text })];
}
