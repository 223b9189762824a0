// MARCXML and Dublin Core come inside any root element, so the first record in the file decides which it is.

import { dublinCoreSource, isDublinCoreRecord } from "../dublin-core/read.ts";
import { isMarcxmlRecord, MARCXML, readMarcxml } from "../marc/marcxml.ts";
import { marcSource } from "../marc/read/source.ts";
import { readXml } from "../xml/read.ts";
import type { InputFile, RecordReader } from "./reader.ts";

/** These hold Dublin Core about themselves or about concepts, not about pictures. */
const ROOTS_WITH_OWN_METADATA = /^(RDF|svg|xmpmeta|mets)$/;

/** A long file of another kind is not read to its end. */
const SEARCHED_ELEMENTS = 10_000;

async function formatOfFirstRecord(file: InputFile): Promise<"marcxml" | "dublin-core" | undefined> {
  const root = await file.xmlRoot();
  if (!root || ROOTS_WITH_OWN_METADATA.test(root.name)) return undefined;
  const records = readXml(
    await file.text(),
    (node) => isMarcxmlRecord(node) || isDublinCoreRecord(node) || node.number > SEARCHED_ELEMENTS,
  );
  for await (const { node } of records) {
    if (isMarcxmlRecord(node) || node.namespace === MARCXML) return "marcxml";
    return isDublinCoreRecord(node) ? "dublin-core" : undefined;
  }
  return undefined;
}

export const marcxmlReader: RecordReader = {
  name: "MARCXML",
  yields: "records",
  extensions: ["xml"],
  isXml: true,
  recognises: async (file) => (await formatOfFirstRecord(file)) === "marcxml",
  async open(file, options) {
    const text = await file.text();
    return marcSource(text, () => readMarcxml(text), options);
  },
};

export const dublinCoreReader: RecordReader = {
  name: "Dublin Core",
  yields: "records",
  extensions: ["xml"],
  isXml: true,
  recognises: async (file) => (await formatOfFirstRecord(file)) === "dublin-core",
  open: async (file, options) => dublinCoreSource(await file.text(), options),
};
