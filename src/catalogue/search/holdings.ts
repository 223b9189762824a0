import { termFlags } from "../../model/search/entry.ts";
import { type Columns, kindNumber, marks } from "./columns.ts";
import { chosenLicence } from "./licence.ts";
import type { Projection } from "./projection.ts";
import { yearOfDay } from "./sort-keys.ts";
import { bars } from "./standing.ts";
import type { KnownTerm } from "./terms.ts";

const [COLLECTION, ITEM] = [kindNumber("collection"), kindNumber("item")];

/** Works out the terms by which an audience finds a record: its own, its physical images' and those it inherits. */
export class Holdings {
  private readonly columns: Columns;
  private readonly bequests = new Map<number, KnownTerm[]>();

  constructor(private readonly projection: Projection) {
    this.columns = projection.columns;
  }

  forget(n: number): void {
    this.bequests.delete(n);
  }

  /** `images` are those that the audience gets. */
  of(n: number, images: readonly number[]): number[] {
    const { columns, projection } = this;
    const parent = columns.parent[n] ?? 0;
    const held = projection.ownTerms(n);
    for (const image of images) {
      const isOriginal = projection.keys.isOriginal(image);
      for (const term of projection.ownTerms(image)) if (isOriginal || !term.inheritedAs) held.push(term);
    }
    this.inherit(held, parent);

    // The parent leads, since nearly every search by staff asks for it.
    const ids = [columns.terms.plainId("parent", parent)];
    const licence = this.licenceOf(n);
    if (licence) ids.push(columns.terms.plainId("rights", licence));
    for (const term of held) {
      const id = licence && term.facet === "rights" ? undefined : this.foundAs(term);
      if (id !== undefined && !ids.includes(id)) ids.push(id);
    }
    const hasPicture = this.showsPicture(n) || images.some((image) => this.showsPicture(image));
    ids.push(columns.terms.plainId("image", hasPicture ? "yes" : "no"));
    const day = projection.keys.day[n];
    if (day) ids.push(columns.terms.plainId("decade", String(Math.floor(yearOfDay(day) / 10) * 10)));
    if (projection.audience === "staff") {
      ids.push(columns.terms.plainId("status", columns.has(n, marks.approved) ? "approved" : "not approved"));
    }
    return ids;
  }

  private foundAs({ facet, value, flags, plain }: KnownTerm): number | undefined {
    if (!(flags & termFlags.shelf)) return facet || flags & termFlags.searched ? plain : undefined;
    return this.projection.gets(Number(value)) ? this.columns.terms.plainId("parent", value) : undefined;
  }

  private showsPicture(n: number): boolean {
    const { audience, standing } = this.projection;
    return this.columns.has(n, marks.picture) && !(audience === "public" && standing.barsOn(n) & bars.imagesHidden);
  }

  /** Adds to `own`, of what the parent hands down, all that it has no value for. */
  private inherit(own: KnownTerm[], parent: number): void {
    if (!parent) return;
    const stated = own.length;
    for (const term of this.bequestOf(parent)) {
      let at = 0;
      while (at < stated && own[at]?.inheritedAs !== term.inheritedAs) at++;
      if (at === stated) own.push(term);
    }
  }

  private bequestOf(n: number): KnownTerm[] {
    const { columns } = this;
    let bequest = this.bequests.get(n);
    if (!bequest) {
      bequest = this.projection.ownTerms(n).filter((term) => term.inheritedAs);
      if (columns.kind[n] === COLLECTION) bequest.push(columns.terms.known(["collection", n, "collection", 0]));
      this.inherit(bequest, columns.parent[n] ?? 0);
      if (columns.kind[n] !== ITEM) this.bequests.set(n, bequest);
    }
    return bequest;
  }

  /** Most catalogues hold no choice of licence at all, and are spared the walk. */
  private licenceOf(n: number) {
    if (!this.columns.terms.byFacet.has("licence:chosen")) return undefined;
    return chosenLicence(this.columns, n, (each) => this.projection.ownTerms(each));
  }
}
