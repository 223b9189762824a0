import { open } from "node:fs/promises";

/** Gives `length` bytes from `offset`, or fewer where the file ends sooner. */
export type ReadRange = (offset: number, length: number) => Promise<Buffer>;

/** Runs `use` with ranged access to a local file. */
export async function withFile<T>(path: string, use: (read: ReadRange, size: number) => Promise<T>): Promise<T> {
  const handle = await open(path);
  try {
    const { size } = await handle.stat();
    return await use(async (offset, length) => {
      const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
      if (buffer.length === 0) return buffer;
      const { bytesRead } = await handle.read(buffer, 0, buffer.length, offset);
      return buffer.subarray(0, bytesRead);
    }, size);
  } finally {
    await handle.close();
  }
}
