// The bin, and the drafts that wait for approval.

import { isPhysical } from "../../model/elements/kinds.ts";
import { addTo } from "../../model/multimap.ts";
import { mergedIntoOf } from "../../model/records/lookup.ts";
import { summarised, type Warning } from "../../model/records/warnings.ts";
import { revisionsOf } from "../../store/history.ts";
import { lastChange } from "../../store/put.ts";
import { headsBy, recordsBy, type Stored } from "../../store/records.ts";
import { binnedNumbers, changedAfter, draftNumbers } from "../../store/review.ts";
import { unmetObligations } from "../profiles/obligations.ts";
import { physicalImagesOf } from "../read/graph.ts";
import { asStaff } from "../read/reader.ts";
import { approveAs } from "./arranging.ts";
import { namesAround } from "./differences.ts";
import { keptByOthers, withoutOthersAuthors } from "./keepers.ts";
import type { Staff } from "./staff.ts";
import { fitFor } from "./views.ts";

interface Page {
  offset: number;
  limit: number;
}

async function viewsWithHistories(staff: Staff, numbers: number[], { offset, limit }: Page) {
  const shown = numbers.slice(offset, offset + limit);
  const revisions = await withoutOthersAuthors(staff, await revisionsOf(staff.catalogue.store.db, shown));
  const views = await fitFor(staff, await asStaff(staff.catalogue).viewsBy("n", shown));
  return views.flatMap((view) => {
    const history = revisions.filter(({ id }) => id === view.id);
    const [first, last] = [history[0], history.at(-1)];
    return first && last ? [{ view, history, first, last }] : [];
  });
}

export async function binOf(staff: Staff, page: Page) {
  const { db } = staff.catalogue.store;
  const binned = await binnedNumbers(db, staff.user.institute);
  const heads = await headsBy(db, "n", binned);
  const foreign = await keptByOthers(staff, heads);
  const theirs = new Set(heads.filter(({ id }) => foreign.has(id)).map(({ n }) => n));
  const numbers = binned.filter((n) => !theirs.has(n));
  const found = await viewsWithHistories(staff, numbers, page);
  const names = await namesAround(
    staff,
    found.map(({ last }) => last),
  );
  const records = found.map(({ view, history, last }) => {
    const { author, at } = history[history.findLastIndex(({ removed }) => !removed) + 1] ?? last;
    return { view, author, at, mergedInto: names.get(mergedIntoOf(last)) ?? null };
  });
  return { total: numbers.length, records };
}

/** What stands in the way of approving each, by id. An item answers for its physical images, which go with it. */
async function unmetBy({ catalogue }: Staff, drafts: Stored[]): Promise<Map<string | null, Warning[]>> {
  const images = (await physicalImagesOf(catalogue.store.db, drafts)).filter(({ approved }) => !approved);
  const all = [...drafts, ...images].map((record) => ({ ...record, approved: true }));
  const itemOf = new Map(images.map(({ id, parent }) => [id, parent]));
  const unmet = new Map<string | null, Warning[]>();
  for (const [id, missing] of await unmetObligations(catalogue, all)) {
    for (const each of missing) addTo(unmet, itemOf.get(id) ?? id, each);
  }
  return unmet;
}

export async function draftsOf(staff: Staff, page: Page) {
  const { db } = staff.catalogue.store;
  const asOf = await lastChange(db);
  const numbers = await draftNumbers(db, staff.user.institute);
  const found = await viewsWithHistories(staff, numbers, page);
  const unmet = await unmetBy(
    staff,
    found.map(({ last }) => last),
  );
  const records = found.map(({ view, first: { author, at } }) => ({
    view,
    author,
    at,
    unmet: summarised(unmet.get(view.id) ?? []),
  }));
  return { total: numbers.length, records, asOf };
}

/** What was added or changed after the editor saw the list stays a draft. */
export async function approveDrafts(staff: Staff, { asOf }: { asOf: number }) {
  const { db } = staff.catalogue.store;
  const drafts = await recordsBy(db, "n", await draftNumbers(db, staff.user.institute));
  const unmet = await unmetBy(staff, drafts);
  const later = await changedAfter(db, asOf);
  const unseen = new Set(later.flatMap(({ n, kind, parent }) => (isPhysical(kind) ? [n, parent] : [n])));
  const ids = drafts.filter(({ id, n }) => !unmet.has(id) && !unseen.has(n)).map(({ id }) => id);
  const left = drafts.length - ids.length;
  if (ids.length === 0) return { batch: null, count: 0, left };
  return { ...(await approveAs(staff, { selection: { ids }, approved: true })), left };
}
