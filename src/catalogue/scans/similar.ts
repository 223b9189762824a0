// Proposals that two items are one picture. Scans are compared when they come in; this reads the findings.

import type { Similarity } from "../../images/similarity/compare.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import {
  allSimilarPairs,
  digitalFilesByChecksum,
  dismissalsOf,
  putDismissal,
  sharedOriginals,
} from "../../store/fingerprints.ts";
import type { Db, Tables } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { requireRecords } from "../records/read/records.ts";
import type { AuthorOptions } from "../records/write/batch.ts";

interface ScanOfItem {
  item: string;
  file: string;
}

interface ScanSimilarity extends Similarity {
  /** The two have the same bytes. */
  identical: boolean;
}

export interface ProposedMerge extends ScanSimilarity {
  /** The older item. */
  one: ScanOfItem;
  other: ScanOfItem;
}

type SimilarPair = Tables["likenesses"];
type ScanWithAncestors = ScanOfItem & { ancestors: string[] };

const identicalPair = (sha256: string): SimilarPair => ({
  one: sha256,
  other: sha256,
  score: 1,
  inverted: 0,
  mirrored: 0,
});

const toSimilarity = ({ one, other, score, inverted, mirrored }: SimilarPair): ScanSimilarity => ({
  score,
  inverted: inverted === 1,
  mirrored: mirrored === 1,
  identical: one === other,
});

/** Returns a lookup from a checksum in the pairs to the digital files that have it, leaving out those in the bin. */
async function loadScansByChecksum(db: Db, pairs: SimilarPair[]): Promise<(sha256: string) => ScanWithAncestors[]> {
  const files = await digitalFilesByChecksum(
    db,
    pairs.flatMap(({ one, other }) => [one, other]),
  );
  const ancestry = await loadAncestry(db, files);
  const found = new Map<string | undefined, ScanWithAncestors[]>();
  for (const file of files) {
    const ancestors = ancestorsOf(file, ancestry);
    if (file.parent === null || ancestors.some(({ removed }) => removed)) continue;
    const scan = { item: file.parent, file: file.id, ancestors: ancestors.map(({ id }) => id) };
    const sha256 = file.document.stored?.sha256;
    addToMultimap(found, sha256, scan);
  }
  return (sha256) => found.get(sha256) ?? [];
}

const withoutAncestors = ({ item, file }: ScanWithAncestors): ScanOfItem => ({ item, file });
/** Pairs of different items, best first. With `within`, at least one of the two stands under that record, or is it. */
export async function findMergeProposals({ store }: Catalogue, { within }: { within?: string } = {}) {
  const { db } = store;
  const pairs = [...(await sharedOriginals(db)).map(identicalPair), ...(await allSimilarPairs(db))];
  const scans = await loadScansByChecksum(db, pairs);
  const proposals = new Map<string, ProposedMerge>();
  for (const pair of pairs.sort((a, b) => b.score - a.score)) {
    // Each copy of a file is paired with the first, not with every other: a placeholder may be on thousands of items.
    for (const a of scans(pair.one).slice(0, 1)) {
      for (const b of scans(pair.other)) {
        const [one, other] = a.item < b.item ? [a, b] : [b, a];
        const key = `${one.item} ${other.item}`;
        const isWanted = within === undefined || [a, b].some(({ ancestors }) => ancestors.includes(within));
        if (a.item === b.item || !isWanted || proposals.has(key)) continue;
        proposals.set(key, { one: withoutAncestors(one), other: withoutAncestors(other), ...toSimilarity(pair) });
      }
    }
  }
  const olderItems = new Set([...proposals.values()].map(({ one }) => one.item));
  for (const { one, other } of await dismissalsOf(db, [...olderItems])) proposals.delete(`${one} ${other}`);
  return [...proposals.values()];
}

/** Notes that two items are different pictures, so that they are not proposed again. */
export async function dismissProposal(
  catalogue: Catalogue,
  a: string,
  b: string,
  by: AuthorOptions = {},
): Promise<void> {
  const records = await requireRecords(catalogue, [a, b]);
  if (a === b || records.some(({ kind }) => kind !== "item")) throw new Refusal(problem("dismissal-needs-two-items"));
  const [one, other] = a < b ? [a, b] : [b, a];
  const dismissal = { one, other, author: by.author ?? "unknown", at: catalogue.now().toISOString() };
  await catalogue.store.write((db) => putDismissal(db, dismissal));
}
