// What a reader is, and what it is shown of a file in order to recognise it.

import { createReadStream } from "node:fs";
import { basename } from "node:path";
import iconv from "iconv-lite";
import type { ByteInput, TextFile } from "../common/text-file.ts";
import { openTextFile, readHead } from "../common/text-file.ts";
import type { ImportSource } from "../import-source.ts";
import { readJsonStart } from "../json/read.ts";
import type { Table, TableOptions } from "../table/read/table.ts";
import { detectUtf16Or32, encodingFromBom } from "../text/unicode.ts";
import { readRootElement } from "../xml/read.ts";

export interface ReadOptions {
  encoding?: string;
  /** Where one is named, what would be a collection becomes a grouping in it. */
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

export type Reader = TableReader | RecordReader | ThesaurusReader;

const XML_START = /^\s*<(\?xml|!--|!DOCTYPE|[\w:.-]+(\s+[\w:.-]+\s*=|\s*\/?>\s*(<|$)))/;
const JSON_START = /^\s*((\[\s*)*\{\s*("[^"\n]*"\s*:|\})|\[\s*\[\s*["\d]|\[\s*("|\]\s*$))/;
/** Excel's XML workbooks and HTML tables look like XML, but the table reader has better advice for them. */
const MARKUP_TABLE =
  /urn:schemas-microsoft-com:office:spreadsheet|^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|table)[\s>]/i;
/** A zip file's stored entries, or a picture's metadata, may look like any text format. */
const BINARY_START = /^(PK[^ -~]|ÿØÿ|.PNG|%PDF|II\*|MM.\*)/;

function decodeHead(head: Buffer): string {
  if (BINARY_START.test(head.toString("latin1", 0, 4))) return "";
  const encoding = encodingFromBom(head) ?? detectUtf16Or32(head) ?? "latin1";
  return iconv.decode(head, encoding).replace(/^\uFEFF+/, "");
}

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
    if (!JSON_START.test(this.headText)) return undefined;
    this.startOfJson ??= readJsonStart(await this.text());
    return this.startOfJson;
  }

  /** Undefined for a file that is not XML. */
  async xmlRoot() {
    if (!XML_START.test(this.headText) || MARKUP_TABLE.test(this.headText)) return undefined;
    this.rootElement ??= readRootElement(await this.text());
    return this.rootElement;
  }
}
