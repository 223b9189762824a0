import { problem } from "../../problems/problem.ts";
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
    if (!(error instanceof DecodingError)) throw error;
    throw new Refusal(problem("undecodable-line", { file: source, line: text.split("\n").length, encoding: name }));
  }
  return text;
}
