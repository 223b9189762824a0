// All that an erasure will do. It is worked out for the preview, and again in the transaction that carries it out.
import { restrictionSources } from "../../model/gate/graph.ts";
import { obstaclesTo } from "../../model/gate/obstacles.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { MentionFinder } from "../../store/mentions.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { previewFingerprint } from "../records/staff/preview-fingerprint.ts";
import { type Contents, type Original, readContents } from "./contents.ts";
import { withContents } from "./selection.ts";
import { findTraces, type TraceScope, type Traces } from "./traces.ts";

export interface ErasurePlan {
  records: StoredRecord[];
  /** Those of `records` that stand under none of the others. */
  top: StoredRecord[];
  contents: Contents;
  /** The originals that no other record needs, by checksum. */
  originals: Map<string, Original>;
  /** The others, each with the number of one record that has or had it. */
  sharedOriginals: { name: string; record: number }[];
  /** The records that stay, of which some revision links to an erased one or stands under it. */
  related: StoredRecord[];
  traces: Traces;
  /** Changes when the records or the files that go do. */
  fingerprint: string;
}

/** A scan is as closed as the photograph that it was made from. Erasing that link must not open it. */
async function requireNoRestrictionLost(db: Db, related: StoredRecord[], ids: ReadonlySet<string>, today: string) {
  const dependants = related.filter((record) => restrictionSources(record).some((id) => ids.has(id)));
  const graph = await loadAncestry(db, dependants);
  const restrictingIds = (record: StoredRecord, without: ReadonlySet<string>) => {
    const bare = (each: StoredRecord) => ({ ...each, parent: null, document: {} });
    const get = (id: string) => {
      const found = graph.get(id);
      return found && without.has(id) ? bare(found) : found;
    };
    const restrictions = obstaclesTo(record, { get }, today).filter(({ cause }) => cause === "restriction");
    return restrictions.map(({ on }) => on);
  };
  for (const record of dependants) {
    const remaining = new Set(restrictingIds(record, ids).map(({ id }) => id));
    const lost = restrictingIds(record, new Set()).find(({ id }) => !remaining.has(id));
    if (lost) throw new Refusal(problem("erasure-lifts-restriction", { label: labelOf(record), source: lost.label }));
  }
}

export async function planErasure(
  db: Db,
  roots: readonly StoredRecord[],
  finder: MentionFinder,
  today: string,
  scope: TraceScope,
): Promise<ErasurePlan> {
  const records = await withContents(db, roots);
  const ids = new Set(records.map(({ id }) => id));
  const numbers = new Set(records.map(({ n }) => n));
  const contents = await readContents(db, records);
  const mentions = await finder.find(db, [...ids, ...contents.originals.keys()]);
  const othersMentioning = (value: string) => [...(mentions.get(value) ?? [])].filter((n) => !numbers.has(n));

  const originals = new Map<string, Original>();
  const sharedOriginals: ErasurePlan["sharedOriginals"] = [];
  for (const [sha256, original] of contents.originals) {
    const [record] = othersMentioning(sha256);
    if (record === undefined) originals.set(sha256, original);
    else sharedOriginals.push({ name: original.name, record });
  }
  const related = await recordsBy(db, "n", [...ids].flatMap(othersMentioning));
  await requireNoRestrictionLost(db, related, ids, today);
  return {
    records,
    top: records.filter(({ parent }) => parent === null || !ids.has(parent)),
    contents,
    originals,
    sharedOriginals,
    related,
    traces: await findTraces(db, records, contents, originals.keys(), scope),
    fingerprint: previewFingerprint([...records.map(({ id, revision }) => [id, revision]), ...originals.keys()]),
  };
}
