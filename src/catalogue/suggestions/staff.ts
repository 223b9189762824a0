import type { PendingSuggestion } from "../../api/suggestions.ts";
import { hasRoleAtLeast } from "../../model/accounts/roles.ts";
import { adjustedPictureOf } from "../../model/adjustments/renditions.ts";
import { readDate } from "../../model/dates/read.ts";
import { answeringInstituteOf, linkedLabelIn, type View } from "../../model/gate/view.ts";
import { shownBoxOf } from "../../model/pictures/regions.ts";
import type { SuggestedField } from "../../model/suggested-fields.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { mailAbout } from "../../store/mail.ts";
import { pendingSuggestions, resolveSuggestion, type SuggestionRow, suggestionById } from "../../store/suggestions.ts";
import type { Db } from "../../store/tables.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { queueMail } from "../mail/outbox.ts";
import { visitorMail } from "../mail/visitor-words.ts";
import { staffReader } from "../records/read/reader.ts";
import { Batch } from "../records/write/batch.ts";
import { planSuggestion } from "./apply.ts";
import { loadRegion } from "./regions.ts";

const loadQueue = ({ catalogue, user }: StaffContext) => pendingSuggestions(catalogue.store.db, user.institute);

function currentValues(view: View, field: SuggestedField): string[] {
  if (view.kind !== "item" && view.kind !== "grouping" && view.kind !== "collection") return [];
  const { names = [], places = [] } = view.document;
  if (field === "date") return view.date ? [view.date.text] : [];
  if (field === "inscription")
    return view.physicalImages
      .flatMap(({ picture }) => picture?.regions ?? [])
      .flatMap(({ transcription }) => transcription ?? []);
  const ids = field === "name" ? names.map(({ actor }) => actor) : places.map(({ place }) => place);
  return ids.flatMap((id) => linkedLabelIn(view)(id) ?? []);
}

export async function listSuggestions(staff: StaffContext, { offset, limit }: { offset: number; limit: number }) {
  const queue = await loadQueue(staff);
  const rows = queue.slice(offset, offset + limit);
  const views = await staffReader(staff.catalogue).views(rows.map(({ record }) => record));
  const regions = await Promise.all(rows.map((row) => loadRegion(staff.catalogue.store.db, row)));
  const suggestions = rows.map(({ id, record, field, value, note, credit, email, at }, index): PendingSuggestion => {
    const view = views.find((each) => each.id === record && answeringInstituteOf(each) === staff.user.institute);
    const region = view && regions[index];
    return {
      ...{ id, field, value, note, credit, email, at },
      record: { id: record, kind: view?.kind ?? "item", label: view?.title ?? view?.code ?? "Untitled" },
      picture: region?.file.id ?? view?.picture?.file ?? null,
      pictureVersion: (region ? adjustedPictureOf(region.file.document) : view?.picture)?.version,
      box: (region && shownBoxOf(region.box, region.file.document)) ?? null,
      present: view ? currentValues(view, field) : [],
      problem: field === "date" ? readDate(value).problem : null,
    };
  });
  return { total: queue.length, suggestions };
}

async function requireOwnSuggestion({ catalogue, user }: StaffContext, id: string): Promise<SuggestionRow> {
  const row = await suggestionById(catalogue.store.db, id);
  if (row?.institute !== user.institute) throw new NotFound(problem("no-such-suggestion", { id }));
  return row;
}

async function requirePendingSuggestion(staff: StaffContext, id: string): Promise<SuggestionRow> {
  const row = await requireOwnSuggestion(staff, id);
  if ((await loadQueue(staff)).some((each) => each.id === id)) return row;
  throw new Refusal(problem("suggestion-settled"));
}

/** Once only, though a suggestion can be undone and applied again. */
async function thankVisitor(db: Db, now: Date, { id, institute, record, email, language }: SuggestionRow) {
  if ((await mailAbout(db, [id], "suggestion applied")).length > 0) return;
  await queueMail(db, now, {
    institute,
    kind: "suggestion applied",
    about: id,
    to: email,
    link: `/records/${record}?lang=${language ?? "en"}`,
    write: (name) => visitorMail(language ?? "en", name).applied(),
  });
}

export async function applySuggestion(
  staff: StaffContext,
  { id, ...wording }: { id: string; value?: string; credit?: string },
) {
  const { catalogue, user } = staff;
  const row = await requirePendingSuggestion(staff, id);
  const offer = { ...row, value: wording.value ?? row.value, credit: wording.credit ?? row.credit };
  const [record] = await requireReadable(staff, [row.record]);
  if (record.removed || (record.kind !== "item" && record.kind !== "grouping" && record.kind !== "collection")) {
    throw new Refusal(problem("suggestion-record-in-bin"));
  }
  const label = `Added the suggested ${row.field} “${offer.value}”`;
  const writer = new Batch(writingAs(staff), { kind: "save", label });
  const approved = hasRoleAtLeast(user.role, "editor");
  const region = await loadRegion(catalogue.store.db, row);
  const plan = await planSuggestion(catalogue, record, offer, { batch: writer.id, approved, region });
  // Starter terms come approved, and a cataloguer could then not take the batch back.
  const changes = plan.changes.length > 0 ? [...plan.made.map((each) => ({ ...each, approved })), ...plan.changes] : [];
  async function settle(db: Db, batch: string | null) {
    await resolveSuggestion(db, id, { settled_at: catalogue.now().toISOString(), batch });
    await thankVisitor(db, catalogue.now(), row);
  }
  const batch = await writer.finish(changes, (db) => settle(db, writer.id));
  if (batch === null) await catalogue.store.write((db) => settle(db, null));
  return { batch };
}

export async function dismissSuggestion(staff: StaffContext, { id, dismissed }: { id: string; dismissed: boolean }) {
  const { catalogue } = staff;
  const row = await (dismissed ? requirePendingSuggestion : requireOwnSuggestion)(staff, id);
  if (!dismissed && row.batch) throw new Refusal(problem("suggestion-applied"));
  const settled_at = dismissed ? catalogue.now().toISOString() : null;
  await catalogue.store.write((db) => resolveSuggestion(db, id, { settled_at, batch: null }));
  return { dismissed };
}
