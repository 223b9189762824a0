import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { type GridRow, isFilled } from "../grid.ts";
import { countKnownHeaders, findHeader, type HeaderHints } from "../header.ts";
import { RowSplitter, TooManyColumns } from "./splitter.ts";

const SEPARATORS_BY_NAME: Record<string, string> = {
  comma: ",",
  semicolon: ";",
  tab: "\t",
  "\\t": "\t",
  pipe: "|",
  space: " ",
  none: "",
};

export function separatorNamed(name: string): string {
  const separator = name.length === 1 ? name : SEPARATORS_BY_NAME[name.toLowerCase()];
  if (typeof separator === "string" && !/["\r\n]/.test(separator)) return separator;
  throw new Refusal(problem("unknown-separator", { separator: name }));
}

export interface Sample {
  source: string;
  text: string;
  isWhole: boolean;
}

interface Split {
  separator: string;
  rowsBeforeError: GridRow[];
  refusal?: Refusal;
}

/** The separator under which the opening rows agree best with their header; "" for a table of one column. */
export function findSeparator(sample: Sample, hints: HeaderHints): string {
  const splits = [",", ";", "\t", "|"].map((separator) => splitSample(sample, separator));
  const [best, second] = splits
    .flatMap((split) => scoreSeparator(sample, split, hints) ?? [])
    .sort((a, b) => b.score - a.score);
  // A table that is too wide would otherwise pass for one of a single column.
  const tooWide = splits.find(({ refusal }) => refusal instanceof TooManyColumns);
  if (!best && tooWide) throw tooWide.refusal;
  if (!best) return "";
  if (second?.score === best.score) {
    const [separator = "", otherSeparator = ""] = [best, second].map(({ separator }) =>
      Object.keys(SEPARATORS_BY_NAME).find((name) => SEPARATORS_BY_NAME[name] === separator),
    );
    throw new Refusal(
      problem("ambiguous-separator", { file: sample.source, row: best.header.number, separator, otherSeparator }),
    );
  }
  return best.separator;
}

function scoreSeparator(sample: Sample, { separator, rowsBeforeError }: Split, hints: HeaderHints) {
  const rows = rowsBeforeError.filter((row) => row.number >= (hints.headerRow ?? 1));
  const header = findHeader(rows.slice(0, 100), hints);
  if (!header || header.cells.length < 2) return undefined;
  const above = rows.slice(0, rows.indexOf(header));
  const body = rows.slice(above.length + 1, 100);
  const agreement =
    body.length === 0 ? 0.5 : body.reduce((sum, row) => sum + rowAgreement(row, header), 0) / body.length;
  const known = countKnownHeaders(header, hints);
  // In prose a space follows a comma; after a separator it seldom does.
  const pieces = sample.text.slice(0, 20_000).split(separator).slice(1);
  const isProse = pieces.filter((piece) => piece.startsWith(" ")).length > pieces.length * 0.9;

  const first = above[0];
  if (first && known < 2 && above.every((row) => row.cells.length === 1)) {
    // A single column whose cells hold the separator looks like a table under a title.
    const isShortLabel = first.cells.join("").split(" ").length <= 3;
    if (countKnownHeaders(first, hints) > known || agreement < (isProse ? 0.7 : 0.5) || (isProse && isShortLabel))
      return undefined;
  }
  const width = header.cells.filter(isFilled).length;
  const leftOverQuotes = header.cells.some((cell) => /"[,;\t|]|[,;\t|]"/.test(cell));
  const penalty = (isProse ? 1 : 0) + (leftOverQuotes || header.problem ? 4 : 0) + Math.min(above.length, 5) * 0.3;
  const bonus = Math.min(known, 4) + (separator === "\t" ? 0.5 : 0);
  return { separator, header, score: 5 * agreement + Math.log2(width) + bonus - penalty };
}

/** Some programs leave out a row's empty last cells, so a short row is weaker evidence than a long one. */
function rowAgreement(row: GridRow, header: GridRow): number {
  if (row.problem || row.cells.length === 1) return 0;
  if (row.cells.length === header.cells.length) return 1;
  return row.cells.slice(header.cells.length).some(isFilled) ? 0 : 0.7;
}

/** An error may only mean that this is the wrong separator. If it is the right one, the full read reports the error. */
function splitSample(sample: Sample, separator: string): Split {
  const rowsBeforeError: GridRow[] = [];
  try {
    new RowSplitter(sample.source, separator).split(sample.text, sample.isWhole, rowsBeforeError);
    return { separator, rowsBeforeError };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { separator, rowsBeforeError, refusal: error };
  }
}
