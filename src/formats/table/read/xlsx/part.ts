import { SaxesParser } from "saxes";
import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { DecodingError, decodeChunks } from "../../../text/decode.ts";
import { tableLimits } from "../limits.ts";
import { damagedWorkbookError, type WorkbookZip } from "./zip.ts";

export type TagAttributes = Record<string, string | undefined>;

/** Names come without their prefix, which differs from one writing program to the next. */
export interface PartListener {
  open(name: string, attributes: TagAttributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** The row that is being read, for messages. */
  rowNumber?(): number;
}

/** The longest escape of one character is "_x000D_" or "&#x000D;". */
const MAX_TEXT_RUN = tableLimits.cellCharacters * 8;
const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** Feeds a part's XML to the listener, pausing after each chunk. No entity beyond XML's own five is expanded. */
export async function* streamPart(
  archive: WorkbookZip,
  part: string,
  maxBytes: number,
  listener: PartListener,
): AsyncGenerator<void> {
  const row = () => listener.rowNumber?.() ?? 0;
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  let depth = 0;
  let sinceTag = 0;
  parser.on("error", (error) => {
    throw damagedWorkbookError(
      archive.source,
      problem("workbook-part-unreadable", { part, row: row(), detail: error.message }),
    );
  });
  parser.on("opentag", (tag) => {
    sinceTag = 0;
    if (++depth > tableLimits.xmlDepth)
      throw damagedWorkbookError(
        archive.source,
        problem("workbook-part-too-deep", { part, limit: tableLimits.xmlDepth }),
      );
    listener.open(localName(tag.name), tag.attributes);
  });
  parser.on("closetag", (tag) => {
    depth--;
    listener.close?.(localName(tag.name));
  });
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  try {
    for await (const text of decodeChunks(archive.bytes(part, maxBytes), "utf-8")) {
      sinceTag += text.length;
      if (sinceTag > MAX_TEXT_RUN) {
        throw new Refusal(
          problem("workbook-text-too-long", { file: archive.source, row: row(), limit: tableLimits.cellCharacters }),
        );
      }
      parser.write(text);
      yield;
    }
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    throw damagedWorkbookError(archive.source, problem("workbook-part-undecodable", { part }));
  }
  parser.close();
}

/** For a part whose content is kept in memory. */
export async function readPart(archive: WorkbookZip, part: string, listener: PartListener): Promise<void> {
  for await (const _ of streamPart(archive, part, tableLimits.inMemoryPartBytes, listener));
}
