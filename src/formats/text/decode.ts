import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Thrown once all the text before the fault has been given, so that the reader can say in which row it stands. */
export class DecodingError extends Error {
  constructor(encoding: string) {
    super(`holds bytes that are not ${encoding} text`);
  }
}

/** Decodes strictly, without the byte-order mark. `encoding` is a name from `encodingNamed` or `detectEncoding`. */
export async function* decodeChunks(bytes: Bytes, encoding: string): AsyncGenerator<string> {
  let atStart = true;
  for await (const text of encoding === "utf-8" ? decodeUtf8(bytes) : decodeOther(bytes, encoding)) {
    if (text === "") continue;
    yield atStart ? text.replace(/^\uFEFF+/, "") : text;
    atStart = false;
  }
}

/** Cuts the stream anew so that no UTF-8 sequence is split between two chunks. */
export async function* alignToUtf8Boundaries(bytes: Bytes): AsyncGenerator<Buffer> {
  let pending = Buffer.alloc(0);
  for await (const chunk of bytes) {
    const joined = Buffer.concat([pending, chunk]);
    const lead = joined.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
    const end = lead < 0 ? joined.length : Math.max(0, joined.length - 3) + lead;
    pending = joined.subarray(end);
    yield joined.subarray(0, end);
  }
  yield pending;
}

async function* decodeUtf8(bytes: Bytes): AsyncGenerator<string> {
  for await (const chunk of alignToUtf8Boundaries(bytes)) {
    const text = chunk.toString("utf8");
    if (isUtf8(chunk)) {
      yield text;
      continue;
    }
    const again = Buffer.from(text);
    const fault = chunk.findIndex((byte, index) => byte !== again[index]);
    yield chunk.toString("utf8", 0, fault < 0 ? chunk.length : fault);
    throw new DecodingError("utf-8");
  }
}

async function* decodeOther(bytes: Bytes, encoding: string): AsyncGenerator<string> {
  if (!iconv.encodingExists(encoding)) throw new DecodingError(encoding);
  const decoder = iconv.getDecoder(encoding);
  const unitSize = encoding.startsWith("utf-32") ? 4 : encoding.startsWith("utf-16") ? 2 : 1;
  let length = 0;
  // iconv-lite marks a fault with U+FFFD, which only the Unicode encodings can hold as a character of their own.
  function* checked(text: string) {
    const fault = unitSize === 1 ? text.indexOf("\uFFFD") : -1;
    yield fault < 0 ? text : text.slice(0, fault);
    if (fault >= 0) throw new DecodingError(encoding);
  }
  for await (const chunk of bytes) {
    length += chunk.length;
    yield* checked(decoder.write(Buffer.from(chunk)));
  }
  yield* checked(decoder.end() ?? "");
  if (length % unitSize !== 0) throw new DecodingError(encoding);
}
