import { atLeast } from "../../model/accounts/roles.ts";
import type { SuggestedField, WaitingSuggestion } from "../../model/api/suggestions.ts";
import { readDate } from "../../model/dates/read.ts";
import { nameIn, type View } from "../../model/gate/view.ts";
import { NotFound, Refusal } from "../../model/refusal.ts";
import { type SuggestionRow, settleSuggestion, suggestionById, waitingSuggestions } from "../../store/suggestions.ts";
import { asStaff } from "../read/reader.ts";
import { planSuggestion } from "../suggestions/apply.ts";
import { Batch } from "../write/batch.ts";
import { authorise } from "./authorise.ts";
import { requireInReach } from "./reach.ts";
import { authorOf, claim, type Staff } from "./staff.ts";

const queueOf = ({ catalogue, user }: Staff) => waitingSuggestions(catalogue.store.db, user.institute);

function presentIn(view: View, field: SuggestedField): string[] {
  if (view.kind !== "item" && view.kind !== "grouping" && view.kind !== "collection") return [];
  const { names = [], places = [] } = view.document;
  if (field === "date") return view.date ? [view.date.text] : [];
  const ids = field === "name" ? names.map(({ actor }) => actor) : places.map(({ place }) => place);
  return ids.flatMap((id) => nameIn(view)(id) ?? []);
}

export async function listSuggestions(staff: Staff, { offset, limit }: { offset: number; limit: number }) {
  const queue = await queueOf(staff);
  const rows = queue.slice(offset, offset + limit);
  const views = await asStaff(staff.catalogue).views(rows.map(({ record }) => record));
  const suggestions = rows.map(({ id, record, field, value, note, credit, email, at }): WaitingSuggestion => {
    const view = views.find((each) => each.id === record && each.ancestors[0]?.id === staff.user.institute);
    return {
      ...{ id, field, value, note, credit, email, at },
      record: { id: record, kind: view?.kind ?? "item", label: view?.title ?? view?.code ?? "Untitled" },
      picture: view?.picture?.file ?? null,
      present: view ? presentIn(view, field) : [],
      problem: field === "date" ? readDate(value).problem : null,
    };
  });
  return { total: queue.length, suggestions };
}

async function requireOurs({ catalogue, user }: Staff, id: string): Promise<SuggestionRow> {
  const row = await suggestionById(catalogue.store.db, id);
  if (row?.institute !== user.institute) throw new NotFound(`There is no suggestion ${id}.`);
  return row;
}

async function requireWaiting(staff: Staff, id: string): Promise<SuggestionRow> {
  const row = await requireOurs(staff, id);
  if ((await queueOf(staff)).some((each) => each.id === id)) return row;
  throw new Refusal("This suggestion has been dealt with already.");
}

export async function applySuggestion(
  staff: Staff,
  { id, ...wording }: { id: string; value?: string; credit?: string },
) {
  const { catalogue, user } = staff;
  const row = await requireWaiting(staff, id);
  const offer = { ...row, value: wording.value ?? row.value, credit: wording.credit ?? row.credit };
  const [record] = await requireInReach(staff, [row.record]);
  if (record.removed || (record.kind !== "item" && record.kind !== "grouping" && record.kind !== "collection")) {
    throw new Refusal("Its record is in the bin. Restore that first, or dismiss the suggestion.");
  }
  const label = `Added the suggested ${row.field} “${offer.value}”`;
  const writer = new Batch(catalogue, { kind: "save", label, ...authorOf(staff) });
  const approved = atLeast(user.role, "editor");
  const { made, change } = await planSuggestion(catalogue, record, offer, { batch: writer.id, approved });
  // Starter terms come approved, and a cataloguer could then not take the batch back.
  const changes = change ? [...made.map((each) => ({ ...each, approved })), change] : [];
  await authorise(staff, changes);
  const batch = await claim(staff, await writer.finish(changes));
  await catalogue.store.write((db) => settleSuggestion(db, id, { settled_at: catalogue.now().toISOString(), batch }));
  return { batch };
}

export async function dismissSuggestion(staff: Staff, { id, dismissed }: { id: string; dismissed: boolean }) {
  const { catalogue } = staff;
  const row = await (dismissed ? requireWaiting : requireOurs)(staff, id);
  if (!dismissed && row.batch) throw new Refusal("This suggestion was applied. Undo that to have it back.");
  const settled_at = dismissed ? catalogue.now().toISOString() : null;
  await catalogue.store.write((db) => settleSuggestion(db, id, { settled_at, batch: null }));
  return { dismissed };
}
