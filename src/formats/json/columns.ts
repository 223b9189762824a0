// JSON that goes column by column, as pandas writes by default: each column holds its values by row label, or as a list.

import { addToMultimap } from "../../model/multimap.ts";
import { ANY_KEY, type Level } from "../table/read/records/layout.ts";
import type { TableOptions } from "../table/read/table.ts";
import { isJsonObject, type JsonObject, type JsonValue, objectsIn } from "./value.ts";

/** No field of a single record is this long, so it is a column, which the end of the sample may have cut off. */
const LONG_COLUMN = 1000;

const labelsOf = (column: JsonValue | undefined) => (typeof column === "object" && column ? Object.keys(column) : []);

const hasDigit = (text: string) => /\d/.test(text);

function holdsColumns(frame: JsonObject, { knowsHeader }: TableOptions): boolean {
  const names = Object.keys(frame);
  const columns = Object.values(frame);
  const [first = [], ...others] = columns.map(labelsOf);
  const isLong = first.length > LONG_COLUMN;
  const whole = isLong ? others.slice(0, -1) : others;
  if (columns.every(Array.isArray)) {
    const isListOfRecords = objectsIn(columns[0]).length > 0;
    const isTable = first.length > 1 && (others.length > 0 || isLong);
    return isTable && !isListOfRecords && whole.every(({ length }) => length === first.length);
  }
  if (!columns.every(isJsonObject) || Object.values(columns[0] ?? {}).some(isJsonObject)) return false;
  // A column may leave out the rows in which it is empty.
  const allLabels = [first, ...others].flat();
  if (allLabels.includes("0") && allLabels.every((label) => /^\d+$/.test(label))) return true;
  // The rows are labelled with codes. In records that are keyed by id, the codes are the outer keys.
  const areRowsCoded = first.length > 0 && first.every(hasDigit) && !names.every(hasDigit);
  return (
    areRowsCoded && names.some((name) => knowsHeader?.(name)) && whole.every((labels) => labels.join() === first.join())
  );
}

/** The keys that lead to the object with the columns, if the likeliest records or an object around them are that. */
export function pathOfColumns(level: Level, options: TableOptions): string[] | undefined {
  for (let at: Level | undefined = level; at; at = at.parent) {
    const [only, second] = at.objects;
    if (only && !second && !at.path.includes(ANY_KEY) && holdsColumns(only, options)) return at.path;
  }
  return undefined;
}

/** A record for each row. Labels that are more than the rows' positions become the field "index". */
export function* recordsOfColumns(frame: JsonObject): Generator<JsonObject> {
  const rows = new Map<string, [name: string, value: JsonValue | undefined][]>();
  for (const [name, column] of Object.entries(frame)) {
    if (typeof column !== "object" || column === null) continue;
    for (const [label, value] of Object.entries(column)) addToMultimap(rows, label, [name, value]);
  }
  const arePositions = [...rows.keys()].every((label, position) => label === String(position));
  for (const [label, cells] of rows) yield { ...(!arePositions && { index: label }), ...Object.fromEntries(cells) };
}
