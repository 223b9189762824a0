// A record's search entry marks what its profile withholds and which of its names are closed. So a write that
// changes either of those indexes the records concerned again, before it commits.
import { isDescribed } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { disclosureOf, isClosed, withheldFrom } from "../../model/gate/withholding.ts";
import { profileInForce } from "../../model/profiles/in-force.ts";
import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { same } from "../../model/records/validate.ts";
import { chunksOf } from "../../store/chunks.ts";
import { type Indexing, reindex, touch } from "../../store/put.ts";
import {
  childNumbers,
  childrenOfKind,
  type Head,
  headsBy,
  linksTo,
  recordsBy,
  type Stored,
} from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { contextOf, profileRecords } from "../read/context.ts";

/** `heads` are the stored records that these stand under or point to. */
export async function indexingOf(
  db: Db,
  records: readonly Stored[],
  heads: readonly Head[],
  at: Date,
): Promise<Indexing> {
  const numbers = new Map([...heads, ...records].map(({ id, n }) => [id, n]));
  const actors = await recordsBy(
    db,
    "n",
    heads.flatMap(({ kind, n }) => (kind === "actor" ? [n] : [])),
  );
  const closed = new Set([...actors, ...records].filter(isClosed).map(({ id }) => id));
  const context = (await profileRecords(db, records)).length > 0 ? await contextOf(db, records) : undefined;
  return {
    at,
    numberOf(id) {
      const n = numbers.get(id);
      if (n === undefined) throw new Error(`Record ${id} was not checked.`);
      return n;
    },
    withheldFrom: (record) =>
      withheldFrom(record, context && profileInForce(record, context).own, (id) => closed.has(id)),
  };
}

async function indexAgain(db: Db, numbers: Iterable<number>, at: Date): Promise<void> {
  for (const chunk of chunksOf([...numbers])) {
    const records = await recordsBy(db, "n", chunk);
    const ties = records.flatMap(({ kind, document, parent }) => [
      ...linksOf(kind, document).map(({ value }) => value),
      ...(parent === null ? [] : [parent]),
    ]);
    await reindex(db, records, await indexingOf(db, records, await headsBy(db, "id", [...new Set(ties)]), at));
  }
}

async function withDescendants(db: Db, tops: number[]): Promise<Set<number>> {
  const all = new Set(tops);
  for (let edge = tops; edge.length > 0; ) {
    edge = await childNumbers(db, edge);
    for (const n of edge) all.add(n);
  }
  return all;
}

const profileNamedBy = (record: CatalogueRecord) =>
  record.kind === "collection" ? record.document.profile : undefined;

/** The records, as they stand, whose branch may come under another profile or a changed one. */
async function branchesAtStake(db: Db, changes: readonly Change[], before: Map<string, Stored>): Promise<Stored[]> {
  const tops: Stored[] = [];
  for (const change of changes) {
    const old = before.get(change.id);
    if (change.kind === "profile") {
      for (const institute of new Set([change.parent, old?.parent])) {
        if (institute) tops.push(...(await childrenOfKind(db, institute, "collection")));
      }
    } else if (old && isDescribed(old.kind)) {
      if (old.parent !== change.parent || profileNamedBy(old) !== profileNamedBy(change)) tops.push(old);
    }
  }
  return tops;
}

/** To be called before the changes are written. It gives what is to be done after. */
export async function planIndexing(db: Db, changes: readonly Change[], before: Map<string, Stored>) {
  const tops = await branchesAtStake(db, changes, before);
  const [was, willBe] = tops.length > 0 ? [await contextOf(db, tops), await contextOf(db, [...tops, ...changes])] : [];
  const [branches, restyled]: [number[], string[]] = [[], []];
  for (const top of tops) {
    const old = was && profileInForce(top, was).own;
    const fresh = willBe && profileInForce(willBe.get(top.id) ?? top, willBe).own;
    if (!same(disclosureOf(old), disclosureOf(fresh))) branches.push(top.n);
    // Another crosswalk changes what is harvested, so the datestamps must move.
    else if (old?.extends !== fresh?.extends || old?.crosswalk !== fresh?.crosswalk) restyled.push(top.id);
  }
  const actors = changes.flatMap((change) => {
    const old = before.get(change.id);
    return old && isClosed(old) !== isClosed(change) ? [old.n] : [];
  });

  return async (at: Date) => {
    const stale = await withDescendants(db, branches);
    for (const { source } of await linksTo(db, actors)) stale.add(source);
    await indexAgain(db, stale, at);
    await touch(db, restyled, at);
  };
}
