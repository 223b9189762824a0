// Gives each distinct term a small id, so that a record's terms can be a list of integers. A term is a facet with a
// value, such as "process" and "daguerreotype", or "creator" and an actor's record number: see `IndexTerm`.
import { addToMultimap } from "../model/multimap.ts";
import { type IndexTerm, termFlags } from "../model/search/entry.ts";

export interface InternedTerm {
  id: number;
  facet: string;
  value: string | number;
  inheritedAs: string;
  flags: number;
  /**
   * The id of this facet and value without `inheritedAs`, and with no flag but `searched`. Projections use only base
   * ids.
   */
  baseId: number;
}

const NONE: readonly InternedTerm[] = [];

export class TermDictionary {
  readonly all: InternedTerm[] = [];
  readonly byFacet = new Map<string, InternedTerm[]>();
  /** Only the ids of `byFacet`, which are faster to loop over when counting. */
  readonly idsByFacet = new Map<string, number[]>();
  private readonly byValue = new Map<string | number, InternedTerm[]>();

  /** All terms as JSON, for the snapshot. Interning them again in this order gives them the same ids. */
  get serialized(): string {
    return JSON.stringify(this.all.map(({ facet, value, inheritedAs, flags }) => [facet, value, inheritedAs, flags]));
  }

  set serialized(json: string) {
    for (const term of JSON.parse(json)) this.intern(term);
  }

  intern([facet, value, inheritedAs, flags]: IndexTerm): InternedTerm {
    for (const term of this.withValue(value)) {
      if (term.facet === facet && term.inheritedAs === inheritedAs && term.flags === flags) return term;
    }
    const term = { id: this.all.length, facet, value, inheritedAs, flags, baseId: this.all.length };
    this.all.push(term);
    addToMultimap(this.byFacet, facet, term);
    addToMultimap(this.idsByFacet, facet, term.id);
    addToMultimap(this.byValue, value, term);
    term.baseId = this.intern([facet, value, "", flags & termFlags.searched]).id;
    return term;
  }

  /** The id of a term that is derived in memory, such as a decade, and is in no stored entry. */
  baseIdFor(facet: string, value: string | number): number {
    return this.intern([facet, value, "", 0]).id;
  }

  withValue(value: string | number): readonly InternedTerm[] {
    return this.byValue.get(value) ?? NONE;
  }

  /** A lookup table by term id: 1 for the chosen terms, 0 for the others. */
  mask(chosen: Iterable<InternedTerm>): Uint8Array {
    const mask = new Uint8Array(this.all.length);
    for (const term of chosen) mask[term.id] = 1;
    return mask;
  }
}
