import { setImmediate } from "node:timers/promises";
import type { displaySizes } from "../../images/display.ts";
import { describedKinds, isAuthority } from "../../model/elements/kinds.ts";
import { gateOver } from "../../model/gate/gate.ts";
import type { PublicView, StaffView, View } from "../../model/gate/view.ts";
import { tokens } from "../../model/search/fold.ts";
import { chunksOf } from "../../store/chunks.ts";
import { headsBy, recordsBy, recordsToView, type Stored } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { countFacets, type Facets, labelFacets } from "../search/facets.ts";
import type { Hits } from "../search/hits.ts";
import type { Audience, Projection } from "../search/projection.ts";
import { type RegisterQuery, registerOf } from "../search/register.ts";
import { type Lookup, type Query, selectionFor } from "../search/request.ts";
import { select } from "../search/select.ts";
import { sampleOfTitles } from "../search/titles.ts";
import { loadGraph } from "./graph.ts";
import { respelt } from "./respelling.ts";

export interface Page {
  offset?: number;
  /** Default: 20. */
  limit?: number;
  /** How many values of each facet; 0 for no facets. Default: 20. */
  facetLimit?: number;
}

export interface SearchResult<Hit> {
  total: number;
  hits: Hit[];
  facets: Facets;
}

export type DisplaySize = keyof typeof displaySizes;

/** More would outlive a minor garbage collection, and cost more each. */
export const VIEWS_AT_ONCE = 100;

type Gate = ReturnType<typeof gateOver>;

/** Everything that one audience can read. It hands out views and nothing else of a record. */
export class Reader<Seen extends View> {
  readonly #catalogue: Catalogue;
  readonly #see: (gate: Gate, record: Stored) => Seen | undefined;

  constructor(
    catalogue: Catalogue,
    readonly audience: Audience,
    see: (gate: Gate, record: Stored) => Seen | undefined,
  ) {
    this.#catalogue = catalogue;
    this.#see = see;
  }

  async view(id: string): Promise<Seen | undefined> {
    return (await this.views([id]))[0];
  }

  /** The record that took the place of a merged one, through any number of merges, if this audience gets it. */
  async successorOf(id: string): Promise<Seen | undefined> {
    const passed = new Set([id]);
    for (const at of passed) {
      const [record] = await recordsBy(this.#catalogue.store.db, "id", [at]);
      const next = record && "mergedInto" in record.document ? record.document.mergedInto : undefined;
      if (next === undefined) return at === id ? undefined : this.view(at);
      passed.add(next);
    }
    return undefined;
  }

  /** In the order asked for, less those that this audience does not get. */
  views(ids: readonly string[]): Promise<Seen[]> {
    return this.viewsBy("id", ids);
  }

  /** `language` is the one in which facets name their terms. Default: the catalogue's own words. */
  async search(
    query: Query = {},
    { offset = 0, limit = 20, facetLimit = 20, language }: Page & { language?: string } = {},
  ): Promise<SearchResult<Seen>> {
    const { total, page, counts } = await this.#find(query, (hits, projection) => ({
      total: hits.length,
      page: limit > 0 ? [...hits.first(query, offset + limit).subarray(offset)] : [],
      counts: facetLimit > 0 ? countFacets(projection, hits, facetLimit) : new Map(),
    }));
    return {
      total,
      hits: await this.viewsBy("n", page),
      facets: await labelFacets(this.#catalogue, counts, this.audience, language),
    };
  }

  /** Another spelling of the query's text, made only of words by which this audience finds something. */
  didYouMean(query: Query): Promise<string | undefined> {
    const count = async (trial: Query) => (await this.search(trial, { limit: 0, facetLimit: 0 })).total;
    return respelt(this.#catalogue.index.vocabulary, query, count);
  }

  /** Where a record stands among the hits, counted from 1, and the hits on either side of it. */
  async placeOf(id: string, query: Query) {
    const [head] = await headsBy(this.#catalogue.store.db, "id", [id]);
    const numbers = await this.#find(query, (hits) => hits.first(query));
    const at = head ? numbers.indexOf(head.n) : -1;
    if (at < 0) return undefined;
    const viewAt = async (place: number) =>
      (await this.viewsBy("n", place < 0 ? [] : [...numbers.subarray(place, place + 1)]))[0];
    return { place: at + 1, total: numbers.length, previous: await viewAt(at - 1), next: await viewAt(at + 1) };
  }

  /** The names, terms or works in use, each with its number of items. */
  async register(query: RegisterQuery, { offset = 0, limit = 20 }: Page = {}) {
    const { store, index } = this.#catalogue;
    const { entries, initials } = await index.use(this.audience, this.#catalogue.today(), (projection) =>
      registerOf(projection, query),
    );
    const counts = new Map(entries.slice(offset, offset + limit).map(({ n, items }) => [n, items]));
    const numbers = new Map((await headsBy(store.db, "n", [...counts.keys()])).map(({ id, n }) => [id, n]));
    const views = await this.viewsBy("n", [...counts.keys()]);
    const listed = views.map((view) => ({ view, items: counts.get(numbers.get(view.id) ?? 0) ?? 0 }));
    return { total: entries.length, initials, entries: listed };
  }

  /** Every hit, a hundred in memory at a time. */
  async *all(query: Query = {}): AsyncGenerator<Seen> {
    for (const numbers of chunksOf(await this.numbers(query), VIEWS_AT_ONCE)) {
      yield* await this.viewsBy("n", numbers);
      // SQLite answers without waiting, so nothing else would let a server's other requests in.
      await setImmediate();
    }
  }

  /** A few collections, groupings and items whose titles hold the words typed, the last of which may go on. */
  async someTitled(typed: string, limit: number): Promise<Seen[]> {
    const words = tokens(typed);
    const sample = await this.#catalogue.index.use(this.audience, this.#catalogue.today(), (projection) =>
      sampleOfTitles(projection, words, limit),
    );
    if (sample) return this.viewsBy("n", sample);
    const fields = [{ field: "title", text: `${words.join(" ")}*` }] as const;
    return (await this.search({ fields, kinds: describedKinds }, { limit, facetLimit: 0 })).hits;
  }

  /** @internal The record numbers of every hit, in order. */
  numbers(query: Query): Promise<number[]> {
    return this.#find(query, (hits) => Array.from(hits.first(query)));
  }

  async #find<Result>(query: Query, take: (hits: Hits, projection: Projection) => Result): Promise<Result> {
    const { store, index } = this.#catalogue;
    const wanted = await selectionFor(store.db, query, (clause) => this.rowsMatching(clause));
    const selection = { ...wanted, except: await this.excludedFrom(query) };
    return index.use(this.audience, this.#catalogue.today(), (projection) =>
      take(select(projection, selection), projection),
    );
  }

  /** The numbers of the records that this reader never finds, though its audience does. */
  protected async excludedFrom(_query: Query): Promise<number[]> {
    return [];
  }

  protected rowsMatching(clause: Lookup): Promise<Uint32Array> {
    return this.#catalogue.index.rowsMatching(clause);
  }

  /** @internal */
  async viewsBy<Key extends "n" | "id">(key: Key, values: readonly Stored[Key][]): Promise<Seen[]> {
    if (values.length === 0) return [];
    const { db } = this.#catalogue.store;
    const records = await recordsToView(db, key, values);
    const graph = await loadGraph(db, records, this.#catalogue.shared);
    const gate = gateOver(graph, this.#catalogue.today(), await this.#inPublicUse(records));
    const views = new Map<string | number, Seen | undefined>(
      records.map((record) => [record[key], this.#see(gate, record)]),
    );
    return values.map((value) => views.get(value)).filter((view) => view !== undefined);
  }

  async #inPublicUse(records: readonly Stored[]): Promise<Set<string>> {
    const names = records.filter(({ kind }) => isAuthority(kind));
    if (names.length === 0) return new Set();
    return this.#catalogue.index.use("public", this.#catalogue.today(), (projection) => {
      projection.revealNames();
      return new Set(names.filter(({ n }) => projection.shown[n]).map(({ id }) => id));
    });
  }
}

export type PublicReader = Reader<PublicView>;
export type StaffReader = Reader<StaffView>;

export const asPublic = (catalogue: Catalogue): PublicReader =>
  new Reader(catalogue, "public", (gate, record) => gate.publicView(record));

export const asStaff = (catalogue: Catalogue): StaffReader =>
  new Reader(catalogue, "staff", (gate, record) => gate.staffView(record));
