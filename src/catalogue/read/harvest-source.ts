// What an OAI-PMH provider needs: public collections, groupings and items, and those that once were public.
import { type DescribedKind, describedKinds, isDescribed } from "../../model/elements/kinds.ts";
import type { PublicView, View } from "../../model/gate/view.ts";
import { isId } from "../../model/records/id.ts";
import { firstChangeAt } from "../../store/history.ts";
import { headsBy, recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { kindNumber, kindsTable } from "../search/columns.ts";
import { datestampsIn } from "../search/datestamps.ts";
import type { Projection } from "../search/projection.ts";
import { liesWithin } from "../search/select.ts";
import { asPublic } from "./reader.ts";

export interface HarvestEntry {
  id: string;
  /** What to pass as `after` to go on from this entry. It stays valid for good. */
  key: number;
  /** To the second. It moves whenever anything that the view is made from changes, or a restriction lifts. */
  datestamp: Date;
  /** The ids of its collection and groupings, outermost first. A collection is in no set. */
  sets: string[];
  /** Null if the record has been withdrawn. */
  view: PublicView<DescribedKind> | null;
  /** False where its collection says that it may not go to Europeana. */
  europeana: boolean;
}

export interface HarvestRange {
  /** Both included. */
  from?: Date;
  until?: Date;
  /** The ids of a set, outermost first. Sets below it count as in it. */
  set?: readonly string[];
  /** Only the records that are sets: collections and groupings that are public now. */
  setsOnly?: boolean;
  /** Of the public records, only those that show a picture. */
  pictured?: boolean;
}

export interface HarvestPage {
  entries: HarvestEntry[];
  /** What to pass as `after` for the next page; null on the last. It stays valid for good. */
  next: number | null;
}

const [harvested, ITEM] = [kindsTable(describedKinds), kindNumber("item")];

const isHarvested = (view: PublicView): view is PublicView<DescribedKind> => isDescribed(view.kind);

/** A test of whether a record's collection lets it go to Europeana. Only a plain "no" keeps it back. */
export async function europeanaConsent(catalogue: Catalogue) {
  const collections = await recordsBy(catalogue.store.db, "kind", ["collection"]);
  const declined = new Set(
    collections.flatMap((each) => (each.kind === "collection" && each.document.europeana === false ? [each.id] : [])),
  );
  return ({ ancestors }: View) => !ancestors.some(({ id }) => declined.has(id));
}

export function harvestSource(catalogue: Catalogue) {
  const { db } = catalogue.store;
  const reader = asPublic(catalogue);
  const onIndex = <Result>(work: (projection: Projection) => Result) =>
    catalogue.index.useWithWithdrawals(catalogue.today(), work);

  async function testFor({ from, until, set, setsOnly, pictured }: HarvestRange) {
    const path = set?.join(":");
    const heads = await headsBy(db, "id", set?.filter(isId) ?? []);
    const line = set?.map((id) => heads.find((head) => head.id === id)?.n ?? -1) ?? [];
    const [earliest, latest] = [(from?.getTime() ?? 0) / 1000, (until?.getTime() ?? Number.POSITIVE_INFINITY) / 1000];
    return (projection: Projection) => {
      const { columns, shown } = projection;
      const datestampOf = datestampsIn(projection);
      const isRealSet = line.every((n, depth) =>
        depth === 0 ? columns.kindOf(n) === "collection" : columns.parent[n] === line[depth - 1],
      );
      const inSet = (n: number) =>
        shown[n]
          ? isRealSet && liesWithin(projection, columns.parent[n] ?? 0, line.at(-1) ?? -1)
          : `${columns.withdrawals.get(n)?.sets}:`.startsWith(`${path}:`);
      const { terms } = columns;
      const picture = pictured && terms.marks(terms.withValue("yes").filter(({ facet }) => facet === "image"));
      const inTime = (seconds: number) => seconds >= earliest && seconds <= latest;
      return (n: number) =>
        harvested[columns.kind[n] ?? 0] === 1 &&
        (shown[n] !== 0 || columns.withdrawals.has(n)) &&
        (!setsOnly || (shown[n] !== 0 && shown[n] !== ITEM)) &&
        (!picture || !shown[n] || projection.terms.holdsAny(n, picture)) &&
        (!set || inSet(n)) &&
        (!(from || until) || inTime(datestampOf(n)));
    };
  }

  async function entries(range: HarvestRange, first: number, end: number, limit: number): Promise<HarvestPage> {
    const test = await testFor(range);
    const found = await onIndex((projection) => {
      const passes = test(projection);
      const numbers: number[] = [];
      for (let n = first; n < Math.min(end, projection.columns.size) && numbers.length <= limit; n++) {
        if (passes(n)) numbers.push(n);
      }
      const datestampOf = datestampsIn(projection);
      return numbers.map((n) => ({
        n,
        at: datestampOf(n),
        sets: projection.columns.withdrawals.get(n)?.sets,
      }));
    });
    const page = found.slice(0, limit);
    const numbers = page.map(({ n }) => n);
    const ids = new Map((await headsBy(db, "n", numbers)).map(({ n, id }) => [n, id]));
    const views = new Map((await reader.viewsBy("n", numbers)).filter(isHarvested).map((view) => [view.id, view]));
    const mayGo = await europeanaConsent(catalogue);
    return {
      entries: page.map(({ n, at, sets }) => {
        const id = ids.get(n) ?? "";
        const view = views.get(id) ?? null;
        const above = view?.ancestors.flatMap((ancestor) => (isDescribed(ancestor.kind) ? [ancestor.id] : []));
        return {
          id,
          key: n,
          datestamp: new Date(at * 1000),
          sets: above ?? (sets ? sets.split(":") : []),
          view,
          europeana: view !== null && mayGo(view),
        };
      }),
      next: found.length > limit ? (numbers.at(-1) ?? null) : null,
    };
  }

  return {
    reader,
    now: catalogue.now,

    page: (range: HarvestRange, after: number, limit: number) =>
      entries(range, after + 1, Number.POSITIVE_INFINITY, limit),

    async count(range: HarvestRange): Promise<number> {
      const test = await testFor(range);
      return onIndex((projection) => {
        const passes = test(projection);
        let count = 0;
        for (let n = 1; n < projection.columns.size; n++) if (passes(n)) count++;
        return count;
      });
    },

    /** Undefined for a record that has never been public. */
    async entry(id: string): Promise<HarvestEntry | undefined> {
      const [head] = await headsBy(db, "id", [id]);
      return head && (await entries({}, head.n, head.n + 1, 1)).entries[0];
    },

    /** No datestamp is earlier. */
    earliest: async () => new Date((await firstChangeAt(db)) ?? catalogue.now()),
  };
}

export type HarvestSource = ReturnType<typeof harvestSource>;
