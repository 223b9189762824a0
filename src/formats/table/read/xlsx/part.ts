import { SaxesParser } from "saxes";
import { Refusal } from "../../../../model/refusal.ts";
import { decodeChunks, Undecodable } from "../../../text/decode.ts";
import { figure, limits } from "../limits.ts";
import { type Archive, damaged } from "./archive.ts";

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix, which differs from one writing program to the next. */
export interface Listener {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Where the listener has got to, for messages: " row 12". */
  place?(): string;
}

/** The longest escape of one character is "_x000D_" or "&#x000D;". */
const LONGEST_RUN = limits.cellCharacters * 8;
const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** Feeds a part's XML to the listener, pausing after each chunk. No entity beyond XML's own five is expanded. */
export async function* streamPart(
  archive: Archive,
  part: string,
  mostBytes: number,
  listener: Listener,
): AsyncGenerator<void> {
  const where = () => archive.source + (listener.place?.() ?? "");
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  let depth = 0;
  let sinceTag = 0;
  parser.on("error", (error) => {
    throw damaged(archive.source, `${part}${listener.place?.() ?? ""}: ${error.message}`);
  });
  parser.on("opentag", (tag) => {
    sinceTag = 0;
    if (++depth > limits.xmlDepth) throw damaged(archive.source, `${part} nests deeper than ${limits.xmlDepth} levels`);
    listener.open(localName(tag.name), tag.attributes);
  });
  parser.on("closetag", (tag) => {
    depth--;
    listener.close?.(localName(tag.name));
  });
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  try {
    for await (const text of decodeChunks(archive.bytes(part, mostBytes), "utf-8")) {
      sinceTag += text.length;
      if (sinceTag > LONGEST_RUN) {
        throw new Refusal(`${where()}: a cell is longer than ${figure(limits.cellCharacters)} characters; shorten it`);
      }
      parser.write(text);
      yield;
    }
  } catch (error) {
    throw error instanceof Undecodable ? damaged(archive.source, `${part} ${error.message}`) : error;
  }
  parser.close();
}

/** For a part whose content is kept in memory. */
export async function readPart(archive: Archive, part: string, listener: Listener): Promise<void> {
  for await (const _ of streamPart(archive, part, limits.heldPartBytes, listener));
}
