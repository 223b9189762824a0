const CHUNK_LENGTH = 64 * 1024;

/** The same content in chunks that are worth a call to the system. Writers give a record or less at a time. */
export async function* bufferChunks(pieces: AsyncIterable<string | Uint8Array>): AsyncGenerator<Uint8Array> {
  let [chunk, length] = [Buffer.allocUnsafe(CHUNK_LENGTH), 0];
  for await (const piece of pieces) {
    const maxBytes = typeof piece === "string" ? piece.length * 3 : piece.length;
    if (length + maxBytes > chunk.length) {
      if (length > 0) yield chunk.subarray(0, length);
      [chunk, length] = [Buffer.allocUnsafe(Math.max(CHUNK_LENGTH, maxBytes)), 0];
    }
    if (typeof piece !== "string") chunk.set(piece, length);
    length += typeof piece === "string" ? chunk.write(piece, length) : piece.length;
  }
  if (length > 0) yield chunk.subarray(0, length);
}
