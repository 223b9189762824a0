// JSON or JSON Lines of any layout, as a table.

import type { TextFile } from "../common/text-file.ts";
import { fieldsOf } from "../table/read/records/fields.ts";
import {
  ANY_KEY,
  choicesOfLevel,
  findRecordLevel,
  nameOfLevel,
  recordsWithin,
  startsWithPath,
  streamedPath,
} from "../table/read/records/layout.ts";
import { tableFromRecords } from "../table/read/records/table.ts";
import { UnreadParts } from "../table/read/records/unread.ts";
import { type Table, type TableOptions, tableFromGrid } from "../table/read/table.ts";
import { pathOfColumns, recordsOfColumns } from "./columns.ts";
import { withCoordinates } from "./geojson.ts";
import { type JsonPath, readJson, readJsonSample } from "./read.ts";
import { gridOfRows } from "./rows.ts";
import { isJsonObject, type JsonValue } from "./value.ts";

const SAMPLE_CHARACTERS = 2_000_000;

const keysOf = (path: JsonPath) => path.filter((step) => typeof step === "string");

export async function jsonRecordLists(file: TextFile): Promise<string[]> {
  return choicesOfLevel(await readJsonSample(file, SAMPLE_CHARACTERS), { mayBeKeyed: true }).map(nameOfLevel);
}

export async function openJsonTable(file: TextFile, options: TableOptions): Promise<Table> {
  const source = file.name;
  const sample = await readJsonSample(file, SAMPLE_CHARACTERS);
  const grid = gridOfRows(file, sample);
  if (grid) return tableFromGrid(grid, source, options);

  const level = findRecordLevel(source, sample, { ...options, mayBeKeyed: true });
  const columnsPath = pathOfColumns(level, options);
  const streamed = columnsPath ?? streamedPath(level);
  const idName = level.objects.some((object) => Object.keys(object).some((key) => /^id$/i.test(key))) ? "key" : "id";
  const unread = new UnreadParts();

  function isStreamed(path: JsonPath, value: JsonValue): boolean {
    if (!isJsonObject(value)) return false;
    const keys = keysOf(path);
    return keys.length === streamed.length && startsWithPath(keys, streamed);
  }

  async function* records() {
    for await (const { path, value } of readJson(file, isStreamed)) {
      if (!isJsonObject(value) || !isStreamed(path, value)) {
        unread.add(value);
        continue;
      }
      if (columnsPath) {
        for (const record of recordsOfColumns(value)) yield fieldsOf(record);
        continue;
      }
      const key = keysOf(path).at(-1) ?? "group";
      const isKeyed = streamed.at(-1) === ANY_KEY;
      const group = isKeyed ? { [idName]: key, ...value } : value;
      for (const record of recordsWithin(group, isKeyed ? "group" : key, level.path.slice(streamed.length)))
        yield fieldsOf(withCoordinates(record));
    }
  }
  const notes = () => [file.note ?? [], unread.notes(nameOfLevel(level))].flat();
  return tableFromRecords({ source, records, notes });
}
