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

export interface OaiFilter {
  /** Both included. */
  from?: Date;
  until?: Date;
  /** The ids of a set, outermost first. Sets below it count as in it. */
  set?: readonly string[];
  /** Only the records that are sets: collections and groupings that are public now. */
  setsOnly?: boolean;
  /** Of the public records, only those that show a picture. */
  withPicture?: boolean;
}

export interface OaiEntryPage {
  entries: OaiEntry[];
  /** What to pass as `after` for the next page; null on the last. It stays valid for good. */
  next: number | null;
}

const [isHarvestableKind, ITEM] = [kindMask(describedKinds), kindNumber("item")];

const isHarvestable = (view: PublicView): view is PublicView<DescribedKind> => isDescribedKind(view.kind);

/** A test of whether a record's collection lets it go to Europeana. Only a plain "no" keeps it back. */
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
    const path = set?.join(":");
    const heads = await recordHeadersBy(db, "id", set?.filter(isId) ?? []);
    const setPath = set?.map((id) => heads.find((head) => head.id === id)?.n ?? -1) ?? [];
    const [earliest, latest] = [(from?.getTime() ?? 0) / 1000, (until?.getTime() ?? Number.POSITIVE_INFINITY) / 1000];
    return (projection: Projection) => {
      const { columns, shown } = projection;
      const datestampOf = createDatestampLookup(projection);
      const isRealSet = setPath.every((n, depth) =>
        depth === 0 ? columns.kindOf(n) === "collection" : columns.parent[n] === setPath[depth - 1],
      );
      const inSet = (n: number) =>
        shown[n]
          ? isRealSet && isWithin(projection, columns.parent[n] ?? 0, setPath.at(-1) ?? -1)
          : `${columns.withdrawals.get(n)?.sets}:`.startsWith(`${path}:`);
      const { terms } = columns;
      const picture = withPicture && terms.mask(terms.withValue("yes").filter(({ facet }) => facet === "image"));
      const inTime = (seconds: number) => seconds >= earliest && seconds <= latest;
      return (n: number) =>
        isHarvestableKind[columns.kind[n] ?? 0] === 1 &&
        (shown[n] !== 0 || columns.withdrawals.has(n)) &&
        (!setsOnly || (shown[n] !== 0 && shown[n] !== ITEM)) &&
        (!picture || !shown[n] || projection.terms.containsAny(n, picture)) &&
        (!set || inSet(n)) &&
        (!(from || until) || inTime(datestampOf(n)));
    };
  }

  async function entries(range: OaiFilter, first: number, end: number, limit: number): Promise<OaiEntryPage> {
    const test = await buildFilter(range);
    const found = await withIndex((projection) => {
      const passes = test(projection);
      const numbers: number[] = [];
      for (let n = first; n < Math.min(end, projection.columns.size) && numbers.length <= limit; n++) {
        if (passes(n)) numbers.push(n);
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
    const views = new Map((await reader.viewsBy("n", numbers)).filter(isHarvestable).map((view) => [view.id, view]));
    const hasConsent = await loadEuropeanaConsent(catalogue);
    return {
      entries: page.map(({ n, at, sets }) => {
        const id = ids.get(n) ?? "";
        const view = views.get(id) ?? null;
        const above = view?.ancestors.flatMap((ancestor) => (isDescribedKind(ancestor.kind) ? [ancestor.id] : []));
        return {
          id,
          key: n,
          datestamp: new Date(at * 1000),
          sets: above ?? (sets ? sets.split(":") : []),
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

    page: (range: OaiFilter, after: number, limit: number) =>
      entries(range, after + 1, Number.POSITIVE_INFINITY, limit),

    async count(range: OaiFilter): Promise<number> {
      const test = await buildFilter(range);
      return withIndex((projection) => {
        const passes = test(projection);
        let count = 0;
        for (let n = 1; n < projection.columns.size; n++) if (passes(n)) count++;
        return count;
      });
    },

    /** Undefined for a record that has never been public. */
    async entry(id: string): Promise<OaiEntry | undefined> {
      const [head] = await recordHeadersBy(db, "id", [id]);
      return head && (await entries({}, head.n, head.n + 1, 1)).entries[0];
    },

    /** No datestamp is earlier. */
    earliest: async () => new Date((await firstChangeAt(db)) ?? catalogue.now()),
  };
}

export type OaiSource = ReturnType<typeof createOaiSource>;
