// What a member of staff may write. Every write on their behalf passes `authorise` first.

import { alteredElement } from "../../model/accounts/automatic.ts";
import { Forbidden } from "../../model/accounts/refusals.ts";
import { atLeast, roleToChange, roleToCreate } from "../../model/accounts/roles.ts";
import { wideningBy } from "../../model/accounts/widening.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import { recordsAddedBy } from "../../store/accounts/authorship.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import { loadLineage } from "../read/graph.ts";
import { Batch, type BatchOptions } from "../write/batch.ts";
import { aboveOf, check } from "../write/check.ts";
import { closedActorsOfOthers } from "./closed-actors.ts";
import { keptByOthers } from "./keepers.ts";
import { requireInReach } from "./reach.ts";
import { authorOf, claim, type Staff } from "./staff.ts";

/** The kinds of the records that a dry run would have made by now, by id. */
type Unwritten = ReadonlyMap<string, Kind>;

const tiesOf = (record: CatalogueRecord) => [
  ...(record.parent === null ? [] : [record.parent]),
  ...linksOf(record.kind, record.document).map((link) => link.value),
];

/** Gives a test of whether they may change a record that is in their reach. */
export async function editableBy({ catalogue, user }: Staff): Promise<(record: Stored) => boolean> {
  const own = user.role === "contributor" ? await recordsAddedBy(catalogue.store.db, user.id) : undefined;
  return ({ n, kind, approved }) => atLeast(user.role, roleToChange(kind)) && (!own || (own.has(n) && !approved));
}

function checkRole({ user }: Staff, change: Change, old: Stored | undefined, editable: (record: Stored) => boolean) {
  const named = `"${labelOf(old ?? change)}"`;
  if (change.kind === "institute" && (!old || change.removed)) {
    throw new Forbidden("An institute is added on the command line, and cannot be removed.");
  }
  if (old ? !editable(old) : !atLeast(user.role, roleToCreate(change.kind))) {
    throw new Forbidden(`Your role, ${user.role}, does not let you ${old ? "change" : "add"} ${named}.`);
  }
  if (atLeast(user.role, "editor")) return;
  if (change.approved !== (old?.approved ?? false))
    throw new Forbidden(`Only an editor can approve or withdraw ${named}.`);
  if (old?.approved && old.removed !== change.removed) {
    throw new Forbidden(`${named} is approved, so only an editor can remove or restore it.`);
  }
}

/** Anyone may correct a shared record's description. The rest is for the institute that added it. */
function checkOthersRecord(old: Stored, change: Change): void {
  const refusal = (act: string) =>
    new Forbidden(`Another institute added "${labelOf(old)}", so only its staff can ${act}.`);
  if (change.approved !== old.approved) throw refusal("approve or withdraw it");
  if (change.removed !== old.removed) throw refusal("remove or restore it");
  const altered = alteredElement("staffOnly", old.kind, old.document, change.document);
  if (altered) throw refusal(`set ${altered}`);
}

async function checkWidening(
  { catalogue }: Staff,
  changes: readonly Change[],
  before: Map<string, Stored>,
  unwritten: Unwritten,
) {
  const { db } = catalogue.store;
  // The walk up the new hierarchy would not end if the changes made a circle.
  await check(db, changes, unwritten);
  const above = await recordsBy(db, "id", changes.flatMap(aboveOf));
  const stored = await loadLineage(db, [...above, ...before.values()]);
  const changed = new Map(changes.map((change) => [change.id, change]));
  const graph = { get: (id: string) => changed.get(id) ?? stored.get(id) };
  // A dry run cannot tell what restricts a record that hangs on an unwritten one, so that is left to the real run.
  const isUnknown = (record?: CatalogueRecord): boolean =>
    record !== undefined && aboveOf(record).some((id) => unwritten.has(id) || isUnknown(graph.get(id)));
  for (const record of changes) {
    if (unwritten.size > 0 && isUnknown(record)) continue;
    const old = before.get(record.id);
    const widening = old && wideningBy({ record: old, graph: stored }, { record, graph }, catalogue.today());
    if (widening) throw new Forbidden(`Only an editor can ${widening} "${labelOf(record)}". Nothing was saved.`);
  }
}

/** Refuses unless this person may make all these changes together. */
export async function authorise(
  staff: Staff,
  changes: readonly Change[],
  unwritten: Unwritten = new Map(),
): Promise<void> {
  const existing = changes.flatMap(({ id, revision }) => (revision > 0 ? [id] : []));
  const olds = existing.length > 0 ? await requireInReach(staff, existing) : [];
  const before = new Map(olds.map((record) => [record.id, record]));
  const editable = await editableBy(staff);
  const changed = new Set(changes.map(({ id }) => id));
  const foreign = await keptByOthers(staff, olds);
  const [newTies, newParents] = [new Set<string>(), new Set<string>()];
  for (const change of changes) {
    const old = before.get(change.id);
    checkRole(staff, change, old, editable);
    if (old && foreign.has(old.id)) checkOthersRecord(old, change);
    const known = old ? tiesOf(old) : [];
    for (const id of tiesOf(change)) if (!known.includes(id) && !changed.has(id) && !unwritten.has(id)) newTies.add(id);
    if (change.parent !== null && change.parent !== old?.parent) newParents.add(change.parent);
  }
  // An import or an undo may link to an actor whom another institute has closed. That shows only the name.
  for (const { id } of newTies.size > 0 ? await closedActorsOfOthers(staff) : []) newTies.delete(id);
  const targets = newTies.size > 0 ? await requireInReach(staff, [...newTies], "name") : [];
  const binned = targets.find(({ id, removed }) => removed && newParents.has(id));
  if (binned) throw new Refusal(`"${labelOf(binned)}" is in the bin, so nothing can be put under it.`);
  if (!atLeast(staff.user.role, "editor")) await checkWidening(staff, changes, before, unwritten);
}

/** Authorises the changes and writes them in one transaction. Gives the batch, or null if there were none. */
export async function writeAs(
  staff: Staff,
  batch: Pick<BatchOptions, "kind" | "label" | "undoes">,
  changes: readonly Change[],
) {
  await authorise(staff, changes);
  return claim(staff, await new Batch(staff.catalogue, { ...batch, ...authorOf(staff) }).finish(changes));
}
