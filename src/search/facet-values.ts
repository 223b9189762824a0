// Computes the terms by which an audience finds and counts a record: its own, its physical images', those that it
// inherits, and derived ones such as its decade.
import { termFlags } from "../model/search/entry.ts";
import { FILLED_FIELD_FACET } from "../model/search/progress.ts";
import { type IndexColumns, kindNumber, recordFlags } from "./columns.ts";
import { progressTermId } from "./progress.ts";
import { type SortKeys, yearOfDay } from "./sort-keys.ts";
import type { InternedTerm } from "./term-dictionary.ts";
import { type VisibilityCache, visibilityFlags } from "./visibility-cache.ts";

const COLLECTION = kindNumber("collection");
const INSTITUTE = kindNumber("institute");
const ITEM = kindNumber("item");

/** The part of a `Projection` that is needed here. */
interface TermSource {
  readonly audience: "public" | "staff";
  readonly columns: IndexColumns;
  readonly visibility: VisibilityCache;
  readonly keys: SortKeys;
  ownTerms(n: number): InternedTerm[];
  isVisible(n: number): boolean;
}

export class FacetValues {
  private readonly columns: IndexColumns;
  private readonly inheritedCache = new Map<number, InternedTerm[]>();

  constructor(private readonly projection: TermSource) {
    this.columns = projection.columns;
  }

  invalidate(n: number): void {
    this.inheritedCache.delete(n);
  }

  /** `images` are the record's physical images that this audience may see. */
  termIdsFor(n: number, images: readonly number[]): number[] {
    const { columns, projection } = this;
    const parent = columns.parent[n] ?? 0;
    const terms = projection.ownTerms(n);
    for (const image of images) {
      // A reproduction's creator, rights and other inheritable values describe the copy, so they do not count for the
      // item.
      const isOriginal = projection.keys.isOriginal(image);
      for (const term of projection.ownTerms(image)) if (isOriginal || !term.inheritedAs) terms.push(term);
    }
    this.addInherited(terms, parent);

    // The parent comes first, because lists are scanned from the front and nearly every staff search filters by it.
    const ids = [columns.terms.baseIdFor("parent", parent)];
    const licence = this.licenceOf(n);
    if (licence) ids.push(columns.terms.baseIdFor("rights", licence));
    for (const term of terms) {
      const id = licence && term.facet === "rights" ? undefined : this.searchableTermId(term);
      if (id !== undefined && !ids.includes(id)) ids.push(id);
    }
    ids.push(columns.terms.baseIdFor("image", this.showsPicture(n, images) ? "yes" : "no"));
    const day = projection.keys.day[n];
    if (day) ids.push(columns.terms.baseIdFor("decade", String(Math.floor(yearOfDay(day) / 10) * 10)));
    if (projection.audience === "staff") {
      ids.push(columns.terms.baseIdFor("status", columns.has(n, recordFlags.approved) ? "approved" : "not approved"));
      const hasChosenLicence = licence !== undefined;
      if (columns.kind[n] === ITEM) ids.push(progressTermId(projection, { n, images, terms, hasChosenLicence }));
    }
    return ids;
  }

  showsPicture(n: number, images: readonly number[]): boolean {
    return this.hasVisiblePicture(n) || images.some((image) => this.hasVisiblePicture(image));
  }

  /** The id under which the term is filtered and counted, or undefined if it serves neither purpose. */
  private searchableTermId({ facet, value, flags, baseId }: InternedTerm): number | undefined {
    if (flags & termFlags.shelf) {
      // A grouping in which a physical image is shelved lists the item as a second parent would.
      return this.projection.isVisible(Number(value)) ? this.columns.terms.baseIdFor("parent", value) : undefined;
    }
    if (facet === FILLED_FIELD_FACET) return undefined;
    return facet || flags & termFlags.searched ? baseId : undefined;
  }

  private hasVisiblePicture(n: number): boolean {
    const { audience, visibility } = this.projection;
    return (
      this.columns.has(n, recordFlags.picture) &&
      !(audience === "public" && visibility.flagsOf(n) & visibilityFlags.imagesHidden)
    );
  }

  /** Appends to `own` the parent's inheritable terms, except for elements in which `own` already has a value. */
  private addInherited(own: InternedTerm[], parent: number): void {
    if (!parent) return;
    const ownCount = own.length;
    for (const term of this.inheritedTerms(parent)) {
      let at = 0;
      while (at < ownCount && own[at]?.inheritedAs !== term.inheritedAs) at++;
      const hasOwnValue = at < ownCount;
      if (!hasOwnValue) own.push(term);
    }
  }

  /** The terms that this record's children inherit. Not cached for items, which are too many. */
  private inheritedTerms(n: number): InternedTerm[] {
    const { columns } = this;
    let inherited = this.inheritedCache.get(n);
    if (!inherited) {
      inherited = this.projection.ownTerms(n).filter((term) => term.inheritedAs);
      if (columns.kind[n] === COLLECTION) inherited.push(columns.terms.intern(["collection", n, "collection", 0]));
      if (columns.kind[n] === INSTITUTE) inherited.push(columns.terms.intern(["institute", n, "institute", 0]));
      this.addInherited(inherited, columns.parent[n] ?? 0);
      if (columns.kind[n] !== ITEM) this.inheritedCache.set(n, inherited);
    }
    return inherited;
  }

  /** Most catalogues have no chosen licence at all, so the walk up the ancestors is usually skipped. */
  private licenceOf(n: number) {
    if (!this.columns.terms.byFacet.has("licence:chosen")) return undefined;
    return chosenLicence(this.columns, n, (each) => this.projection.ownTerms(each));
  }
}

const facetValueIn = (terms: InternedTerm[], facet: string) => terms.find((term) => term.facet === facet)?.value;

function followsDaguerreobase(columns: IndexColumns, collection: number): boolean {
  const profile = facetValueIn(columns.termsOf(collection), "profile:used");
  if (profile === undefined) return false;
  if (profile === "daguerreobase") return true;
  // Otherwise it may be one of the institute's own profiles that extends Daguerreobase.
  return [...columns.profiles].some(
    (n) =>
      columns.parent[n] === columns.parent[collection] &&
      !columns.has(n, recordFlags.removed) &&
      facetValueIn(columns.termsOf(n), "extends:daguerreobase") === profile,
  );
}

/**
 * In a Daguerreobase collection, the licence that the institute chose, or else the item's. This repeats the gate's rule
 * in model/gate/rights.ts, so that the rights facet counts the licence that a record shows.
 */
function chosenLicence(columns: IndexColumns, n: number, ownTerms: (n: number) => InternedTerm[]) {
  let item = 0;
  let collection = n;
  while (collection && columns.kindOf(collection) !== "collection") {
    if (columns.kindOf(collection) === "item") item = collection;
    collection = columns.parent[collection] ?? 0;
  }
  if (!collection || !followsDaguerreobase(columns, collection)) return undefined;
  const choiceOf = (record = 0) => facetValueIn(ownTerms(record), "licence:chosen");
  return choiceOf(columns.parent[collection]) ?? choiceOf(item);
}
