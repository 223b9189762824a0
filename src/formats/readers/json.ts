import { jsonRecordLists, openJsonTable } from "../json/table.ts";
import type { TableReader } from "./reader.ts";

export const jsonReader: TableReader = {
  name: "JSON",
  yields: "table",
  extensions: ["json", "jsonl", "ndjson", "geojson"],
  recognises: async (file) => (await file.jsonStart()) !== undefined,
  open: async (file, options) => openJsonTable(await file.text(), options),
  sheets: async (file) => jsonRecordLists(await file.text()),
};
