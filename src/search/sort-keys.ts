// The values by which one audience sorts records and filters them by year, as arrays indexed by record number.
import { type LanguageSet, wordLists } from "../model/search/languages.ts";
import { type IndexColumns, kindNumber, type NumericKeys, recordFlags } from "./columns.ts";
import type { StringPool } from "./string-pool.ts";
import { growArray } from "./typed-arrays.ts";

/** "before 1900" and "after 1900" are found by searches that reach this close to the year. */
const OPEN_END_YEARS = 10;
const openEndFlags = { start: 1, end: 2 } as const;
const LONGEST_ARTICLE = 4;
const PHOTOGRAPH = kindNumber("photograph");

export const yearOfDay = (day: number) => Math.floor(day / 10_000);
const startOfYear = (year: number) => year * 10_000;

/** An item without a code of its own takes a physical image's, and one without a date takes an original's. */
export class SortKeys {
  code = new Int32Array(0);
  /** Without its article. */
  title = new Int32Array(0);
  /** The first day of its date, or the last where there is no first; 0 for undated. */
  day = new Int32Array(0);
  /** The last day of its date, or the first where there is no last. */
  lastDay = new Int32Array(0);
  /** Bits of `openEndFlags`. */
  openEnds = new Uint8Array(0);

  constructor(
    private readonly columns: IndexColumns,
    private readonly isPublic: boolean,
    private readonly hidesCode: (n: number) => boolean,
    private readonly articleLanguagesOf: (n: number) => LanguageSet,
  ) {}

  get texts(): StringPool {
    return this.columns.texts;
  }

  ensureCapacity(): void {
    for (const name of ["code", "title", "day", "lastDay"] as const) {
      this[name] = growArray(this[name], this.columns.kind.length);
    }
    this.openEnds = growArray(this.openEnds, this.columns.kind.length);
  }

  /** Whether the record's date reaches into these years, both included. */
  reachesYears(n: number, from: number, to: number): boolean {
    const first = this.day[n] ?? 0;
    const last = this.lastDay[n] ?? 0;
    const open = this.openEnds[n] ?? 0;
    const minLastYear = open & openEndFlags.end ? from - OPEN_END_YEARS : from;
    const maxFirstYear = open & openEndFlags.start ? to + OPEN_END_YEARS : to;
    return first !== 0 && last >= startOfYear(minLastYear) && first < startOfYear(maxFirstYear + 1);
  }

  isOriginal(n: number): boolean {
    return this.publicKeysOf(n)?.original ?? this.columns.has(n, recordFlags.original);
  }

  /**
   * Computes a record's keys, given its visible physical images. Returns whether its position in a sort order may
   * change.
   */
  set(n: number, images: readonly number[]): boolean {
    const { kind } = this.columns;
    const own = this.keysOf(n);
    let code = own.code;
    let dateSource = own;
    const photographsFirst =
      images.length < 2
        ? images
        : images.toSorted((a, b) => Number(kind[b] === PHOTOGRAPH) - Number(kind[a] === PHOTOGRAPH));
    for (const image of photographsFirst) {
      const keys = this.keysOf(image);
      code ||= keys.code;
      if (!dateSource.dated && keys.original) dateSource = keys;
    }
    const { earliest, latest } = dateSource;
    const title = this.withoutArticle(n, own.title);
    const changed = this.code[n] !== code || this.title[n] !== title || this.day[n] !== (earliest || latest);
    this.code[n] = code;
    this.title[n] = title;
    this.day[n] = earliest || latest;
    this.lastDay[n] = latest || earliest;
    this.openEnds[n] = (earliest ? 0 : openEndFlags.start) | (latest ? 0 : openEndFlags.end);
    return changed;
  }

  /** The whole title as a sort key, also for a record that is not projected yet. */
  wholeTitleOf(n: number): string | undefined {
    return this.texts.get(this.publicKeysOf(n)?.title ?? this.columns.title[n] ?? 0);
  }

  /** A key is an offset, so the rest of a text is a key too. */
  private withoutArticle(n: number, title: number): number {
    const word = this.texts.shortFirstWord(title, LONGEST_ARTICLE) ?? "";
    const languages = wordLists.articles.get(word);
    if (!languages || !(languages & this.articleLanguagesOf(n))) return title;
    const rest = title + word.length + 1;
    const areInitials = word.length === 1 && this.texts.shortFirstWord(rest, 1) !== undefined;
    return areInitials ? title : rest;
  }

  private publicKeysOf(n: number): NumericKeys | undefined {
    return this.isPublic && this.columns.has(n, recordFlags.publicKeys) ? this.columns.publicKeys.get(n) : undefined;
  }

  private keysOf(n: number): NumericKeys {
    const keys = this.publicKeysOf(n) ?? this.columns.keysOf(n);
    return this.hidesCode(n) ? { ...keys, code: 0 } : keys;
  }
}
