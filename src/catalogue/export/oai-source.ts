// What an OAI-PMH provider needs: public collections, groupings and items, and those that once were public.

import type { OaiEntry } from "../../formats/oai/entry.ts";
import { type DescribedKind, describedKinds, isDescribedKind } from "../../model/elements/kinds.ts";
import type { PublicView, View } from "../../model/gate/view.ts";
import { isId } from "../../model/records/id.ts";
import { kindMask, kindNumber } from "../../search/columns.ts";
import { createDatestampLookup } from "../../search/datestamps.ts";
import { isWithin } from "../../search/execute-query.ts";
import type { Projection } from "../../search/projection.ts";
import { firstChangeAt } from "../../store/history.ts";
import { recordHeadersBy, recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { publicReader } from "../records/read/reader.ts";
import { withImageLabels } from "../records/read/related-records.ts";

export interface OaiFilter {
  /** The range of datestamps, inclusive at both ends. */
  from?: Date;
  until?: Date;
  /** A set, as the ids of its collection and groupings, outermost first. Its subsets are included. */
  set?: readonly string[];
  /** Only the records that are sets: collections and groupings that are public now. */
  setsOnly?: boolean;
  /** Of the public records, only those that show a picture. */
  withPicture?: boolean;
}

export interface OaiEntryPage {
  entries: OaiEntry[];
  /** What to pass as `after` for the next page; null on the last. It never expires. */
  next: number | null;
}

const isHarvestableKind = kindMask(describedKinds);
const ITEM = kindNumber("item");

const isHarvestable = (view: PublicView): view is PublicView<DescribedKind> => isDescribedKind(view.kind);

/** Returns a test of whether a record's collection allows Europeana. A collection that says nothing allows it. */
export async function loadEuropeanaConsent(catalogue: Catalogue) {
  const collections = await recordsBy(catalogue.store.db, "kind", ["collection"]);
  const declined = new Set(
    collections.flatMap((each) => (each.kind === "collection" && each.document.europeana === false ? [each.id] : [])),
  );
  return ({ ancestors }: View) => !ancestors.some(({ id }) => declined.has(id));
}

export function createOaiSource(catalogue: Catalogue) {
  const { db } = catalogue.store;
  const reader = publicReader(catalogue);
  const withIndex = <Result>(work: (projection: Projection) => Result) =>
    catalogue.index.withWithdrawals(catalogue.today(), work);

  async function buildFilter({ from, until, set, setsOnly, withPicture }: OaiFilter) {
    const setSpec = set?.join(":");
    const headers = await recordHeadersBy(db, "id", set?.filter(isId) ?? []);
    const setPath = set?.map((id) => headers.find((header) => header.id === id)?.n ?? -1) ?? [];
    const earliest = (from?.getTime() ?? 0) / 1000;
    const latest = (until?.getTime() ?? Number.POSITIVE_INFINITY) / 1000;
    return (projection: Projection) => {
      const { columns, visibleKind } = projection;
      const datestampOf = createDatestampLookup(projection);
      const isRealSet = setPath.every((n, depth) =>
        depth === 0 ? columns.kindOf(n) === "collection" : columns.parent[n] === setPath[depth - 1],
      );
      // A withdrawn record stays in the sets that it was in when it was last public.
      const isInSet = (n: number) =>
        visibleKind[n]
          ? isRealSet && isWithin(projection, columns.parent[n] ?? 0, setPath.at(-1) ?? -1)
          : `${columns.withdrawals.get(n)?.sets}:`.startsWith(`${setSpec}:`);
      const { terms } = columns;
      const picture = withPicture && terms.mask(terms.withValue("yes").filter(({ facet }) => facet === "image"));
      const isInDateRange = (seconds: number) => seconds >= earliest && seconds <= latest;
      return (n: number) =>
        isHarvestableKind[columns.kind[n] ?? 0] === 1 &&
        (visibleKind[n] !== 0 || columns.withdrawals.has(n)) &&
        (!setsOnly || (visibleKind[n] !== 0 && visibleKind[n] !== ITEM)) &&
        (!picture || !visibleKind[n] || projection.terms.containsAny(n, picture)) &&
        (!set || isInSet(n)) &&
        (!(from || until) || isInDateRange(datestampOf(n)));
    };
  }

  /** Up to `limit` entries with record numbers from `first` to before `end`. One more is sought, to know of a next page. */
  async function entries(filter: OaiFilter, first: number, end: number, limit: number): Promise<OaiEntryPage> {
    const createPredicate = await buildFilter(filter);
    const found = await withIndex((projection) => {
      const matches = createPredicate(projection);
      const numbers: number[] = [];
      for (let n = first; n < Math.min(end, projection.columns.size) && numbers.length <= limit; n++) {
        if (matches(n)) numbers.push(n);
      }
      const datestampOf = createDatestampLookup(projection);
      return numbers.map((n) => ({
        n,
        at: datestampOf(n),
        sets: projection.columns.withdrawals.get(n)?.sets,
      }));
    });
    const page = found.slice(0, limit);
    const numbers = page.map(({ n }) => n);
    const ids = new Map((await recordHeadersBy(db, "n", numbers)).map(({ n, id }) => [n, id]));
    const views = new Map<string, PublicView<DescribedKind>>();
    for (const view of (await reader.viewsBy("n", numbers)).filter(isHarvestable))
      views.set(view.id, await withImageLabels(reader, view));
    const hasConsent = await loadEuropeanaConsent(catalogue);
    return {
      entries: page.map(({ n, at, sets }) => {
        const id = ids.get(n) ?? "";
        const view = views.get(id) ?? null;
        const ancestorIds = view?.ancestors.flatMap((ancestor) =>
          isDescribedKind(ancestor.kind) ? [ancestor.id] : [],
        );
        return {
          id,
          key: n,
          datestamp: new Date(at * 1000),
          sets: ancestorIds ?? (sets ? sets.split(":") : []),
          view,
          europeana: view !== null && hasConsent(view),
        };
      }),
      next: found.length > limit ? (numbers.at(-1) ?? null) : null,
    };
  }

  return {
    reader,
    now: catalogue.now,

    page: (filter: OaiFilter, after: number, limit: number) =>
      entries(filter, after + 1, Number.POSITIVE_INFINITY, limit),

    async count(filter: OaiFilter): Promise<number> {
      const createPredicate = await buildFilter(filter);
      return withIndex((projection) => {
        const matches = createPredicate(projection);
        let count = 0;
        for (let n = 1; n < projection.columns.size; n++) if (matches(n)) count++;
        return count;
      });
    },

    /** Undefined for a record that has never been public. */
    async entry(id: string): Promise<OaiEntry | undefined> {
      const [header] = await recordHeadersBy(db, "id", [id]);
      return header && (await entries({}, header.n, header.n + 1, 1)).entries[0];
    },

    /** OAI-PMH's earliestDatestamp. */
    earliest: async () => new Date((await firstChangeAt(db)) ?? catalogue.now()),
  };
}

export type OaiSource = ReturnType<typeof createOaiSource>;
