import { eadSource } from "../ead/source.ts";
import type { RecordReader } from "./reader.ts";
export const eadReader: RecordReader = {
  name: "EAD",
  yields: "records",
  extensions: ["xml"],
  isXml: true,
  recognises: async (file) => (await file.xmlRoot())?.name === "ead",
  open: async (file, options) => eadSource(await file.text(), options),
};
