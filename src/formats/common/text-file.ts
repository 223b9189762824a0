import type { Problem } from "../../problems/problem.ts";
import { type Bytes, decodeChunks } from "../text/decode.ts";
import { detectEncoding, firstBytes } from "../text/encoding.ts";

/** A file, or a server's reply, that can be read more than once. */
export interface ByteInput {
  name: string;
  open(): Bytes;
  /** From --encoding. */
  encoding?: string;
}

export interface TextFile {
  name: string;
  encoding: string;
  /** For the user, where the encoding was guessed. */
  note?: Problem;
  /** Text that had to be left out, by the name of its XML entity. Complete once the file has been read through. */
  omissions: Map<string, Problem>;
  chunks(): AsyncIterable<string>;
}

/** In XML's declaration, or in a web page's <meta>. */
const DECLARED_ENCODING = /(?:^\s*<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w:.-]+)/i;

export const readHead = ({ open }: ByteInput): Promise<Buffer> => firstBytes(open());

export async function openTextFile(input: ByteInput): Promise<TextFile> {
  const { name, open } = input;
  const declared = DECLARED_ENCODING.exec((await readHead(input)).toString("latin1"))?.[1];
  const { name: encoding, note } = await detectEncoding(open, { source: name, stated: input.encoding, declared });
  return { name, encoding, note, omissions: new Map(), chunks: () => decodeChunks(open(), encoding) };
}
