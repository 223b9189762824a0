import { type CardEdit, MAX_VIEWS_RETURNED, type SavedCards } from "../../api/cards.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { cardField } from "../../standards/card/fields.ts";
import { authorise } from "../access/authorise.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { staffReader } from "../records/read/reader.ts";
import { filterWarnings } from "../records/staff/edit.ts";
import { redactFor } from "../records/staff/views.ts";
import { Batch, newBatchIdentity } from "../records/write/batch.ts";
import { buildRecord, warningsOnSave } from "../records/write/edit.ts";
import { loadCardPlanner } from "./plan.ts";
import { authoriseWithStarterTerms, TypedNameResolver } from "./typed-names.ts";

async function loadItems(staff: StaffContext, cards: CardEdit[]): Promise<{ item: Change; edit: CardEdit }[]> {
  const ids = cards.flatMap(({ id }) => id ?? []);
  if (new Set(ids).size < ids.length) throw new Refusal(problem("record-changed-twice"));
  const parents = cards.flatMap(({ parent }) => parent ?? []);
  if (parents.length > 0) await requireReadable(staff, parents, "name");
  const records = ids.length > 0 ? await requireReadable(staff, ids) : [];
  const stored = new Map(records.map((record) => [record.id, record]));
  return cards.map((edit) => {
    const { id, parent } = edit;
    if ((id === undefined) === (parent === undefined)) throw new Refusal(problem("card-needs-id-or-parent"));
    const item = stored.get(id ?? "") ?? buildRecord({ kind: "item", parent, document: {} });
    if (item.kind !== "item") throw new Refusal(problem("card-needs-item", { label: labelOf(item) }));
    return { item, edit };
  });
}

function describeBatch(cards: CardEdit[], changed: Change[]) {
  const [only] = changed;
  if (only && cards.length === 1)
    return { kind: "save", label: `${only.revision === 0 ? "Added" : "Edited"} ${labelOf(only)}` } as const;
  const names = new Set(cards.flatMap(({ fields }) => Object.keys(fields)));
  const labels = [...names].map((name) => cardField(name).label);
  return { kind: "bulk edit", label: `Edited in bulk: ${labels.join(", ") || "Items"}` } as const;
}

async function warningsFor(staff: StaffContext, changes: Change[]): Promise<SavedCards["warnings"]> {
  const warnings: SavedCards["warnings"] = [];
  for (const change of changes) {
    const id = change.kind === "photograph" ? change.parent : change.kind === "item" && change.id;
    if (!id) continue;
    const found = await filterWarnings(staff, await warningsOnSave(staff.catalogue, change));
    warnings.push(...found.map((warning) => ({ id, ...warning })));
  }
  return warnings;
}

/** Applies an edit to each card, as one batch with the photographs, names and terms that the edits need. */
export async function editCards(staff: StaffContext, { cards }: { cards: CardEdit[] }): Promise<SavedCards> {
  const targets = await loadItems(staff, cards);
  const items = targets.map(({ item }) => item);
  const identity = newBatchIdentity(staff.catalogue);
  const names = new TypedNameResolver(staff.catalogue, staff.user.institute, identity.id);
  const planner = await loadCardPlanner(staff, items, names);
  const changes: Change[] = [];
  const changedItems: Change[] = [];
  for (const { item, edit } of targets) {
    const planned = await planner.plan(item, edit);
    changes.push(...planned);
    if (planned.length > 0) changedItems.push(planned.find(({ id }) => id === item.id) ?? item);
  }
  // An edit that changes nothing writes nothing, but must not look allowed to someone who may not make it.
  if (changes.length === 0) await authorise(staff, items);
  const writer = new Batch(
    writingAs(staff, authoriseWithStarterTerms(names.made)),
    describeBatch(cards, changedItems),
    identity,
  );
  const batch = await writer.finish(changes.length > 0 ? [...names.made, ...changes] : []);

  const count = changedItems.length;
  const newNames = batch ? names.made.filter(({ approved }) => !approved).map((record) => labelOf(record)) : [];
  if (items.length > MAX_VIEWS_RETURNED) return { batch, count, newNames, views: [], warnings: [] };
  const views = await staffReader(staff.catalogue).views(items.map(({ id }) => id));
  return { batch, count, newNames, views: await redactFor(staff, views), warnings: await warningsFor(staff, changes) };
}
