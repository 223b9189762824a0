import type { CalendarDate } from "./calendar.ts";
import type { KeywordKind } from "./words/vocabulary.ts";

export interface DateToken {
  kind:
    | KeywordKind
    | "year" // four digits
    | "number" // one to three digits
    | "ordinal"
    | "roman"
    | "point" // a date all in figures
    | "tens" // 1920s, 192-
    | "hundreds" // 19--, 1800-talet
    | "month"
    | "season"
    | "stage" // early, mid, late
    | "fraction" // half, third, quarter
    | "comma"
    | "question";
  value: number;
  /** How many digits were written, which tells "05" from "5". */
  digits?: number;
  point?: CalendarDate;
  /** The word, sign or ending as written, for tokens whose meaning depends on it. */
  text?: string;
}

/** Lower case, without accents or invisible characters, and with one kind of apostrophe and of long dash. */
export const foldDateText = (text: string): string =>
  text
    .replace(/[’‘`´]/g, "'")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/[‐‑−]/g, "-")
    .replace(/[‒—―]/g, "–");
