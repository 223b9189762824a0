import { lstat, readFile } from "node:fs/promises";
import { sidecarNamesOf } from "../model/sidecars.ts";

const MAX_BYTES = 8 << 20;

/** Some editors save XMP as UTF-16. */
function toUtf8(bytes: Buffer): Buffer {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  if (encoding) return Buffer.from(new TextDecoder(encoding).decode(bytes));
  return bytes;
}

/** The XMP beside an image, in UTF-8. A symbolic link is not followed, as it could lead out of the folder. */
export async function readSidecar(imagePath: string): Promise<Buffer | undefined> {
  for (const path of sidecarNamesOf(imagePath)) {
    const found = await lstat(path).catch(() => undefined);
    if (found?.isFile() && found.size <= MAX_BYTES) return toUtf8(await readFile(path));
  }
  return undefined;
}
