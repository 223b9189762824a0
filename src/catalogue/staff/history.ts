import type { Version } from "../../model/api/review.ts";
import { fieldsOf, linksOf, without } from "../../model/elements/walk.ts";
import { mergedIntoOf } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { same } from "../../model/records/validate.ts";
import { NotFound, Refusal, StaleRevision } from "../../model/refusal.ts";
import { batchById, revisionsOf } from "../../store/history.ts";
import { recordById } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { repointed } from "../authorities/repoint.ts";
import { writeAs } from "./authorise.ts";
import { differencesBetween, namesAround } from "./differences.ts";
import { typedDocument } from "./editing.ts";
import { keptByOthers, lessOthersNotes, withoutOthersAuthors } from "./keepers.ts";
import { requireInReach } from "./reach.ts";
import type { Staff } from "./staff.ts";

const typedPartOf = ({ kind, document }: Change) => without(kind, document, (_value, { automatic }) => !!automatic);

async function readableHistory(staff: Staff, id: string) {
  const [record] = await requireInReach(staff, [id]);
  const revisions = await withoutOthersAuthors(staff, await revisionsOf(staff.catalogue.store.db, [record.n]));
  return { record, revisions: await lessOthersNotes(staff, revisions) };
}

export async function versionsOf(staff: Staff, { id, offset, limit }: { id: string; offset: number; limit: number }) {
  const newestFirst = (await readableHistory(staff, id)).revisions.reverse();
  const names = await namesAround(staff, newestFirst.slice(offset, offset + limit + 1));
  const present = newestFirst[0] && typedPartOf(newestFirst[0]);
  const versions: Version[] = [];
  for (const [place, each] of newestFirst.slice(offset, offset + limit).entries()) {
    versions.push({
      revision: each.revision,
      author: each.author,
      at: each.at,
      by: (await batchById(staff.catalogue.store.db, each.batch))?.kind ?? "save",
      differences: differencesBetween(newestFirst[offset + place + 1], each, names),
      restorable: !same(typedPartOf(each), present),
    });
  }
  return { total: newestFirst.length, versions };
}

/** An old version may name records that have since been merged, or put in the bin. */
async function withPresentLinks(db: Db, old: Change, present: Change): Promise<Change> {
  const held = new Set(linksOf(present.kind, present.document).map((link) => link.value));
  const successors = new Map<string, string>();
  for (const { value } of linksOf(old.kind, old.document).filter((link) => !held.has(link.value))) {
    const passed = new Set([value]);
    for (const id of passed) {
      const target = await recordById(db, id);
      const next = target && mergedIntoOf(target);
      if (next) passed.add(next);
      else if (target?.removed) {
        throw new Refusal(`That version names "${labelOf(target)}", which is in the bin. Restore that first.`);
      } else if (id !== value) successors.set(value, id);
    }
  }
  return repointed(old, successors);
}

export async function restoreAs(staff: Staff, { id, to, revision }: { id: string; to: number; revision: number }) {
  const { record, revisions } = await readableHistory(staff, id);
  if (record.revision !== revision) throw new StaleRevision(id, revision, record.revision);
  const version = revisions.find((each) => each.revision === to);
  if (!version) throw new NotFound(`"${labelOf(record)}" has no revision ${to}.`);
  const typed = { ...version, document: typedPartOf(version) } as Change;
  const old = await withPresentLinks(staff.catalogue.store.db, typed, record);
  const unseen = (await keptByOthers(staff, [record])).has(id) ? (["staffOnly"] as const) : [];
  const document = typedDocument(record.kind, fieldsOf(old.document), record.document, [...unseen]);
  const changes = same(document, record.document) ? [] : [{ ...record, document } as Change];
  const label = `Restored revision ${to} of ${labelOf(record)}`;
  return { batch: await writeAs(staff, { kind: "save", label }, changes), count: changes.length };
}
