import { Refusal } from "../../problems/refusal.ts";
import { DecodingError, decodeChunks } from "./decode.ts";
import { detectEncoding } from "./encoding.ts";

/** A short text in whatever encoding it has. */
export async function decodeAll(bytes: Uint8Array, source: string): Promise<string> {
  const { name } = await detectEncoding(() => [bytes], { source });
  let text = "";
  try {
    for await (const chunk of decodeChunks([bytes], name)) text += chunk;
  } catch (error) {
    throw error instanceof DecodingError
      ? new Refusal(`${source} line ${text.split("\n").length} ${error.message}`)
      : error;
  }
  return text;
}
