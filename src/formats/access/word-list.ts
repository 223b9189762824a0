import { foldText } from "../../model/search/fold.ts";

/** The entries of a comma-separated list, as one alternation. `*` stands for any letters within a word. */
function alternation(list: string): string {
  const entries = list.split(",").map((entry) => foldText(entry.trim()).replaceAll("*", "[a-z]*"));
  return `(?:${entries.join("|")})`;
}

/** Matches folded words, separated by single spaces, that are one of the list's entries. */
export const exactly = (list: string) => new RegExp(`^${alternation(list)}$`);

/** Matches folded words, separated by single spaces, that have one of the list's entries among them. */
export const containing = (list: string) => new RegExp(`\\b${alternation(list)}\\b`);
