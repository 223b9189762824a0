// Works out what some changes would make public: in the changed records, and in all that depend on them.
import { isAuthorityKind, isInternalKind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import type { Obstacle } from "../../model/gate/obstacles.ts";
import { revealedBy, WHOLE_RECORD } from "../../model/gate/revealed.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { mergedIntoOf } from "../../model/records/lookup-keys.ts";
import type { Change } from "../../model/records/record.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { childrenAndReferrersOf, childrenOfKind, recordHeadersBy, type StoredRecord } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { yieldToEventLoop } from "../concurrency.ts";
import { publicReader } from "../records/read/reader.ts";
import { checkChanges } from "../records/write/check-integrity.ts";
import { Scenario, type StoredExposure } from "./exposure.ts";

export interface NewlyPublic {
  record: StoredRecord;
  parts: string[];
}

const RECORDS_AT_ONCE = 500;

const obstacleKey = ({ cause, effect, until }: Obstacle) => `${cause} ${effect} ${until}`;

/** Whether the records that stand under this one, or point to it, may come to show more. */
function mayOpenOthers(before: StoredExposure, after: StoredExposure): boolean {
  const remaining = new Set(after.obstacles.map(obstacleKey));
  const losesObstacle = before.obstacles.some((obstacle) => !remaining.has(obstacleKey(obstacle)));
  const losesAdvisory = Boolean(before.view?.advisory) && !after.view?.advisory;
  return losesObstacle || losesAdvisory || !isSameJson(before.disclosure, after.disclosure);
}

/** The ids of the records that the changes merge away, by the id of their successor. */
function mergesAmong(changes: readonly Change[], stored: ReadonlyMap<string, StoredRecord>): Map<string, string[]> {
  const merges = new Map<string, string[]>();
  for (const change of changes) {
    const old = stored.get(change.id);
    const successor = mergedIntoOf(change);
    if (successor && old && !mergedIntoOf(old)) addToMultimap(merges, successor, change.id);
  }
  return merges;
}

async function publicNamesAmong(catalogue: Catalogue, ids: string[]): Promise<Set<string>> {
  const heads = await recordHeadersBy(catalogue.store.db, "id", ids);
  const names = heads.filter(({ kind }) => isAuthorityKind(kind)).map(({ id }) => id);
  return new Set((await publicReader(catalogue).views(names)).map(({ id }) => id));
}

async function dependantsOf({ store }: Catalogue, records: StoredRecord[]): Promise<string[]> {
  const numbers = records.map(({ n }) => n);
  const dependants = (await childrenAndReferrersOf(store.db, numbers)).map(({ source }) => source);
  return (await recordHeadersBy(store.db, "n", dependants)).map(({ id }) => id);
}

/** Nothing links to a profile: a collection names it. */
async function collectionsUnderChangedProfiles({ store }: Catalogue, changes: readonly Change[]): Promise<string[]> {
  const ids: string[] = [];
  for (const { kind, parent } of changes) {
    if (kind !== "profile" || parent === null) continue;
    for (const { id } of await childrenOfKind(store.db, parent, "collection")) ids.push(id);
  }
  return ids;
}

/** Those of the names that are not public yet, and the names that they bring along, such as a broader term. */
async function namesRevealed(catalogue: Catalogue, future: Scenario, ids: string[], visited: Set<string>) {
  const found: NewlyPublic[] = [];
  for (let frontier = ids; frontier.length > 0; ) {
    const unvisited = [...new Set(frontier)].filter((id) => !visited.has(id));
    for (const id of unvisited) visited.add(id);
    const shown = await publicNamesAmong(catalogue, unvisited);
    const hidden = unvisited.filter((id) => !shown.has(id));
    frontier = [];
    for (const { record, view } of (await future.exposuresOf(hidden, new Set(hidden))).values()) {
      if (!view || !isAuthorityKind(record.kind)) continue;
      found.push({ record, parts: [WHOLE_RECORD] });
      frontier.push(...linksOf(view.kind, view.document).map(({ value }) => value));
    }
  }
  return found;
}

/**
 * Yields some records at a time, so that a caller who has seen enough can stop. It writes nothing. A value that was
 * public in the `past` is not new when an undo puts it back.
 */
export async function* newlyPublic(
  catalogue: Catalogue,
  changes: readonly Change[],
  isUndo: boolean,
  past?: Scenario,
): AsyncGenerator<NewlyPublic[]> {
  // The gate's walk up the hierarchy would not end if the changes made a circle.
  const { before: stored } = await checkChanges(catalogue.store.db, changes, new Map());
  const numbered = changes.map((change): StoredRecord => ({ ...change, n: stored.get(change.id)?.n ?? 0 }));
  const present = new Scenario(catalogue);
  const future = new Scenario(catalogue, new Map(numbered.map((record) => [record.id, record])));
  const merges = mergesAmong(changes, stored);
  const successors = new Set(merges.keys());
  // Undoing a merge only moves values back to the records that they came from.
  const undoesMerge = changes.some((change) => {
    const old = stored.get(change.id);
    return old && mergedIntoOf(old) && !mergedIntoOf(change);
  });
  const restoresValues = isUndo && !undoesMerge;

  const queued = new Set([...stored.keys(), ...(await collectionsUnderChangedProfiles(catalogue, changes))]);
  const queue = [...queued];
  const visitedNames = new Set<string>();
  while (queue.length > 0) {
    const ids = queue.splice(0, RECORDS_AT_ONCE);
    const withMerged = [...ids, ...ids.flatMap((id) => merges.get(id) ?? [])];
    const inPublicUse = await publicNamesAmong(catalogue, withMerged);
    const current = await present.exposuresOf(withMerged, inPublicUse);
    // A name takes over the public uses of those that are merged into it.
    const inheritsUse = ids.filter((id) => merges.get(id)?.some((merged) => inPublicUse.has(merged)));
    const earlier = await past?.exposuresOf(ids, inPublicUse);
    const found: NewlyPublic[] = [];
    const names: string[] = [];
    const opening: StoredRecord[] = [];
    for (const [id, after] of await future.exposuresOf(ids, new Set([...inPublicUse, ...inheritsUse]))) {
      const before = current.get(id);
      if (!before) continue;
      if (mayOpenOthers(before, after)) opening.push(before.record);
      if (isInternalKind(before.record.kind)) continue;
      const merged = (merges.get(id) ?? []).flatMap((each) => current.get(each) ?? []);
      const restoring = restoresValues ? { lastShown: earlier?.get(id)?.view } : undefined;
      const revealed = revealedBy(before, after, merged, successors, restoring);
      if (revealed.parts.length > 0) found.push({ record: before.record, parts: revealed.parts });
      names.push(...revealed.names);
    }
    for (const id of await dependantsOf(catalogue, opening)) {
      if (!queued.has(id)) queue.push(id);
      queued.add(id);
    }
    yield [...found, ...(await namesRevealed(catalogue, future, names, visitedNames))];
    await yieldToEventLoop();
  }
}
