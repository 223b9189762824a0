import { type Term, termFlags } from "../../model/search/entry.ts";

export interface KnownTerm {
  id: number;
  facet: string;
  value: string | number;
  inheritedAs: string;
  flags: number;
  /** The id of the same facet and value without the rest, under which it is counted. */
  plain: number;
}

/** Gives each distinct term a small number. */
export class Terms {
  readonly all: KnownTerm[] = [];
  readonly facets = new Set<string>();
  private readonly byValue = new Map<string | number, KnownTerm[]>();

  idOf([facet, value, inheritedAs, flags]: Term): number {
    const known = this.withValue(value).find(
      (term) => term.facet === facet && term.inheritedAs === inheritedAs && term.flags === flags,
    );
    if (known) return known.id;
    const term = { id: this.all.length, facet, value, inheritedAs, flags, plain: this.all.length };
    this.all.push(term);
    this.facets.add(facet);
    this.byValue.set(value, [...this.withValue(value), term]);
    term.plain = this.idOf([facet, value, "", flags & termFlags.searched]);
    return term.id;
  }

  /** For facets that the index works out itself. */
  plainId(facet: string, value: string | number): number {
    return this.idOf([facet, value, "", 0]);
  }

  withValue(value: string | number): readonly KnownTerm[] {
    return this.byValue.get(value) ?? [];
  }

  of(ids: readonly number[]): KnownTerm[] {
    return ids.map((id) => this.all[id]).filter((term) => term !== undefined);
  }

  /** One byte for each term, set for the chosen ones. */
  marks(chosen: Iterable<KnownTerm>): Uint8Array {
    const marks = new Uint8Array(this.all.length);
    for (const term of chosen) marks[term.id] = 1;
    return marks;
  }
}
