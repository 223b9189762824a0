import { authorityKinds, isInternal, kinds, physicalKinds } from "../../model/elements/kinds.ts";
import { termFlags } from "../../model/search/entry.ts";
import { atLeast, Lists, NumberSet } from "./arrays.ts";
import { broaderTerms } from "./broader.ts";
import { type Columns, kindNumber, kindsTable, USUAL } from "./columns.ts";
import type { Hits } from "./hits.ts";
import { Holdings } from "./holdings.ts";
import { Orders } from "./orders.ts";
import { Postings } from "./postings.ts";
import { Recent } from "./recent.ts";
import { SortKeys } from "./sort-keys.ts";
import { bars, type Standing } from "./standing.ts";
import type { KnownTerm } from "./terms.ts";
import { addUsedBy, inPublicUse } from "./use.ts";

export type Audience = "public" | "staff";

const isName = kindsTable(authorityKinds);
const isImage = kindsTable(physicalKinds);
const isNeverPublic = kindsTable(kinds.filter(isInternal));

const DIGITAL_FILE = kindNumber("digital-file");

const MOST_ARRIVALS = 100_000;

/** The catalogue as one audience may search it: items with what they inherit and what their physical images add. */
export class Projection {
  /** The kind's number, or 0 where this audience does not get the record. */
  shown = new Uint8Array(0);
  readonly terms = new Lists();
  readonly keys: SortKeys;
  readonly orders: Orders;
  /** The hits of searches without words, until anything changes. Pages ask for the same branches again and again. */
  readonly recent = new Recent<Hits>(500, 3_000_000);
  /** For as long, how many items use each name of a register. */
  readonly uses = new Map<string, Map<number, number>>();
  /** Records that have changed, or inherit from one that has. An audience that is not searching does no work. */
  readonly pending = new NumberSet();
  namesInUse = new Set<number>();
  /** Physical images are half of all records and seldom searched for, so their keys and terms wait until they are. */
  describesImages = false;
  /** What has come to be shown since `namesInUse` was worked out. Nothing if a name may have gone out of use. */
  private arrivals: number[] | undefined;
  /** The columns as they were at the last catching up. */
  private last = { size: Number.POSITIVE_INFINITY, ties: 0 };
  /** It holds until a name changes or there is a new term. */
  private broader: { terms: number; lists: Lists | undefined } | undefined;
  private readonly postings = new Map<number, Postings>();
  private readonly holdings: Holdings;

  constructor(
    readonly columns: Columns,
    readonly standing: Standing,
    readonly audience: Audience,
  ) {
    this.keys = new SortKeys(columns, audience === "public", (n) => this.hidesFileName(n));
    this.orders = new Orders(this.keys, (n) => this.shown[n] ?? 0);
    this.holdings = new Holdings(this);
  }

  /** The first time, this projects every record. */
  catchUp(): void {
    const isNew = this.shown.length === 0;
    const { size, ties, kind } = this.columns;
    this.shown = atLeast(this.shown, kind.length);
    this.keys.makeRoom();
    if (isNew) this.terms.reserve(kind.length, USUAL.terms);
    if (isNew) for (let n = 1; n < size; n++) this.project(n);
    else if (this.pending.list.length > 0) this.update(this.pending.list);
    this.pending.clear();
    this.last = { size, ties };
  }

  /** Brings `shown` up to date for names, terms and works. It may take a pass over all records, so it waits until asked. */
  revealNames(): void {
    const { columns, arrivals, namesInUse: before } = this;
    if (this.audience === "staff" || arrivals?.length === 0) return;
    if (arrivals) this.update(addUsedBy(columns, arrivals, before));
    else {
      const now = inPublicUse(columns, this.shown);
      this.namesInUse = now;
      this.update([...before, ...now].filter((n) => before.has(n) !== now.has(n)));
    }
    this.arrivals = [];
  }

  /** To be called before records of this kind are searched for. */
  prepareFor(kind: number): void {
    if (isName[kind]) this.revealNames();
    if (!isImage[kind] || this.describesImages) return;
    this.describesImages = true;
    for (let n = 1; n < this.columns.size; n++) if (isImage[this.shown[n] ?? 0]) this.project(n);
  }

  broaderTerms(): Lists | undefined {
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
  ownTerms(n: number): KnownTerm[] {
    return this.columns.termsOf(n, this.audience === "staff" ? 0 : termFlags.staffOnly);
  }

  /** What `shown` is made from. It can be asked of a record that has not been projected yet. */
  gets(n: number): boolean {
    const kind = this.columns.kind[n];
    if (!kind) return false;
    if (this.audience === "staff") return !(this.standing.barsOn(n) & bars.removed);
    if (isName[kind]) return this.namesInUse.has(n);
    return !isNeverPublic[kind] && !(this.standing.barsOn(n) & (bars.removed | bars.draft | bars.hidden));
  }

  /** The gate's rule on the codes of a digital file whose picture is hidden. */
  hidesFileName(n: number): boolean {
    if (this.audience === "staff" || this.columns.kind[n] !== DIGITAL_FILE) return false;
    return (this.standing.barsOn(n) & bars.imagesHidden) !== 0;
  }

  private update(numbers: readonly number[]): void {
    const { columns, shown, last } = this;
    for (const n of numbers) this.holdings.forget(n);
    let touchesHits = false;
    for (const n of numbers) {
      const before = shown[n];
      // A name counts though it is not shown: a filter may lead through it to narrower terms.
      const counted = before !== 0 || (isName[columns.kind[n] ?? 0] && n < last.size);
      this.project(n);
      if (isName[columns.kind[n] ?? 0]) this.broader = undefined;
      // So an import of drafts costs visitors nothing that has been worked out for them.
      if (!counted && !shown[n]) continue;
      touchesHits = true;
      if (!counted && this.arrivals && this.arrivals.length < MOST_ARRIVALS) this.arrivals.push(n);
      else if (shown[n] !== before || columns.ties !== last.ties) this.arrivals = undefined;
    }
    if (!touchesHits) return;
    this.recent.clear();
    this.uses.clear();
  }

  private project(n: number): void {
    const kind = this.columns.kind[n] ?? 0;
    const shown = this.gets(n) ? kind : 0;
    const hasTurned = shown !== this.shown[n];
    this.shown[n] = shown;
    if (hasTurned) this.orders.displace(n, kind);
    if (!shown || (isImage[kind] && !this.describesImages)) return;

    const images = this.columns.physicalImages.get(n).filter((image) => this.gets(image));
    if (this.keys.set(n, images)) this.orders.displace(n, kind);
    const terms = this.holdings.of(n, images);
    if (!this.terms.set(n, terms) && !hasTurned) return;
    const postings = this.postings.get(kind);
    postings?.add(n, terms);
    if (postings?.isOvergrown) this.postings.delete(kind);
  }
}
