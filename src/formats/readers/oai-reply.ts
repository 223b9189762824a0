import { oaiSource } from "../oai/source.ts";
import type { RecordReader } from "./reader.ts";
export const oaiReplyReader: RecordReader = {
  name: "OAI-PMH replies",
  yields: "records",
  extensions: ["xml"],
  isXml: true,
  recognises: async (file) => (await file.xmlRoot())?.name === "OAI-PMH",
  open: async (file) => oaiSource(await file.text()),
};
