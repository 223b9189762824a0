import { addToMultimap } from "../model/multimap.ts";
import { type IndexTerm, termFlags } from "../model/search/entry.ts";

export interface InternedTerm {
  id: number;
  facet: string;
  value: string | number;
  inheritedAs: string;
  flags: number;
  /** The id of the same facet and value without the rest, under which it is counted. */
  baseId: number;
}

const NONE: readonly InternedTerm[] = [];

/** Gives each distinct term a small number. */
export class TermDictionary {
  readonly all: InternedTerm[] = [];
  readonly byFacet = new Map<string, InternedTerm[]>();
  /** The same in numbers, for a loop that seldom needs more. */
  readonly idsByFacet = new Map<string, number[]>();
  private readonly byValue = new Map<string | number, InternedTerm[]>();

  /** As a snapshot keeps them. Entered again in this order, they get the same numbers. */
  get listed(): string {
    return JSON.stringify(this.all.map(({ facet, value, inheritedAs, flags }) => [facet, value, inheritedAs, flags]));
  }

  set listed(json: string) {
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

  /** For facets that the index works out itself. */
  baseIdFor(facet: string, value: string | number): number {
    return this.intern([facet, value, "", 0]).id;
  }

  withValue(value: string | number): readonly InternedTerm[] {
    return this.byValue.get(value) ?? NONE;
  }

  /** One byte for each term, set for the chosen ones. */
  mask(chosen: Iterable<InternedTerm>): Uint8Array {
    const mask = new Uint8Array(this.all.length);
    for (const term of chosen) mask[term.id] = 1;
    return mask;
  }
}
