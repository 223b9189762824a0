// Proposals that two items are one picture. Scans are compared when they come in; this reads the findings.
import type { Likeness } from "../../images/similarity/likeness.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { addTo } from "../../model/multimap.ts";
import { Refusal } from "../../model/refusal.ts";
import { allLikenesses, dismissalsOf, filesKeeping, putDismissal, sharedOriginals } from "../../store/fingerprints.ts";
import type { Db, Tables } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadLineage } from "../read/graph.ts";
import { requireRecords } from "../read/records.ts";
import type { Authored } from "../write/batch.ts";

interface ScanOfItem {
  item: string;
  file: string;
}

interface Resemblance extends Likeness {
  /** The two have the same bytes. */
  identical: boolean;
}

export interface ProposedMerge extends Resemblance {
  /** The older item. */
  one: ScanOfItem;
  other: ScanOfItem;
}

type Pair = Tables["likenesses"];
type Placed = ScanOfItem & { ancestors: string[] };

const withItself = (sha256: string): Pair => ({ one: sha256, other: sha256, score: 1, inverted: 0, mirrored: 0 });

const resemblance = ({ one, other, score, inverted, mirrored }: Pair): Resemblance => ({
  score,
  inverted: inverted === 1,
  mirrored: mirrored === 1,
  identical: one === other,
});

/** For each original of the pairs, the digital files that keep it and are not in the bin. */
async function scansOf(db: Db, pairs: Pair[]): Promise<(sha256: string) => Placed[]> {
  const files = await filesKeeping(
    db,
    pairs.flatMap(({ one, other }) => [one, other]),
  );
  const lineage = await loadLineage(db, files);
  const found = new Map<string | undefined, Placed[]>();
  for (const file of files) {
    const ancestors = ancestorsOf(file, lineage);
    if (file.parent === null || ancestors.some(({ removed }) => removed)) continue;
    const placed = { item: file.parent, file: file.id, ancestors: ancestors.map(({ id }) => id) };
    const sha256 = file.document.stored?.sha256;
    addTo(found, sha256, placed);
  }
  return (sha256) => found.get(sha256) ?? [];
}

const bare = ({ item, file }: Placed): ScanOfItem => ({ item, file });
/** Pairs of different items, best first. With `within`, at least one of the two stands under that record, or is it. */
export async function proposedMerges({ store }: Catalogue, { within }: { within?: string } = {}) {
  const { db } = store;
  const pairs = [...(await sharedOriginals(db)).map(withItself), ...(await allLikenesses(db))];
  const scans = await scansOf(db, pairs);
  const proposals = new Map<string, ProposedMerge>();
  for (const pair of pairs.sort((a, b) => b.score - a.score)) {
    // Each copy of a file is paired with the first, not with every other: a placeholder may be on thousands of items.
    for (const a of scans(pair.one).slice(0, 1)) {
      for (const b of scans(pair.other)) {
        const [one, other] = a.item < b.item ? [a, b] : [b, a];
        const key = `${one.item} ${other.item}`;
        const isWanted = within === undefined || [a, b].some(({ ancestors }) => ancestors.includes(within));
        if (a.item === b.item || !isWanted || proposals.has(key)) continue;
        proposals.set(key, { one: bare(one), other: bare(other), ...resemblance(pair) });
      }
    }
  }
  const firsts = new Set([...proposals.values()].map(({ one }) => one.item));
  for (const { one, other } of await dismissalsOf(db, [...firsts])) proposals.delete(`${one} ${other}`);
  return [...proposals.values()];
}

/** Notes that two items are different pictures, so that they are not proposed again. */
export async function dismissProposal(catalogue: Catalogue, a: string, b: string, by: Authored = {}): Promise<void> {
  const records = await requireRecords(catalogue, [a, b]);
  if (a === b || records.some(({ kind }) => kind !== "item")) throw new Refusal("Give two different items.");
  const [one, other] = a < b ? [a, b] : [b, a];
  const dismissal = { one, other, author: by.author ?? "unknown", at: catalogue.now().toISOString() };
  await catalogue.store.write((db) => putDismissal(db, dismissal));
}
