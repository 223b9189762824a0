// What a reader is, and what it is shown of a file in order to recognise it.

import { createReadStream } from "node:fs";
import { basename } from "node:path";
import type { ByteInput, TextFile } from "../common/text-file.ts";
import { openTextFile, readHead } from "../common/text-file.ts";
import type { ImportSource } from "../import-source.ts";
import { readJsonStart } from "../json/read.ts";
import { markupWorkbookType } from "../table/read/sheets/markup.ts";
import type { Table, TableOptions } from "../table/read/table.ts";
import { decodeHead } from "../text/head.ts";
import { readRootElement } from "../xml/read.ts";

export interface ReadOptions {
  encoding?: string;
  /** The collection to import into. If it is given, the file's own collections become groupings in it. */
  collection?: string;
}

interface Format {
  name: string;
  /** The wizard offers files with these for import, the first one first. They play no part in recognising a file. */
  extensions: readonly string[];
  /** Set for a kind of XML, so that it is listed when another kind is refused. */
  isXml?: boolean;
  recognises(file: InputFile): boolean | Promise<boolean>;
}

/** Gives rows of cells under headers. Proposing a mapping and applying it is the same for all tables. */
export interface TableReader extends Format {
  yields: "table";
  open(file: InputFile, options: TableOptions): Promise<Table>;
  /** The sheets to choose from, in a format that has several. */
  sheets?(file: InputFile): Promise<string[]>;
}

/** Gives records that it has mapped to the catalogue's elements itself. See `createSource`. */
export interface RecordReader extends Format {
  yields: "records";
  open(file: InputFile, options: ReadOptions): Promise<ImportSource>;
}

/** A thesaurus has no rows, and is loaded by catalogue/authorities/thesauri. */
export interface ThesaurusReader extends Format {
  yields: "thesaurus";
}

/** A gazetteer makes no records, and is loaded by catalogue/places. */
export interface GazetteerReader extends Format {
  yields: "gazetteer";
}

export type Reader = TableReader | RecordReader | ThesaurusReader | GazetteerReader;

const XML_START = /^\s*<(\?xml|!--|!DOCTYPE|[\w:.-]+(\s+[\w:.-]+\s*=|\s*\/?>\s*(<|$)))/;
const LEADING_COMMENTS = /^(\s*(#|\/\/|```).*[\r\n])+/;
const JSON_START = /^\s*((\[\s*)*\{\s*("[^"\n]*"\s*:|\})|\[\s*\[\s*["\d]|\[\s*("|\]\s*$))/;

/** A file to be imported. What it finds out about itself is kept, so that asking many readers costs little. */
export class InputFile {
  /** The first bytes as text, good enough to look for ASCII in. Empty for a zip file, an image or a PDF. */
  readonly headText: string;
  private textFile: Promise<TextFile> | undefined;
  private rootElement: ReturnType<typeof readRootElement> | undefined;
  private startOfJson: ReturnType<typeof readJsonStart> | undefined;

  private constructor(
    readonly path: string,
    readonly bytes: ByteInput,
    /** The first few kilobytes. */
    readonly head: Buffer,
  ) {
    this.headText = decodeHead(head);
  }

  /** A file that cannot be read gets an empty head, and is left to the table reader, which says why. */
  static async open(path: string, encoding?: string): Promise<InputFile> {
    const bytes: ByteInput = { name: basename(path), open: () => createReadStream(path), encoding };
    const head = await readHead(bytes).catch(() => Buffer.alloc(0));
    return new InputFile(path, bytes, head);
  }

  get name(): string {
    return this.bytes.name;
  }

  /** The whole file, with its encoding detected. */
  text(): Promise<TextFile> {
    this.textFile ??= openTextFile(this.bytes);
    return this.textFile;
  }

  /** The top value, as far as the start of the file gives it. Undefined for a file that is not JSON. */
  async jsonStart() {
    if (!JSON_START.test(this.headText.replace(LEADING_COMMENTS, ""))) return undefined;
    this.startOfJson ??= readJsonStart(await this.text());
    return this.startOfJson;
  }

  /** Undefined for a file that is not XML, or is a workbook. */
  async xmlRoot() {
    if (!XML_START.test(this.headText) || markupWorkbookType(this.headText)) return undefined;
    this.rootElement ??= readRootElement(await this.text());
    return this.rootElement;
  }
}
