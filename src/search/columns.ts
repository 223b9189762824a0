// Every record's own search entry, held in memory as one array per field and indexed by record number. Nothing here is
// inherited, and nothing depends on the audience or the day: projection.ts adds that.
import { isAuthorityKind, isPhysicalKind, type Kind, kinds } from "../model/elements/kinds.ts";
import { type EntryKeys, type SearchEntry, termFlags } from "../model/search/entry.ts";
import type { EntryRow } from "../store/changes.ts";
import { StringPool } from "./string-pool.ts";
import { type InternedTerm, TermDictionary } from "./term-dictionary.ts";
import { growArray, PackedLists } from "./typed-arrays.ts";

/** The bits of `IndexColumns.flags`. Apart from the first two, each stands for a key of `SearchEntry`. */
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

/** Generous averages per record, for reserving room in the arrays. */
export const TYPICAL_SIZES = { textBytes: 40, terms: 8 };

/** 0 stands for "no record". */
export const kindNumber = (kind: Kind) => kinds.indexOf(kind) + 1;

/** A lookup table by kind number: 1 for the chosen kinds, 0 for the others. */
export function kindMask(chosen: readonly Kind[]): Uint8Array {
  const table = new Uint8Array(kinds.length + 1);
  for (const kind of chosen) table[kindNumber(kind)] = 1;
  return table;
}

/** `EntryKeys` as numbers: texts are offsets into the `StringPool`, and an open or absent day is 0. */
export interface NumericKeys {
  code: number;
  title: number;
  earliest: number;
  latest: number;
  dated: boolean;
  original: boolean;
}

export class IndexColumns {
  /** One more than the highest record number. */
  size = 1;
  kind = new Uint8Array(0);
  flags = new Uint8Array(0);
  parent = new Int32Array(0);
  /** In seconds since 1970. */
  changedAt = new Uint32Array(0);
  /** This and the next three are the fields of `NumericKeys`. */
  code = new Int32Array(0);
  title = new Int32Array(0);
  earliest = new Int32Array(0);
  latest = new Int32Array(0);
  /** Goes up whenever a record's terms, parent, flags or restrictions change. */
  structureVersion = 0;
  readonly texts = new StringPool();
  readonly terms = new TermDictionary();
  /** For each record, the ids of its terms in `terms`. */
  readonly ownTerms = new PackedLists();
  /** For each item, the numbers of its physical images. */
  readonly physicalImages = new PackedLists();
  /** For each physical image, its reproductions. Former ones are not removed. */
  readonly copies = new PackedLists();
  /** Only for the records whose sort keys differ for the public. */
  readonly publicKeys = new Map<number, NumericKeys>();
  /** Only for restricted records: the days on which the record, and its images, stop being hidden. */
  readonly restrictionEnds = new Map<number, NonNullable<SearchEntry["lifts"]>>();
  /** For each record, the authorities and acquisitions that link to it. Former links are not removed. */
  readonly linkingRecords = new Map<number, Set<number>>();
  /** The numbers of the profile records. */
  readonly profiles = new Set<number>();
  /** The ISO 639-2 code that each collection and institute gives as the language of its description. */
  readonly statedLanguages = new Map<number, string | undefined>();
  /** The labels of the concepts that are, or once were, used as places. */
  readonly placeLabels = new Map<number, string>();
  /** The records that were once public, with their OAI-PMH sets at the time. */
  readonly withdrawals = new Map<number, { sets: string; at: number }>();
  /** The change up to which `withdrawals` has been read. It is no part of a snapshot. */
  withdrawalsSeen = 0;

  kindOf(n: number): Kind | undefined {
    return kinds[(this.kind[n] ?? 0) - 1];
  }

  has(n: number, flag: number): boolean {
    return ((this.flags[n] ?? 0) & flag) !== 0;
  }

  /** The record's own terms, without those that have any of the `termFlags` in `except`. */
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

  /**
   * Stores a record's entry. Returns whether more than its sort keys changed, in which case others may inherit the
   * change.
   */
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
    const termIds = entry.terms.map((term) => this.terms.intern(term).id);
    const termsChanged = this.ownTerms.set(n, termIds);
    const structureChanged =
      termsChanged ||
      this.parent[n] !== parent ||
      this.flags[n] !== flagBits ||
      this.restrictionEnds.get(n)?.join() !== entry.lifts?.join();
    if (structureChanged) this.structureVersion++;

    if (isPhysicalKind(kind)) this.attachImage(n, parent);
    this.kind[n] = kindNumber(kind);
    this.parent[n] = parent;
    this.changedAt[n] = changedAt;
    this.flags[n] = flagBits;
    this.putKeys(n, entry);
    if (isPhysicalKind(kind)) this.registerCopy(n, entry);
    if (kind === "profile") this.profiles.add(n);
    if (entry.lifts) this.restrictionEnds.set(n, entry.lifts);
    else this.restrictionEnds.delete(n);
    if (isAuthorityKind(kind) || kind === "acquisition") this.registerLinks(n, entry);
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

  private registerLinks(n: number, { terms }: SearchEntry): void {
    for (const [, target, , flags] of terms) {
      if (!(flags & termFlags.searched) || typeof target !== "number") continue;
      this.linkingRecords.set(target, (this.linkingRecords.get(target) ?? new Set<number>()).add(n));
    }
  }

  /**
   * Call before a large load. Growing an array holds two copies for a while, whereas untouched room takes no memory.
   */
  reserve(records: number): void {
    this.ensureCapacity(records);
    this.texts.bytes = growArray(this.texts.bytes, records * TYPICAL_SIZES.textBytes);
    this.ownTerms.reserve(records, TYPICAL_SIZES.terms);
    this.physicalImages.reserve(records, 1);
  }

  private ensureCapacity(size: number): void {
    if (size <= this.kind.length) return;
    for (const name of ["kind", "flags"] as const) this[name] = growArray(this[name], size);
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
    const formerItem = this.parent[image] ?? 0;
    if (formerItem === item) return;
    if (formerItem) {
      const remaining = this.physicalImages.get(formerItem).filter((other) => other !== image);
      this.physicalImages.set(formerItem, remaining);
    }
    const images = [...this.physicalImages.get(item), image].sort((a, b) => a - b);
    this.physicalImages.set(item, images);
  }
}
