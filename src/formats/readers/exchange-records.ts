// MODS, LIDO and EDM come inside any root element, so the first elements of the file decide.

import type { TextFile } from "../common/text-file.ts";
import { isEdmJson } from "../edm/parse-json.ts";
import { edmJsonRecords, edmRecords } from "../edm/read.ts";
import { type ExchangeRecord, exchangeSource } from "../exchange/source.ts";
import { lidoRecords } from "../lido/read.ts";
import { modsRecords } from "../mods/read.ts";
import { readXml } from "../xml/read.ts";
import type { XmlNode } from "../xml/read-node.ts";
import type { InputFile, RecordReader } from "./reader.ts";

/** Europeana puts hundreds of labels of places and periods before the object. */
const SEARCHED_ELEMENTS = 5000;

function formatOfElement({ name, attributes }: XmlNode): string | undefined {
  if (name === "mods" || name === "modsCollection") return "MODS";
  if (name === "lido" || name === "lidoWrap") return "LIDO";
  const isEdm = name === "ProvidedCHO" || name === "aggregatedCHO" || attributes.resource?.endsWith("/ProvidedCHO");
  return isEdm ? "EDM" : undefined;
}

async function findFormat(file: InputFile): Promise<string | undefined> {
  if (!(await file.xmlRoot())) return undefined;
  for await (const { node, ancestors } of readXml(await file.text(), () => true)) {
    const format = [...ancestors, node].map(formatOfElement).find(Boolean);
    if (format || node.number > SEARCHED_ELEMENTS) return format;
  }
  return undefined;
}

const formats = new WeakMap<InputFile, Promise<string | undefined>>();

function formatOf(file: InputFile): Promise<string | undefined> {
  const format = formats.get(file) ?? findFormat(file);
  formats.set(file, format);
  return format;
}

const xmlReader = (name: string, records: (file: TextFile) => AsyncIterable<ExchangeRecord>): RecordReader => ({
  name,
  yields: "records",
  extensions: ["xml"],
  isXml: true,
  recognises: async (file) => (await formatOf(file)) === name,
  async open(file, options) {
    const text = await file.text();
    return exchangeSource(text, () => records(text), options);
  },
});

export const modsReader = xmlReader("MODS", modsRecords);
export const lidoReader = xmlReader("LIDO", lidoRecords);
export const edmReader = xmlReader("EDM", edmRecords);

export const edmJsonReader: RecordReader = {
  name: "EDM in JSON",
  yields: "records",
  extensions: ["json"],
  recognises: async (file) => isEdmJson(await file.jsonStart()),
  async open(file, options) {
    const text = await file.text();
    return exchangeSource(text, () => edmJsonRecords(text), options);
  },
};
