// Tells MARC and XML files by their content.
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import iconv from "iconv-lite";
import { Refusal } from "../problems/refusal.ts";
import { createSource } from "./common/source.ts";
import { type ByteInput, openTextFile, readHead, type TextFile } from "./common/text-file.ts";
import { dublinCoreEntries, isDublinCoreRecord } from "./dublin-core/read.ts";
import { eadSource } from "./ead/source.ts";
import type { ImportSource } from "./import-source.ts";
import { isIso2709, readIso2709 } from "./marc/iso2709.ts";
import { isMarc8Name } from "./marc/marc8.ts";
import { isMarcxmlRecord, MARCXML, readMarcxml } from "./marc/marcxml.ts";
import { isMrk, openMrkFile, readMrk } from "./marc/mrk.ts";
import { marcSource } from "./marc/read/source.ts";
import { oaiSource } from "./oai/source.ts";
import { encodingNamed } from "./text/encoding.ts";
import { detectUtf16Or32, encodingFromBom } from "./text/unicode.ts";
import { readRootElement, readXml } from "./xml/read.ts";

export interface MarcOrXmlOptions {
  encoding?: string;
  /** Where one is named, what would be a collection becomes a grouping in it. */
  collection?: string;
}

const XML = /^\s*<(\?xml|!--|!DOCTYPE|[\w:.-]+(\s+[\w:.-]+\s*=|\s*\/?>\s*(<|$)))/;
/** Tables in disguise, for which the table reader has advice. */
const TABLE = /urn:schemas-microsoft-com:office:spreadsheet|^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|table)[\s>]/i;
/** A zip file's stored entries, or a picture's metadata, may look like anything. */
const BINARY = /^(PK[^ -~]|ÿØÿ|.PNG|%PDF|II\*|MM.\*)/;

async function detectXmlRecordFormat(file: TextFile): Promise<"marc" | "dublin core" | undefined> {
  for await (const { node } of readXml(file, (each) => isMarcxmlRecord(each) || isDublinCoreRecord(each)))
    return isMarcxmlRecord(node) || node.namespace === MARCXML
      ? "marc"
      : isDublinCoreRecord(node)
        ? "dublin core"
        : undefined;
  return undefined;
}

async function xmlSource(file: TextFile, options: MarcOrXmlOptions): Promise<ImportSource> {
  const { name, prefix, namespace } = await readRootElement(file);
  if (name === "ead") return eadSource(file, options);
  if (name === "OAI-PMH") return oaiSource(file);
  // These hold Dublin Core about themselves, or about concepts.
  const kind = /^(RDF|svg|xmpmeta|mets)$/.test(name) ? undefined : await detectXmlRecordFormat(file);
  if (kind === "marc") return marcSource(file, () => readMarcxml(file), options);
  if (kind === "dublin core") return createSource(file, () => dublinCoreEntries(file));
  throw new Refusal(
    `${file.name} is XML with the root element <${prefix ? `${prefix}:` : ""}${name}>${namespace && ` (${namespace})`}, ` +
      "which is not read. The XML formats are MARCXML, EAD 2002, Dublin Core and OAI-PMH replies.",
  );
}

function binaryMarcSource(input: ByteInput, options: MarcOrXmlOptions): Promise<ImportSource> {
  const stated = input.encoding;
  const encoding = stated === undefined || isMarc8Name(stated) ? stated : encodingNamed(stated);
  if (stated && !encoding)
    throw new Refusal(`--encoding "${stated}" is not known. Examples are marc-8 and windows-1252`);
  return marcSource({ name: input.name, omissions: new Map() }, () => readIso2709(input.open(), encoding), options);
}

/** A source for a file that is MARC or XML by its content; undefined for any other. */
export async function openMarcOrXmlSource(path: string, options: MarcOrXmlOptions): Promise<ImportSource | undefined> {
  const input: ByteInput = { name: basename(path), open: () => createReadStream(path), encoding: options.encoding };
  const head = await readHead(input).catch(() => undefined);
  if (!head || BINARY.test(head.toString("latin1", 0, 4))) return undefined;
  const text = iconv.decode(head, encodingFromBom(head) ?? detectUtf16Or32(head) ?? "latin1").replace(/^\uFEFF+/, "");
  if (XML.test(text)) return TABLE.test(text) ? undefined : xmlSource(await openTextFile(input), options);
  if (isMrk(text)) {
    const file = await openMrkFile(input);
    return marcSource(file, () => readMrk(file), options);
  }
  return isIso2709(head.toString("latin1")) ? binaryMarcSource(input, options) : undefined;
}
