import { isAuthority, isPhysical, type Kind, kinds } from "../../model/elements/kinds.ts";
import { type Entry, type Keys, termFlags } from "../../model/search/entry.ts";
import type { EntryRow } from "../../store/changes.ts";
import { atLeast, Lists } from "./arrays.ts";
import { Terms } from "./terms.ts";

export const marks = { approved: 1, removed: 2, picture: 4, original: 8, structure: 16, located: 32 } as const;

/** 0 stands for "no record". */
export const kindNumber = (kind: Kind) => kinds.indexOf(kind) + 1;

/** Every record's own entry, by record number. Nothing here is inherited, and nothing depends on the day. */
export class Columns {
  /** One more than the highest record number. */
  size = 1;
  kind = new Uint8Array(0);
  marks = new Uint8Array(0);
  parent = new Int32Array(0);
  changedAt = new Uint32Array(0);
  readonly code: (string | undefined)[] = [];
  readonly title: (string | undefined)[] = [];
  readonly terms = new Terms();
  readonly ownTerms = new Lists();
  /** Empty for no date, else two bounds with 0 for an open one. */
  readonly days = new Lists();
  readonly physicalImages = new Lists();
  /** The physical images that are, or once were, made from this one. */
  readonly copies = new Lists();
  readonly publicKeys = new Map<number, Keys>();
  readonly lifts = new Map<number, NonNullable<Entry["lifts"]>>();
  /** For a record, the names, terms and acquisitions that point or once pointed to it: a match is passed on to them. */
  readonly relays = new Map<number, Set<number>>();
  readonly profiles = new Set<number>();
  readonly withdrawals = new Map<number, { sets: string; at: number }>();

  kindOf(n: number): Kind | undefined {
    return kinds[(this.kind[n] ?? 0) - 1];
  }

  has(n: number, mark: number): boolean {
    return ((this.marks[n] ?? 0) & mark) !== 0;
  }

  termsOf(n: number) {
    return this.terms.of(this.ownTerms.get(n));
  }

  put({ n, kind, parent, approved, removed, changed_at, entry: json }: EntryRow): void {
    const entry: Entry = JSON.parse(json);
    this.makeRoomFor(n);
    if (isPhysical(kind)) this.attach(n, parent ?? 0);
    this.kind[n] = kindNumber(kind);
    this.parent[n] = parent ?? 0;
    this.changedAt[n] = changed_at;
    this.marks[n] =
      (approved ? marks.approved : 0) |
      (removed ? marks.removed : 0) |
      (entry.structure ? marks.structure : 0) |
      (entry.located ? marks.located : 0) |
      (entry.picture ? marks.picture : 0) |
      (entry.original ? marks.original : 0);
    this.code[n] = entry.code;
    this.title[n] = entry.title;
    this.days.set(n, entry.days?.map((day) => day ?? 0) ?? []);
    this.ownTerms.set(
      n,
      entry.terms.map((term) => this.terms.idOf(term)),
    );
    if (isPhysical(kind)) this.noteAsCopy(n, entry);
    if (kind === "profile") this.profiles.add(n);
    if (entry.publicKeys) this.publicKeys.set(n, entry.publicKeys);
    else this.publicKeys.delete(n);
    if (entry.lifts) this.lifts.set(n, entry.lifts);
    else this.lifts.delete(n);
    if (isAuthority(kind) || kind === "acquisition") this.noteAsRelay(n, entry);
  }

  private noteAsRelay(n: number, { terms }: Entry): void {
    for (const [, target, , flags] of terms) {
      if (!(flags & termFlags.searched) || typeof target !== "number") continue;
      this.relays.set(target, (this.relays.get(target) ?? new Set<number>()).add(n));
    }
  }

  private makeRoomFor(n: number): void {
    this.size = Math.max(this.size, n + 1);
    this.kind = atLeast(this.kind, this.size);
    this.marks = atLeast(this.marks, this.size);
    this.parent = atLeast(this.parent, this.size);
    this.changedAt = atLeast(this.changedAt, this.size);
    // Filling the gap keeps these plain arrays dense, and so fast.
    while (this.code.length < n) this.code.push(undefined);
    while (this.title.length < n) this.title.push(undefined);
  }

  private noteAsCopy(image: number, { terms }: Entry): void {
    for (const [, source, , flags] of terms) {
      if (!(flags & termFlags.source) || typeof source !== "number") continue;
      const known = this.copies.get(source);
      if (!known.includes(image)) this.copies.set(source, [...known, image]);
    }
  }

  private attach(image: number, item: number): void {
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
