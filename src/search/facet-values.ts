import { termFlags } from "../model/search/entry.ts";
import { type IndexColumns, kindNumber, recordFlags } from "./columns.ts";
import { chosenLicence } from "./licence.ts";
import type { Projection } from "./projection.ts";
import { yearOfDay } from "./sort-keys.ts";
import type { InternedTerm } from "./term-dictionary.ts";
import { visibilityFlags } from "./visibility-cache.ts";

const [COLLECTION, ITEM] = [kindNumber("collection"), kindNumber("item")];

/** Works out the terms by which an audience finds a record: its own, its physical images' and those it inherits. */
export class FacetValues {
  private readonly columns: IndexColumns;
  private readonly inheritedCache = new Map<number, InternedTerm[]>();

  constructor(private readonly projection: Projection) {
    this.columns = projection.columns;
  }

  invalidate(n: number): void {
    this.inheritedCache.delete(n);
  }

  /** `images` are those that the audience gets. */
  termIdsFor(n: number, images: readonly number[]): number[] {
    const { columns, projection } = this;
    const parent = columns.parent[n] ?? 0;
    const terms = projection.ownTerms(n);
    for (const image of images) {
      const isOriginal = projection.keys.isOriginal(image);
      for (const term of projection.ownTerms(image)) if (isOriginal || !term.inheritedAs) terms.push(term);
    }
    this.addInherited(terms, parent);

    // The parent leads, since nearly every search by staff asks for it.
    const ids = [columns.terms.baseIdFor("parent", parent)];
    const licence = this.licenceOf(n);
    if (licence) ids.push(columns.terms.baseIdFor("rights", licence));
    for (const term of terms) {
      const id = licence && term.facet === "rights" ? undefined : this.searchableTermId(term);
      if (id !== undefined && !ids.includes(id)) ids.push(id);
    }
    const hasPicture = this.hasVisiblePicture(n) || images.some((image) => this.hasVisiblePicture(image));
    ids.push(columns.terms.baseIdFor("image", hasPicture ? "yes" : "no"));
    const day = projection.keys.day[n];
    if (day) ids.push(columns.terms.baseIdFor("decade", String(Math.floor(yearOfDay(day) / 10) * 10)));
    if (projection.audience === "staff") {
      ids.push(columns.terms.baseIdFor("status", columns.has(n, recordFlags.approved) ? "approved" : "not approved"));
    }
    return ids;
  }

  private searchableTermId({ facet, value, flags, baseId }: InternedTerm): number | undefined {
    if (!(flags & termFlags.shelf)) return facet || flags & termFlags.searched ? baseId : undefined;
    return this.projection.isVisible(Number(value)) ? this.columns.terms.baseIdFor("parent", value) : undefined;
  }

  private hasVisiblePicture(n: number): boolean {
    const { audience, visibility } = this.projection;
    return (
      this.columns.has(n, recordFlags.picture) &&
      !(audience === "public" && visibility.flagsOf(n) & visibilityFlags.imagesHidden)
    );
  }

  /** Adds to `own`, of what the parent hands down, all that it has no value for. */
  private addInherited(own: InternedTerm[], parent: number): void {
    if (!parent) return;
    const ownCount = own.length;
    for (const term of this.inheritedTerms(parent)) {
      let at = 0;
      while (at < ownCount && own[at]?.inheritedAs !== term.inheritedAs) at++;
      if (at === ownCount) own.push(term);
    }
  }

  private inheritedTerms(n: number): InternedTerm[] {
    const { columns } = this;
    let inherited = this.inheritedCache.get(n);
    if (!inherited) {
      inherited = this.projection.ownTerms(n).filter((term) => term.inheritedAs);
      if (columns.kind[n] === COLLECTION) inherited.push(columns.terms.intern(["collection", n, "collection", 0]));
      this.addInherited(inherited, columns.parent[n] ?? 0);
      if (columns.kind[n] !== ITEM) this.inheritedCache.set(n, inherited);
    }
    return inherited;
  }

  /** Most catalogues hold no choice of licence at all, and are spared the walk. */
  private licenceOf(n: number) {
    if (!this.columns.terms.byFacet.has("licence:chosen")) return undefined;
    return chosenLicence(this.columns, n, (each) => this.projection.ownTerms(each));
  }
}
