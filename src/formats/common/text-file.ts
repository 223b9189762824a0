import { type Bytes, decodeChunks } from "../text/decode.ts";
import { detectEncoding } from "../text/encoding.ts";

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
  note?: string;
  /** What its reader had to leave out. Complete once the file has been read through. */
  omissions: Set<string>;
  chunks(): AsyncIterable<string>;
}

const HEAD_BYTES = 4096;

export async function readHead({ open }: ByteInput): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of open()) {
    head = Buffer.concat([head, chunk.subarray(0, HEAD_BYTES - head.length)]);
    if (head.length === HEAD_BYTES) break;
  }
  return head;
}

export async function openTextFile(input: ByteInput): Promise<TextFile> {
  const { name, open } = input;
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec((await readHead(input)).toString("latin1"))?.[1];
  const { name: encoding, note } = await detectEncoding(open, { source: name, stated: input.encoding, declared });
  return { name, encoding, note, omissions: new Set(), chunks: () => decodeChunks(open(), encoding) };
}
