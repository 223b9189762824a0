/** The kinds of word that have a role in a date but no numeric value. */
export type KeywordKind =
  | "circa"
  | "probably"
  | "before"
  | "after"
  | "between"
  | "since"
  | "to"
  | "and"
  | "or"
  | "century"
  | "decade"
  | "last"
  | "bce"
  | "ce"
  | "undated"
  | "filler";

/** Words and phrases are separated by commas. Case, accents, full stops and hyphens do not count. */
export interface DateVocabulary extends Partial<Record<KeywordKind, string>> {
  /** January to December, separated by bars. Any start of three letters or more that fits one month also counts. */
  months: string;
  /** Spring to winter. */
  seasons: string;
  /** Early, mid and late. */
  stages: string;
  /** First, second and so on. */
  ordinals: string;
  /** Half, third and quarter. */
  fractions: string;
  /** Words that introduce the date of a print. */
  printed: string;
  /** Words that introduce the date of publication. */
  published?: string;
}
