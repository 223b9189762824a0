import { addTo } from "../../model/multimap.ts";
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

const NONE: readonly KnownTerm[] = [];

/** Gives each distinct term a small number. */
export class Terms {
  readonly all: KnownTerm[] = [];
  readonly byFacet = new Map<string, KnownTerm[]>();
  /** The same in numbers, for a loop that seldom needs more. */
  readonly idsByFacet = new Map<string, number[]>();
  private readonly byValue = new Map<string | number, KnownTerm[]>();

  /** As a snapshot keeps them. Entered again in this order, they get the same numbers. */
  get listed(): string {
    return JSON.stringify(this.all.map(({ facet, value, inheritedAs, flags }) => [facet, value, inheritedAs, flags]));
  }

  set listed(json: string) {
    for (const term of JSON.parse(json)) this.known(term);
  }

  known([facet, value, inheritedAs, flags]: Term): KnownTerm {
    for (const term of this.withValue(value)) {
      if (term.facet === facet && term.inheritedAs === inheritedAs && term.flags === flags) return term;
    }
    const term = { id: this.all.length, facet, value, inheritedAs, flags, plain: this.all.length };
    this.all.push(term);
    addTo(this.byFacet, facet, term);
    addTo(this.idsByFacet, facet, term.id);
    addTo(this.byValue, value, term);
    term.plain = this.known([facet, value, "", flags & termFlags.searched]).id;
    return term;
  }

  /** For facets that the index works out itself. */
  plainId(facet: string, value: string | number): number {
    return this.known([facet, value, "", 0]).id;
  }

  withValue(value: string | number): readonly KnownTerm[] {
    return this.byValue.get(value) ?? NONE;
  }

  /** One byte for each term, set for the chosen ones. */
  marks(chosen: Iterable<KnownTerm>): Uint8Array {
    const marks = new Uint8Array(this.all.length);
    for (const term of chosen) marks[term.id] = 1;
    return marks;
  }
}
