import { isAuthority, isInternal } from "../../model/elements/kinds.ts";
import { termFlags } from "../../model/search/entry.ts";
import { atLeast, Lists } from "./arrays.ts";
import { type Columns, kindNumber, marks } from "./columns.ts";
import { chosenLicence } from "./licence.ts";
import { Orders } from "./orders.ts";
import { bars, type Standing } from "./standing.ts";
import type { KnownTerm } from "./terms.ts";
import { inPublicUse } from "./use.ts";

export type Audience = "public" | "staff";

/** "before 1900" and "after 1900" are found by searches that reach this close to the year. */
const OPEN_END_YEARS = 10;

export const yearOfDay = (day: number) => Math.floor(day / 10_000);

const [COLLECTION, PHOTOGRAPH] = [kindNumber("collection"), kindNumber("photograph")];

/** The catalogue as one audience may search it: items with what they inherit and what their physical images add. */
export class Projection {
  /** The kind's number, or 0 where this audience does not get the record. */
  shown = new Uint8Array(0);
  /** The first day of its date, or the last where there is no first; 0 for undated. */
  sortDay = new Int32Array(0);
  fromYear = new Int32Array(0);
  toYear = new Int32Array(0);
  readonly code: (string | undefined)[] = [];
  readonly terms = new Lists();
  readonly orders = new Orders(this);
  private readonly barring: number;
  private readonly bequests = new Map<number, KnownTerm[]>();
  private namesInUse = new Set<number>();
  private namesAreCurrent = false;

  constructor(
    readonly columns: Columns,
    readonly standing: Standing,
    readonly audience: Audience,
  ) {
    this.barring = audience === "staff" ? bars.removed : bars.removed | bars.draft | bars.hidden;
    this.makeRoom();
    for (let n = 1; n < columns.size; n++) this.project(n);
  }

  update(numbers: ReadonlySet<number>): void {
    this.makeRoom();
    for (const n of numbers) this.bequests.delete(n);
    for (const n of numbers) this.project(n);
    this.orders.update(numbers);
    this.namesAreCurrent = false;
  }

  /** Brings `shown` up to date for names, terms and works. It takes a pass over all records, so it waits until asked. */
  revealNames(): void {
    if (this.audience === "staff" || this.namesAreCurrent) return;
    const [before, now] = [this.namesInUse, inPublicUse(this.columns, this.shown)];
    this.namesInUse = now;
    this.update(new Set([...before, ...now].filter((n) => before.has(n) !== now.has(n))));
    this.namesAreCurrent = true;
  }

  titleOf(n: number): string | undefined {
    const keys = this.publicKeysOf(n);
    return keys ? keys.title : this.columns.title[n];
  }

  private publicKeysOf(n: number) {
    return this.audience === "public" ? this.columns.publicKeys.get(n) : undefined;
  }

  private codeOf(n: number): string | undefined {
    const keys = this.publicKeysOf(n);
    return keys ? keys.code : this.columns.code[n];
  }

  private daysOf(n: number): number[] {
    const keys = this.publicKeysOf(n);
    return keys ? (keys.days?.map((day) => day ?? 0) ?? []) : this.columns.days.get(n);
  }

  private isOriginal(n: number): boolean {
    const keys = this.publicKeysOf(n);
    return keys ? keys.original === true : this.columns.has(n, marks.original);
  }

  /** The record's own terms that this audience may know of. */
  ownTerms(n: number): KnownTerm[] {
    const terms = this.columns.termsOf(n);
    return this.audience === "staff" ? terms : terms.filter((term) => !(term.flags & termFlags.staffOnly));
  }

  private makeRoom(): void {
    const { size } = this.columns;
    this.shown = atLeast(this.shown, size);
    this.sortDay = atLeast(this.sortDay, size);
    this.fromYear = atLeast(this.fromYear, size);
    this.toYear = atLeast(this.toYear, size);
    while (this.code.length < size) this.code.push(undefined);
  }

  private isShown(n: number): boolean {
    const kind = this.columns.kindOf(n);
    if (!kind || (this.audience === "public" && isInternal(kind))) return false;
    if (this.audience === "public" && isAuthority(kind)) return this.namesInUse.has(n);
    return !(this.standing.barsOn(n) & this.barring);
  }

  private showsPicture(n: number): boolean {
    const barred = this.audience === "public" && this.standing.barsOn(n) & bars.imagesHidden;
    return this.columns.has(n, marks.picture) && !barred;
  }

  /** `own`, and of what the parent hands down all that `own` has no value for. */
  private withInherited(own: KnownTerm[], parent: number): KnownTerm[] {
    if (!parent) return own;
    const handedDown = this.bequestOf(parent).filter(
      (term) => !own.some((mine) => mine.inheritedAs === term.inheritedAs),
    );
    return own.concat(handedDown);
  }

  private bequestOf(n: number): KnownTerm[] {
    const { columns } = this;
    let bequest = this.bequests.get(n);
    if (!bequest) {
      const own = this.ownTerms(n).filter((term) => term.inheritedAs);
      if (columns.kind[n] === COLLECTION) {
        own.push(...columns.terms.of([columns.terms.idOf(["collection", n, "collection", 0])]));
      }
      bequest = this.withInherited(own, columns.parent[n] ?? 0);
      if (columns.kindOf(n) !== "item") this.bequests.set(n, bequest);
    }
    return bequest;
  }

  private project(n: number): void {
    const { columns } = this;
    this.shown[n] = this.isShown(n) ? (columns.kind[n] ?? 0) : 0;
    if (!this.shown[n]) return;

    const images = columns.physicalImages
      .get(n)
      .filter((image) => this.isShown(image))
      .sort((a, b) => Number(columns.kind[b] === PHOTOGRAPH) - Number(columns.kind[a] === PHOTOGRAPH));
    const originals = images.filter((image) => this.isOriginal(image));
    this.code[n] = [n, ...images].map((each) => this.codeOf(each)).find(Boolean);
    this.date(n, [n, ...originals].map((each) => this.daysOf(each)).find((days) => days.length > 0) ?? []);

    const own = this.ownTerms(n);
    for (const image of images) {
      own.push(...this.ownTerms(image).filter((term) => !term.inheritedAs || originals.includes(image)));
    }
    const ids = new Set<number>();
    const licence = this.licenceOf(n);
    if (licence) ids.add(columns.terms.plainId("rights", licence));
    for (const term of this.withInherited(own, columns.parent[n] ?? 0)) {
      if (licence && term.facet === "rights") continue;
      if (term.flags & termFlags.shelf) {
        if (this.isShown(Number(term.value))) ids.add(columns.terms.plainId("parent", term.value));
      } else if (term.facet || term.flags & termFlags.searched) ids.add(term.plain);
    }
    for (const [facet, value] of this.derivedFacets(n, images)) ids.add(columns.terms.plainId(facet, value));
    this.terms.set(n, [...ids]);
  }

  /** Most catalogues hold no choice of licence at all, and are spared the walk. */
  private licenceOf(n: number) {
    if (!this.columns.terms.facets.has("licence:chosen")) return undefined;
    return chosenLicence(this.columns, n, (each) => this.ownTerms(each));
  }

  private date(n: number, [earliest = 0, latest = 0]: number[]): void {
    this.sortDay[n] = earliest || latest;
    this.fromYear[n] = earliest ? yearOfDay(earliest) : yearOfDay(latest) - OPEN_END_YEARS;
    this.toYear[n] = latest ? yearOfDay(latest) : yearOfDay(earliest) + OPEN_END_YEARS;
  }

  private derivedFacets(n: number, images: number[]): [string, string | number][] {
    const day = this.sortDay[n] ?? 0;
    const facets: [string, string | number][] = [
      ["parent", this.columns.parent[n] ?? 0],
      ["image", [n, ...images].some((each) => this.showsPicture(each)) ? "yes" : "no"],
    ];
    if (day) facets.push(["decade", String(Math.floor(yearOfDay(day) / 10) * 10)]);
    if (this.audience === "staff")
      facets.push(["status", this.columns.has(n, marks.approved) ? "approved" : "not approved"]);
    return facets;
  }
}
