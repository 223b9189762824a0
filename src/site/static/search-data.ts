// The files from which the browser builds the same index as the server has. They lie in this folder of the site.
import type { Kind } from "../../model/elements/kinds.ts";
import type { IndexTerm, SearchEntry } from "../../model/search/entry.ts";

export const SEARCH_FOLDER = "search-index";
export const ENTRIES_FILE = `${SEARCH_FOLDER}/entries.json`;

/** A record's number is its position, from 1. `terms` are positions in the table of terms. */
export type PackedEntry = [id: string, kind: Kind, parent: number, terms: number[], keys: Omit<SearchEntry, "terms">];

export interface SearchData {
  entries: PackedEntry[];
  terms: IndexTerm[];
  /** Of the records that are facet values, in each of the site's languages. */
  labels: [n: number, labels: string[]][];
  placeLabels: [n: number, label: string][];
  statedLanguages: [n: number, language: string][];
  /** The file that lists every word. */
  vocabulary: string;
  /** The words in order, cut into files. */
  wordFiles: [firstWord: string, file: string][];
}

/** Where a word stands, as pairs: how far its full-text row's id is from the one before, and its position in that row. */
export type WordFile = [word: string, occurrences: number[]][];
