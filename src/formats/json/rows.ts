// JSON that holds a table as a list of rows, each a list of cells.

import type { TextFile } from "../common/text-file.ts";
import { cleanCell } from "../table/read/cell.ts";
import { type Grid, type GridRow, holdsSomething } from "../table/read/grid.ts";
import { RowCells } from "../table/read/sheets/row-cells.ts";
import { type JsonPath, readJson } from "./read.ts";
import { asList, isJsonObject, type JsonValue, scalarText } from "./value.ts";

const isRow = (value: JsonValue) => Array.isArray(value) && !value.every(isJsonObject);
const isListOfRows = (value: JsonValue | undefined) =>
  Array.isArray(value) && value.length > 0 && value.every(Array.isArray) && value.some(isRow);

const cellText = (cell: JsonValue) => (typeof cell === "object" && cell ? JSON.stringify(cell) : scalarText(cell));

/** Undefined if the file is not laid out so. The names of the columns are the first row, or a list beside the rows. */
export function gridOfRows(file: TextFile, [top]: JsonValue[]): Grid | undefined {
  const wrapper = isJsonObject(top) ? top : {};
  const key = ["data", "rows", "values", "records"].find((each) => isListOfRows(wrapper[each]));
  if (!key && !isListOfRows(top)) return undefined;
  const columns = asList(wrapper.columns ?? wrapper.fields ?? wrapper.headers);
  const names = columns.map((column) => (isJsonObject(column) ? (column.name ?? column.id ?? "") : column));
  const isRowAt = (path: JsonPath) => (key ? path.length === 2 && path[0] === key : path.length === 1);

  function toRow(number: number, cells: JsonValue[]): GridRow[] {
    const built = new RowCells(file.name, number);
    for (const [column, cell] of cells.entries()) built.set(column, cleanCell(cellText(cell)));
    return [built.row].filter(holdsSomething);
  }
  async function* batches() {
    let number = 0;
    if (names.length > 0) yield toRow(++number, names);
    for await (const { path, value } of readJson(file, isRowAt))
      if (path.length > 0) yield toRow(++number, asList(value));
  }
  return { batches, delimited: false, notes: () => (file.note ? [file.note] : []) };
}
