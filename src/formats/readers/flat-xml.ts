import { openFileMakerXml } from "../xml/filemaker.ts";
import { flatXmlRecordLists, openFlatXml } from "../xml/flat-table.ts";
import type { TableReader } from "./reader.ts";

export const fileMakerReader: TableReader = {
  name: "FileMaker XML",
  yields: "table",
  extensions: ["xml"],
  isXml: true,
  recognises: async (file) => (await file.xmlRoot())?.name === "FMPXMLRESULT",
  open: async (file) => openFileMakerXml(await file.text()),
};

/** Documents and standards whose meaning lies in their structure, which a table would lose. */
const STRUCTURED_ROOT = /^(RDF|svg|xmpmeta|mets|schema|stylesheet|transform|TEI|eac-cpf|alto|mix|premis|vra|bag)$/;

export const flatXmlReader: TableReader = {
  name: "any list of records with fields",
  yields: "table",
  extensions: ["xml"],
  isXml: true,
  async recognises(file) {
    const root = await file.xmlRoot();
    return root !== undefined && !STRUCTURED_ROOT.test(root.name);
  },
  open: async (file, options) => openFlatXml(await file.text(), options),
  sheets: async (file) => flatXmlRecordLists(await file.text()),
};
