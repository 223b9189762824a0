import { isTropy, openTropy } from "../tropy/table.ts";
import type { TableReader } from "./reader.ts";

export const tropyReader: TableReader = {
  name: "Tropy",
  yields: "table",
  extensions: ["json", "jsonld"],
  recognises: async (file) => isTropy(await file.jsonStart()),
  open: async (file) => openTropy(await file.text()),
};
