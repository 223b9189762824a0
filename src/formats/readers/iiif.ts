import { isIiif } from "../iiif/read.ts";
import { iiifTable } from "../iiif/table.ts";
import type { TableReader } from "./reader.ts";

export const iiifReader: TableReader = {
  name: "IIIF",
  yields: "table",
  extensions: ["json"],
  recognises: async (file) => isIiif(await file.jsonStart()),
  open: async (file, options) => iiifTable(await file.text(), options),
};
