// Records with named fields as a table: a column for each name that any record has.

import { type Problem, problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { cleanCell } from "../cell.ts";
import { nameColumns } from "../header.ts";
import { tableLimits } from "../limits.ts";
import { RowCells } from "../sheets/row-cells.ts";
import type { Table, TableRow } from "../table.ts";
import { type Fields, PRIVATE_MARK } from "./fields.ts";

export interface RecordList {
  source: string;
  /** May be called several times. */
  records(): AsyncIterable<Fields>;
  /** Complete once the records have been read to their end. */
  notes(): Problem[];
  /** The targets of the fields whose meaning the format settles. */
  declaredTargets?: Record<string, string>;
  system?: string;
}

/** A second title, date or identifier is another thing than the first, so it gets a column of its own. */
const SEPARATE_REPEATS =
  /(title|titel|titre|t[ií]tulo|titolo|date|datum|fecha|identifier|coverage)$|^(id|(\w[\w ]*:)?(format|type))$/i;
/** The last of them takes all further repeats. */
const MAX_SEPARATE_COLUMNS = 5;
const PROSE = /(descri\w+|beschr\w+|beskriv\w+|abstract|notes?|comments?|remarks?|text|transcription|rights)$/i;

function* cellsOf(name: string, given: string[]): Generator<[header: string, text: string]> {
  const values = given.map(cleanCell);
  const distinct = [...new Set(values.filter(Boolean))];
  if (PROSE.test(name)) yield [name, distinct.join("\n")];
  else if (!SEPARATE_REPEATS.test(name))
    yield [
      name,
      values
        .slice(0, values.findLastIndex(Boolean) + 1)
        .join(" | ")
        .trim(),
    ];
  else {
    const rest = distinct.splice(MAX_SEPARATE_COLUMNS - 1).join(" | ");
    for (const [index, text] of [...distinct, rest].entries())
      yield [index === 0 ? name : `${name} (${index + 1})`, text];
  }
}

/** Reads the records to their end, so that any fault is met before the caller writes anything. */
export async function tableFromRecords(list: RecordList): Promise<Table> {
  const { source, system } = list;
  const columns = new Map<string, number>();

  function toRow(fields: Fields, number: number): TableRow {
    const built = new RowCells(source, number);
    for (const [header, text] of [...fields].flatMap(([name, values]) => [...cellsOf(name, values)])) {
      if (text === "") continue;
      const column = columns.get(header) ?? columns.size;
      if (column === tableLimits.columns)
        throw new Refusal(problem("too-many-field-names", { file: source, row: number, limit: tableLimits.columns }));
      columns.set(header, column);
      const earlier = built.row.cells[column];
      built.set(column, earlier ? `${earlier} | ${text}` : text);
    }
    return built.row;
  }

  async function* filledRows(): AsyncGenerator<TableRow> {
    let number = 0;
    for await (const fields of list.records()) {
      const row = toRow(fields, ++number);
      if (row.cells.length > 0) yield row;
    }
  }

  let rowCount = 0;
  for await (const _ of filledRows()) rowCount++;
  if (rowCount === 0) throw new Refusal(problem("file-has-no-records", { file: source }));
  const names = [...columns.keys()];
  const headers = nameColumns({ number: 0, cells: names }, [...names.keys()]);
  const declared = new Map(Object.entries(list.declaredTargets ?? {}));
  const declaredTargets = new Map<string, string>();
  for (const [index, name] of names.entries()) {
    const target = name.includes(PRIVATE_MARK) ? "harmless" : declared.get(name);
    if (target) declaredTargets.set(headers[index] ?? name, target);
  }

  async function* rows(): AsyncGenerator<TableRow> {
    for await (const { number, cells } of filledRows())
      yield { number, cells: headers.map((_, column) => cells[column] ?? "") };
  }
  return { source, headers, notes: list.notes(), rows, rowCount, declaredTargets, system };
}
