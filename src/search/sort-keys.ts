// The values by which one audience sorts records and filters them by year, as arrays indexed by record number.
import { type IndexColumns, kindNumber, type NumericKeys, recordFlags } from "./columns.ts";
import type { StringPool } from "./string-pool.ts";
import { growArray } from "./typed-arrays.ts";

/** "before 1900" and "after 1900" are found by searches that reach this close to the year. */
const OPEN_END_YEARS = 10;
const PHOTOGRAPH = kindNumber("photograph");

export const yearOfDay = (day: number) => Math.floor(day / 10_000);

/** An item without a code of its own takes a physical image's, and one without a date takes an original's. */
export class SortKeys {
  code = new Int32Array(0);
  title = new Int32Array(0);
  /** The first day of its date, or the last where there is no first; 0 for undated. */
  day = new Int32Array(0);
  fromYear = new Int32Array(0);
  toYear = new Int32Array(0);

  constructor(
    private readonly columns: IndexColumns,
    private readonly isPublic: boolean,
    private readonly hidesCode: (n: number) => boolean,
  ) {}

  get texts(): StringPool {
    return this.columns.texts;
  }

  ensureCapacity(): void {
    for (const name of ["code", "title", "day", "fromYear", "toYear"] as const) {
      this[name] = growArray(this[name], this.columns.kind.length);
    }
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
    const changed = this.code[n] !== code || this.title[n] !== own.title || this.day[n] !== (earliest || latest);
    this.code[n] = code;
    this.title[n] = own.title;
    this.day[n] = earliest || latest;
    this.fromYear[n] = earliest ? yearOfDay(earliest) : yearOfDay(latest) - OPEN_END_YEARS;
    this.toYear[n] = latest ? yearOfDay(latest) : yearOfDay(earliest) + OPEN_END_YEARS;
    return changed;
  }

  private publicKeysOf(n: number): NumericKeys | undefined {
    return this.isPublic && this.columns.has(n, recordFlags.publicKeys) ? this.columns.publicKeys.get(n) : undefined;
  }

  private keysOf(n: number): NumericKeys {
    const keys = this.publicKeysOf(n) ?? this.columns.keysOf(n);
    return this.hidesCode(n) ? { ...keys, code: 0 } : keys;
  }
}
