// Converts one page of one file, replies, and ends.
import type { Problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Conversion } from "./conversion.ts";
import { converters } from "./converters.ts";

export interface ConversionRequest {
  format: string;
  source: string;
  target: string;
  page: number;
}

export type ConversionReply = { conversion: Conversion } | { refusal: Problem } | { error: string };

async function replyTo({ format, source, target, page }: ConversionRequest): Promise<ConversionReply> {
  try {
    const converter = await converters[format]?.();
    return converter ? { conversion: await converter.convert(source, target, page) } : { error: format };
  } catch (error) {
    return error instanceof Refusal ? { refusal: error.problem } : { error: String(error) };
  }
}

process.once("disconnect", () => process.exit());
process.once("message", async (request: ConversionRequest) => {
  process.send?.(await replyTo(request), () => process.exit());
});
