import { createReadStream } from "node:fs";
import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { DecodingError, decodeChunks } from "../../../text/decode.ts";
import { detectEncoding } from "../../../text/encoding.ts";
import type { Grid } from "../grid.ts";
import { tableLimits } from "../limits.ts";
import { refuseOtherText } from "../other-file-types.ts";
import type { TableOptions } from "../table.ts";
import { findSeparator, type Sample, separatorNamed } from "./separator.ts";
import { RowSplitter } from "./splitter.ts";

const SAMPLE_CHARACTERS = 100_000;
/** The sample of a very wide table goes on until it holds this many lines. */
const SAMPLE_LINES = 3;
/** Excel obeys this first line and does not show it, so it is not counted as a row. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t| ]*(?:\r\n?|\n)/i;

/** CSV, TSV and other delimited text. */
export async function openDelimited(path: string, source: string, options: TableOptions): Promise<Grid> {
  const bytes = () => createReadStream(path);
  const encoding = await detectEncoding(bytes, { source, stated: options.encoding, knowsWord: options.knowsHeader });
  const text = () => decodeChunks(bytes(), encoding.name);

  const sample = await takeSample(text(), source);
  refuseOtherText(sample.text, source);
  const declared = SEPARATOR_LINE.exec(sample.text);
  const separator =
    options.separator === undefined
      ? (declared?.[1] ?? findSeparator(sample, options))
      : separatorNamed(options.separator);

  async function* batches() {
    const splitter = new RowSplitter(source, separator);
    let skip = declared?.[0].length ?? 0;
    try {
      for await (const piece of text()) {
        yield splitter.split(piece.slice(skip), false);
        skip = 0;
      }
    } catch (error) {
      if (!(error instanceof DecodingError)) throw error;
      // A final carriage return ends its row only once another character follows.
      splitter.split(" ", false);
      throw new Refusal(problem("undecodable-row", { file: source, row: splitter.row, encoding: error.encoding }));
    }
    yield splitter.split("", true);
  }
  const notes = encoding.note ? [encoding.note] : [];
  if (separator === "" && options.separator === undefined && /[,;\t|]/.test(sample.text)) {
    notes.push(problem("read-as-single-column"));
  }
  return { batches, delimited: true, notes: () => notes };
}

async function takeSample(pieces: AsyncIterable<string>, source: string): Promise<Sample> {
  let text = "";
  let lines = 0;
  try {
    for await (const piece of pieces) {
      text += piece;
      lines += piece.match(/[\r\n]+/g)?.length ?? 0;
      const wanted = lines < SAMPLE_LINES ? tableLimits.rowCharacters : SAMPLE_CHARACTERS;
      if (text.length > wanted) return { source, text, isWhole: false };
    }
  } catch (error) {
    // The checking pass meets the same bytes, and knows their row.
    if (!(error instanceof DecodingError)) throw error;
  }
  return { source, text, isWhole: true };
}
