// What the catalogue can tell a form about a document that is still being typed.

import type { StyleHint, UnsavedRecord } from "../../api/forms.ts";
import { hasRoleAtLeast, isSharedKind, roleToChange } from "../../model/accounts/roles.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import { fieldsOf, linksOf } from "../../model/elements/walk.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import type { Change } from "../../model/records/record.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { recordsBy } from "../../store/records.ts";
import { filterReadable, requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { importingAs, writeAsStaff } from "../access/staff-writes.ts";
import { findOrCreateConcept } from "../authorities/thesauri/starters.ts";
import { findUnmetObligations } from "../profiles/obligations.ts";
import { loadProfileContext } from "../records/read/profile-context.ts";
import { requireRecords } from "../records/read/records.ts";
import { buildRecord, withDocument } from "../records/write/edit.ts";
import { FixAuthorityResolver } from "./fix-authorities.ts";
import { profileToCheckBy } from "./pages.ts";
import { prepareFix, styleFindings } from "./style.ts";

async function toUnsavedRecord(staff: StaffContext, { kind, id, parent, document }: UnsavedRecord): Promise<Change> {
  if (id) return withDocument((await requireReadable(staff, [id]))[0], document);
  if (parent) await requireReadable(staff, [parent], "name");
  return buildRecord({ kind, parent, document }) as Change;
}

/** Each finding, with its fix where that is safe, stays within the form and is this person's to make. */
async function findStyleHints(staff: StaffContext, record: Change) {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const context = await loadProfileContext(db, [record]);
  const owner = (isPhysicalKind(record.kind) && context.get(record.parent ?? "")) || record;
  const profile = profileToCheckBy(record, context, undefined);
  const unit = { record: owner, images: [], ancestors: ancestorsOf(owner, context), profile };
  const ids = linksOf(record.kind, record.document).map(({ value }) => value);
  const linked = await filterReadable(staff, await recordsBy(db, "id", ids), "name");
  const shared = linked.filter(({ kind }) => isSharedKind(kind));
  const page = { units: [unit], linked: new Map(shared.map((each) => [each.id, each])) };
  const authorities = new FixAuthorityResolver(db, undefined);
  const found = [];
  for (const { fix, ...finding } of styleFindings(record, unit, page)) {
    const needed = fix && !fix.applyToItem ? await prepareFix(fix, record, unit, page, authorities) : undefined;
    const isAllowed = needed?.every(
      (authority) =>
        !authority.write ||
        authority.record.revision === 0 ||
        hasRoleAtLeast(user.role, roleToChange(authority.record.kind)),
    );
    const hint: StyleHint = { ...finding, fix: fix && isAllowed ? fix.text : null };
    found.push({ hint, fix, needed: needed ?? [] });
  }
  return found;
}

export async function checkUnsavedRecord(staff: StaffContext, typed: UnsavedRecord) {
  const record = await toUnsavedRecord(staff, typed);
  const unmet = (await findUnmetObligations(staff.catalogue, [record])).get(record.id) ?? [];
  return {
    missing: unmet.map(({ field }) => field),
    hints: (await findStyleHints(staff, record)).map(({ hint }) => hint),
  };
}

const hintKey = ({ rule, path, index, message, fix }: StyleHint) => JSON.stringify([rule, path, index, message, fix]);

export async function applyHintFix(staff: StaffContext, { hint, ...typed }: UnsavedRecord & { hint: StyleHint }) {
  const record = await toUnsavedRecord(staff, typed);
  const found = (await findStyleHints(staff, record)).find((each) => hintKey(each.hint) === hintKey(hint));
  if (!found?.fix || found.hint.fix === null) throw new Refusal(problem("fix-outdated"));
  const mayApprove = hasRoleAtLeast(staff.user.role, "editor");
  const writes = found.needed
    .filter(({ write }) => write)
    .map(({ record: each }) => ({ ...each, approved: each.approved && (mayApprove || each.revision > 0) }));
  const batch = await writeAsStaff(staff, { kind: "save", label: `Style fix: ${hint.fix}` }, writes);
  const linked = found.needed.map((authority) => referenceTo(authority.record));
  const before = fieldsOf(record.document);
  const after = fieldsOf(
    found.fix.apply(
      record.document,
      linked.map(({ id }) => id),
    ),
  );
  const changed = Object.keys({ ...before, ...after }).filter((name) => !isSameJson(before[name], after[name]));
  return { changes: Object.fromEntries(changed.map((name) => [name, after[name] ?? null])), linked, batch };
}

/** Anyone may add a term. A starter term comes approved, since its words are not theirs. */
export async function findOrCreateTermAsStaff(
  staff: StaffContext,
  word: Pick<Document<"concept">, "label" | "type" | "scheme">,
) {
  const { id } = await findOrCreateConcept(importingAs(staff), word, { approved: false });
  return referenceTo((await requireRecords(staff.catalogue, [id]))[0]);
}
