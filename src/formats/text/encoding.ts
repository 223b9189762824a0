import { isUtf8 } from "node:buffer";
import { type Bytes, wholeSequences } from "./decode.ts";

export async function detectEncoding(
  open: () => Bytes,
  clues: { source: string; stated?: string; knowsWord?: (word: string) => boolean },
): Promise<{ name: string; note?: string }> {
  if (clues.stated) return { name: clues.stated.toLowerCase() };
  for await (const chunk of wholeSequences(open())) {
    if (!isUtf8(chunk)) return { name: "windows-1252", note: "Not UTF-8; read as windows-1252." };
  }
  return { name: "utf-8" };
}
