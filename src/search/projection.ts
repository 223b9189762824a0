import { authorityKinds, isInternalKind, kinds, physicalKinds } from "../model/elements/kinds.ts";
import { termFlags } from "../model/search/entry.ts";
import { broaderTerms } from "./broader-terms.ts";
import { type IndexColumns, kindMask, kindNumber, TYPICAL_SIZES } from "./columns.ts";
import { FacetValues } from "./facet-values.ts";
import type { Hits } from "./hits.ts";
import { LruCache } from "./lru-cache.ts";
import { Postings } from "./postings.ts";
import { addAuthoritiesUsedBy, publiclyUsedAuthorities } from "./public-authorities.ts";
import { SortKeys } from "./sort-keys.ts";
import { SortOrders } from "./sort-orders.ts";
import type { InternedTerm } from "./term-dictionary.ts";
import { growArray, NumberSet, PackedLists } from "./typed-arrays.ts";
import { type VisibilityCache, visibilityFlags } from "./visibility-cache.ts";

export type Audience = "public" | "staff";

const isAuthorityKind = kindMask(authorityKinds);
const isImage = kindMask(physicalKinds);
const isNeverPublic = kindMask(kinds.filter(isInternalKind));

const DIGITAL_FILE = kindNumber("digital-file");

const MAX_NEWLY_VISIBLE = 100_000;

/** The catalogue as one audience may search it: items with what they inherit and what their physical images add. */
export class Projection {
  /** The kind's number, or 0 where this audience does not get the record. */
  shown = new Uint8Array(0);
  readonly terms = new PackedLists();
  readonly keys: SortKeys;
  readonly orders: SortOrders;
  /** The hits of searches without words, until anything changes. Pages ask for the same branches again and again. */
  readonly hitCache = new LruCache<Hits>(500, 3_000_000);
  /** For as long, how many items use each name of a register. */
  readonly usageCounts = new Map<string, Map<number, number>>();
  /** Records that have changed, or inherit from one that has. An audience that is not searching does no work. */
  readonly pending = new NumberSet();
  namesInUse = new Set<number>();
  /** Physical images are half of all records and seldom searched for, so their keys and terms wait until they are. */
  describesImages = false;
  /** What has come to be shown since `namesInUse` was worked out. Nothing if a name may have gone out of use. */
  private newlyVisible: number[] | undefined;
  /** The columns as they were at the last catching up. */
  private last = { size: Number.POSITIVE_INFINITY, ties: 0 };
  /** It holds until a name changes or there is a new term. */
  private broader: { terms: number; lists: PackedLists | undefined } | undefined;
  private readonly postings = new Map<number, Postings>();
  private readonly facetValues: FacetValues;

  constructor(
    readonly columns: IndexColumns,
    readonly visibility: VisibilityCache,
    readonly audience: Audience,
  ) {
    this.keys = new SortKeys(columns, audience === "public", (n) => this.hidesFileName(n));
    this.orders = new SortOrders(this.keys, (n) => this.shown[n] ?? 0);
    this.facetValues = new FacetValues(this);
  }

  /** The first time, this projects every record. */
  catchUp(): void {
    const isNew = this.shown.length === 0;
    const { size, structureVersion, kind } = this.columns;
    this.shown = growArray(this.shown, kind.length);
    this.keys.ensureCapacity();
    if (isNew) this.terms.reserve(kind.length, TYPICAL_SIZES.terms);
    if (isNew) for (let n = 1; n < size; n++) this.project(n);
    else if (this.pending.list.length > 0) this.update(this.pending.list);
    this.pending.clear();
    this.last = { size, ties: structureVersion };
  }

  /** Brings `shown` up to date for names, terms and works. It may take a pass over all records, so it waits until asked. */
  updatePublicAuthorities(): void {
    const { columns, newlyVisible, namesInUse: before } = this;
    if (this.audience === "staff" || newlyVisible?.length === 0) return;
    if (newlyVisible) this.update(addAuthoritiesUsedBy(columns, newlyVisible, before));
    else {
      const now = publiclyUsedAuthorities(columns, this.shown);
      this.namesInUse = now;
      this.update([...before, ...now].filter((n) => before.has(n) !== now.has(n)));
    }
    this.newlyVisible = [];
  }

  /** To be called before records of this kind are searched for. */
  prepareFor(kind: number): void {
    if (isAuthorityKind[kind]) this.updatePublicAuthorities();
    if (!isImage[kind] || this.describesImages) return;
    this.describesImages = true;
    for (let n = 1; n < this.columns.size; n++) if (isImage[this.shown[n] ?? 0]) this.project(n);
  }

  broaderTerms(): PackedLists | undefined {
    const terms = this.columns.terms.all.length;
    if (this.broader?.terms !== terms) this.broader = { terms, lists: broaderTerms(this) };
    return this.broader.lists;
  }

  postingsOf(kind: number): Postings {
    const postings =
      this.postings.get(kind) ?? new Postings(this.terms, this.columns.terms.all.length, this.shown, kind);
    this.postings.set(kind, postings);
    return postings;
  }

  /** The record's own terms that this audience may know of. */
  ownTerms(n: number): InternedTerm[] {
    return this.columns.termsOf(n, this.audience === "staff" ? 0 : termFlags.staffOnly);
  }

  /** What `shown` is made from. It can be asked of a record that has not been projected yet. */
  isVisible(n: number): boolean {
    const kind = this.columns.kind[n];
    if (!kind) return false;
    if (this.audience === "staff") return !(this.visibility.flagsOf(n) & visibilityFlags.removed);
    if (isAuthorityKind[kind]) return this.namesInUse.has(n);
    return (
      !isNeverPublic[kind] &&
      !(this.visibility.flagsOf(n) & (visibilityFlags.removed | visibilityFlags.draft | visibilityFlags.hidden))
    );
  }

  /** The gate's rule on the codes of a digital file whose picture is hidden. */
  hidesFileName(n: number): boolean {
    if (this.audience === "staff" || this.columns.kind[n] !== DIGITAL_FILE) return false;
    return (this.visibility.flagsOf(n) & visibilityFlags.imagesHidden) !== 0;
  }

  private update(numbers: readonly number[]): void {
    const { columns, shown, last } = this;
    for (const n of numbers) this.facetValues.invalidate(n);
    let affectsResults = false;
    for (const n of numbers) {
      const before = shown[n];
      // A name counts though it is not shown: a filter may lead through it to narrower terms.
      const wasRelevant = before !== 0 || (isAuthorityKind[columns.kind[n] ?? 0] && n < last.size);
      this.project(n);
      if (isAuthorityKind[columns.kind[n] ?? 0]) this.broader = undefined;
      // So an import of drafts costs visitors nothing that has been worked out for them.
      if (!wasRelevant && !shown[n]) continue;
      affectsResults = true;
      if (!wasRelevant && this.newlyVisible && this.newlyVisible.length < MAX_NEWLY_VISIBLE) this.newlyVisible.push(n);
      else if (shown[n] !== before || columns.structureVersion !== last.ties) this.newlyVisible = undefined;
    }
    if (!affectsResults) return;
    this.hitCache.clear();
    this.usageCounts.clear();
  }

  private project(n: number): void {
    const kind = this.columns.kind[n] ?? 0;
    const shown = this.isVisible(n) ? kind : 0;
    const visibilityChanged = shown !== this.shown[n];
    this.shown[n] = shown;
    if (visibilityChanged) this.orders.markStale(n, kind);
    if (!shown || (isImage[kind] && !this.describesImages)) return;

    const images = this.columns.physicalImages.get(n).filter((image) => this.isVisible(image));
    if (this.keys.set(n, images)) this.orders.markStale(n, kind);
    const terms = this.facetValues.termIdsFor(n, images);
    if (!this.terms.set(n, terms) && !visibilityChanged) return;
    const postings = this.postings.get(kind);
    postings?.add(n, terms);
    if (postings?.needsRebuild) this.postings.delete(kind);
  }
}
