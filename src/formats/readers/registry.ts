// The formats that can be imported. The command line, the library and the wizard all recognise files here.

import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { readRootElement } from "../xml/read.ts";
import { eadReader } from "./ead.ts";
import { edmJsonReader, edmReader, lidoReader, modsReader } from "./exchange-records.ts";
import { fileMakerReader, flatXmlReader } from "./flat-xml.ts";
import { geonamesReader } from "./geonames.ts";
import { iiifReader } from "./iiif.ts";
import { jsonReader } from "./json.ts";
import { marcBinaryReader, marcTextReader } from "./marc.ts";
import { oaiReplyReader } from "./oai-reply.ts";
import { omekaClassicJsonReader, omekaClassicReader, omekaSReader } from "./omeka.ts";
import type { Reader } from "./reader.ts";
import { InputFile } from "./reader.ts";
import { skosReader } from "./skos.ts";
import { spreadsheetReader } from "./spreadsheets.ts";
import { tropyReader } from "./tropy.ts";
import { dublinCoreReader, marcxmlReader } from "./wrapped-records.ts";

/** Asked in this order, so put a format before any more general one that would take its files. */
const readers: readonly Reader[] = [
  skosReader,
  eadReader,
  oaiReplyReader,
  modsReader,
  lidoReader,
  edmReader,
  edmJsonReader,
  iiifReader,
  marcxmlReader,
  dublinCoreReader,
  omekaClassicReader,
  fileMakerReader,
  flatXmlReader,
  omekaClassicJsonReader,
  omekaSReader,
  tropyReader,
  jsonReader,
  marcTextReader,
  marcBinaryReader,
  geonamesReader,
  spreadsheetReader,
];

const extensionsOf = (yields: Reader["yields"]) =>
  readers.filter((reader) => reader.yields === yields).flatMap((reader) => reader.extensions);

/** Among uploaded files, a spreadsheet is likeliest to be the one that describes the pictures. */
export const importableExtensions = [
  ...spreadsheetReader.extensions,
  ...extensionsOf("table"),
  ...extensionsOf("records"),
  ...extensionsOf("thesaurus"),
];

async function unknownFormat(file: InputFile): Promise<Refusal> {
  const { name, prefix, namespace } = await readRootElement(await file.text());
  const root = prefix ? `${prefix}:${name}` : name;
  const formats = readers.filter((reader) => reader.isXml).map((reader) => reader.name);
  const params = { file: file.name, root, formats };
  return new Refusal(
    namespace ? problem("xml-namespace-not-read", { ...params, namespace }) : problem("xml-format-not-read", params),
  );
}

export interface RecognisedFile {
  file: InputFile;
  reader: Reader;
}

/** By content alone. Only XML can be left over, since anything else is tried as a table. */
export async function recogniseFile(path: string, encoding?: string): Promise<RecognisedFile> {
  const file = await InputFile.open(path, encoding);
  for (const reader of readers) if (await reader.recognises(file)) return { file, reader };
  throw await unknownFormat(file);
}
