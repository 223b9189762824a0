// What the catalogue can tell a form about a document that is still being typed.
import { atLeast, isShared, roleToChange } from "../../model/accounts/roles.ts";
import type { Hint, TypedRecord } from "../../model/api/forms.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { isPhysical } from "../../model/elements/kinds.ts";
import { fieldsOf, linksOf } from "../../model/elements/walk.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import type { Change } from "../../model/records/record.ts";
import { same } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import { recordsBy } from "../../store/records.ts";
import { Authorities } from "../check/authorities.ts";
import { profileFor } from "../check/pages.ts";
import { prepare, styleFindings } from "../check/style.ts";
import { unmetObligations } from "../profiles/obligations.ts";
import { contextOf } from "../read/context.ts";
import { requireRecords } from "../read/records.ts";
import { conceptFor } from "../thesauri/starters.ts";
import { draftOf, withDocument } from "../write/edit.ts";
import { writeAs } from "./authorise.ts";
import { inReach, requireInReach } from "./reach.ts";
import { authorOf, claim, type Staff } from "./staff.ts";

async function asItWouldBe(staff: Staff, { kind, id, parent, document }: TypedRecord): Promise<Change> {
  if (id) return withDocument((await requireInReach(staff, [id]))[0], document);
  if (parent) await requireInReach(staff, [parent], "name");
  return draftOf({ kind, parent, document }) as Change;
}

/** Each finding, with its fix where that is safe, stays within the form and is this person's to make. */
async function findingsOn(staff: Staff, record: Change) {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const context = await contextOf(db, [record]);
  const owner = (isPhysical(record.kind) && context.get(record.parent ?? "")) || record;
  const profile = profileFor(record, context, undefined);
  const unit = { record: owner, images: [], ancestors: ancestorsOf(owner, context), profile };
  const ids = linksOf(record.kind, record.document).map(({ value }) => value);
  const linked = await inReach(staff, await recordsBy(db, "id", ids), "name");
  const shared = linked.filter(({ kind }) => isShared(kind));
  const page = { units: [unit], linked: new Map(shared.map((each) => [each.id, each])) };
  const authorities = new Authorities(db, undefined);
  const found = [];
  for (const { fix, ...finding } of styleFindings(record, unit, page)) {
    const needed = fix && !fix.applyToItem ? await prepare(fix, record, unit, page, authorities) : undefined;
    const isAllowed = needed?.every(
      (met) => !met.write || met.record.revision === 0 || atLeast(user.role, roleToChange(met.record.kind)),
    );
    const hint: Hint = { ...finding, fix: fix && isAllowed ? fix.text : null };
    found.push({ hint, fix, needed: needed ?? [] });
  }
  return found;
}

export async function adviseOn(staff: Staff, typed: TypedRecord) {
  const record = await asItWouldBe(staff, typed);
  const unmet = (await unmetObligations(staff.catalogue, [record])).get(record.id) ?? [];
  return { missing: unmet.map(({ field }) => field), hints: (await findingsOn(staff, record)).map(({ hint }) => hint) };
}

const keyOf = ({ rule, path, index, message, fix }: Hint) => JSON.stringify([rule, path, index, message, fix]);

export async function fixHint(staff: Staff, { hint, ...typed }: TypedRecord & { hint: Hint }) {
  const record = await asItWouldBe(staff, typed);
  const found = (await findingsOn(staff, record)).find((each) => keyOf(each.hint) === keyOf(hint));
  if (!found?.fix || found.hint.fix === null) throw new Refusal("That fix no longer applies. Look at the hint again.");
  const mayApprove = atLeast(staff.user.role, "editor");
  const writes = found.needed
    .filter(({ write }) => write)
    .map(({ record: each }) => ({ ...each, approved: each.approved && (mayApprove || each.revision > 0) }));
  const batch = await writeAs(staff, { kind: "save", label: `Style fix: ${hint.fix}` }, writes);
  const linked = found.needed.map((met) => referenceTo(met.record));
  const before = fieldsOf(record.document);
  const after = fieldsOf(
    found.fix.apply(
      record.document,
      linked.map(({ id }) => id),
    ),
  );
  const changed = Object.keys({ ...before, ...after }).filter((name) => !same(before[name], after[name]));
  return { changes: Object.fromEntries(changed.map((name) => [name, after[name] ?? null])), linked, batch };
}

/** Anyone may add a term. A starter term comes approved, since its words are not theirs. */
export async function termFor(staff: Staff, word: Pick<Document<"concept">, "label" | "type" | "scheme">) {
  const { id, batch } = await conceptFor(staff.catalogue, word, { approved: false, ...authorOf(staff) });
  await claim(staff, batch);
  return referenceTo((await requireRecords(staff.catalogue, [id]))[0]);
}
