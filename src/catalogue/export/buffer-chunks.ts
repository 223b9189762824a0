const CHUNK_LENGTH = 64 * 1024;

/** Joins the small pieces that format writers yield into chunks of about 64 kB, to save system calls. */
export async function* bufferChunks(pieces: AsyncIterable<string | Uint8Array>): AsyncGenerator<Uint8Array> {
  let chunk = Buffer.allocUnsafe(CHUNK_LENGTH);
  let length = 0;
  for await (const piece of pieces) {
    // A UTF-16 code unit takes at most three bytes in UTF-8.
    const maxBytes = typeof piece === "string" ? piece.length * 3 : piece.length;
    if (length + maxBytes > chunk.length) {
      if (length > 0) yield chunk.subarray(0, length);
      chunk = Buffer.allocUnsafe(Math.max(CHUNK_LENGTH, maxBytes));
      length = 0;
    }
    if (typeof piece === "string") {
      length += chunk.write(piece, length);
    } else {
      chunk.set(piece, length);
      length += piece.length;
    }
  }
  if (length > 0) yield chunk.subarray(0, length);
}
