import { isAuthorityKind, isPhysicalKind, type Kind, kinds } from "../model/elements/kinds.ts";
import { type EntryKeys, type SearchEntry, termFlags } from "../model/search/entry.ts";
import type { EntryRow } from "../store/changes.ts";
import { StringPool } from "./string-pool.ts";
import { type InternedTerm, TermDictionary } from "./term-dictionary.ts";
import { growArray, PackedLists } from "./typed-arrays.ts";

export const recordFlags = {
  approved: 1,
  removed: 2,
  picture: 4,
  original: 8,
  structure: 16,
  located: 32,
  dated: 64,
  publicKeys: 128,
} as const;

/** What a record seldom exceeds, on average over a catalogue. */
export const TYPICAL_SIZES = { textBytes: 40, terms: 8 };

/** 0 stands for "no record". */
export const kindNumber = (kind: Kind) => kinds.indexOf(kind) + 1;

/** A byte for each kind's number, set for the chosen ones. */
export function kindMask(chosen: readonly Kind[]): Uint8Array {
  const table = new Uint8Array(kinds.length + 1);
  for (const kind of chosen) table[kindNumber(kind)] = 1;
  return table;
}

/** `Keys` in numbers: texts as `Texts` knows them, and 0 for a day that is open or absent. */
export interface NumericKeys {
  code: number;
  title: number;
  earliest: number;
  latest: number;
  dated: boolean;
  original: boolean;
}

/** Every record's own entry, by record number. Nothing here is inherited, and nothing depends on the day. */
export class IndexColumns {
  /** One more than the highest record number. */
  size = 1;
  kind = new Uint8Array(0);
  marks = new Uint8Array(0);
  parent = new Int32Array(0);
  changedAt = new Uint32Array(0);
  code = new Int32Array(0);
  title = new Int32Array(0);
  earliest = new Int32Array(0);
  latest = new Int32Array(0);
  /** Counts the changes to anything but sort keys. */
  structureVersion = 0;
  readonly texts = new StringPool();
  readonly terms = new TermDictionary();
  readonly ownTerms = new PackedLists();
  readonly physicalImages = new PackedLists();
  /** The physical images that are, or once were, made from this one. */
  readonly copies = new PackedLists();
  readonly publicKeys = new Map<number, NumericKeys>();
  readonly lifts = new Map<number, NonNullable<SearchEntry["lifts"]>>();
  /** For a record, the names, terms and acquisitions that point or once pointed to it: a match is passed on to them. */
  readonly relays = new Map<number, Set<number>>();
  readonly profiles = new Set<number>();
  readonly withdrawals = new Map<number, { sets: string; at: number }>();
  /** The change up to which `withdrawals` has been read. It is no part of a snapshot. */
  withdrawalsSeen = 0;

  kindOf(n: number): Kind | undefined {
    return kinds[(this.kind[n] ?? 0) - 1];
  }

  has(n: number, mark: number): boolean {
    return ((this.marks[n] ?? 0) & mark) !== 0;
  }

  /** Less those that have one of the flags in `except`. */
  termsOf(n: number, except = 0): InternedTerm[] {
    const { starts, ends, values } = this.ownTerms;
    const terms: InternedTerm[] = [];
    for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) {
      const term = this.terms.all[values[at] ?? 0];
      if (term && !(term.flags & except)) terms.push(term);
    }
    return terms;
  }

  keysOf(n: number): NumericKeys {
    return {
      code: this.code[n] ?? 0,
      title: this.title[n] ?? 0,
      earliest: this.earliest[n] ?? 0,
      latest: this.latest[n] ?? 0,
      dated: this.has(n, recordFlags.dated),
      original: this.has(n, recordFlags.original),
    };
  }

  /** Tells whether more has changed than its sort keys, which nothing inherits. */
  put({ n, kind, parent, approved, removed, changedAt, entry }: EntryRow): boolean {
    this.size = Math.max(this.size, n + 1);
    this.ensureCapacity(this.size);
    const flagBits =
      (approved ? recordFlags.approved : 0) |
      (removed ? recordFlags.removed : 0) |
      (entry.structure ? recordFlags.structure : 0) |
      (entry.located ? recordFlags.located : 0) |
      (entry.picture ? recordFlags.picture : 0) |
      (entry.original ? recordFlags.original : 0) |
      (entry.days ? recordFlags.dated : 0) |
      (entry.publicKeys ? recordFlags.publicKeys : 0);
    const structureChanged =
      this.ownTerms.set(
        n,
        entry.terms.map((term) => this.terms.intern(term).id),
      ) ||
      this.parent[n] !== parent ||
      this.marks[n] !== flagBits ||
      this.lifts.get(n)?.join() !== entry.lifts?.join();
    if (structureChanged) this.structureVersion++;

    if (isPhysicalKind(kind)) this.attachImage(n, parent);
    this.kind[n] = kindNumber(kind);
    this.parent[n] = parent;
    this.changedAt[n] = changedAt;
    this.marks[n] = flagBits;
    this.putKeys(n, entry);
    if (isPhysicalKind(kind)) this.registerCopy(n, entry);
    if (kind === "profile") this.profiles.add(n);
    if (entry.lifts) this.lifts.set(n, entry.lifts);
    else this.lifts.delete(n);
    if (isAuthorityKind(kind) || kind === "acquisition") this.registerRelay(n, entry);
    return structureChanged;
  }

  private putKeys(n: number, entry: SearchEntry): void {
    const toNumericKeys = ({ code, title, days, original }: EntryKeys): NumericKeys => ({
      code: this.texts.add(code, this.code[n]),
      title: this.texts.add(title, this.title[n]),
      earliest: days?.[0] ?? 0,
      latest: days?.[1] ?? 0,
      dated: days !== undefined,
      original: original === true,
    });
    const { code, title, earliest, latest } = toNumericKeys(entry);
    this.code[n] = code;
    this.title[n] = title;
    this.earliest[n] = earliest;
    this.latest[n] = latest;
    if (entry.publicKeys) this.publicKeys.set(n, toNumericKeys(entry.publicKeys));
    else this.publicKeys.delete(n);
  }

  private registerRelay(n: number, { terms }: SearchEntry): void {
    for (const [, target, , flags] of terms) {
      if (!(flags & termFlags.searched) || typeof target !== "number") continue;
      this.relays.set(target, (this.relays.get(target) ?? new Set<number>()).add(n));
    }
  }

  /** Before very many are put. Growing by steps would hold each array twice for a while; unused room takes no memory. */
  reserve(records: number): void {
    this.ensureCapacity(records);
    this.texts.bytes = growArray(this.texts.bytes, records * TYPICAL_SIZES.textBytes);
    this.ownTerms.reserve(records, TYPICAL_SIZES.terms);
    this.physicalImages.reserve(records, 1);
  }

  private ensureCapacity(size: number): void {
    if (size <= this.kind.length) return;
    for (const name of ["kind", "marks"] as const) this[name] = growArray(this[name], size);
    for (const name of ["parent", "code", "title", "earliest", "latest"] as const) {
      this[name] = growArray(this[name], size);
    }
    this.changedAt = growArray(this.changedAt, size);
  }

  private registerCopy(image: number, { terms }: SearchEntry): void {
    for (const [, source, , flags] of terms) {
      if (!(flags & termFlags.source) || typeof source !== "number") continue;
      const known = this.copies.get(source);
      if (!known.includes(image)) this.copies.set(source, [...known, image]);
    }
  }

  private attachImage(image: number, item: number): void {
    const from = this.parent[image] ?? 0;
    if (from === item) return;
    if (from)
      this.physicalImages.set(
        from,
        this.physicalImages.get(from).filter((other) => other !== image),
      );
    this.physicalImages.set(
      item,
      [...this.physicalImages.get(item), image].sort((a, b) => a - b),
    );
  }
}
