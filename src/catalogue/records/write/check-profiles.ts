import { profileFromDocument } from "../../../model/profiles/validate.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { recordsBy, type StoredRecord } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { loadProfileRecords } from "../read/profile-context.ts";

/** A profile must be valid and alone with its name. It cannot go while in use: what it withholds would be public. */
export async function checkProfiles(
  db: Db,
  changes: readonly Change[],
  before: Map<string, StoredRecord>,
): Promise<void> {
  const changed = changes.filter((change) => change.kind === "profile");
  if (changed.length === 0) return;
  const liveProfiles = await loadProfileRecords(db, changed);
  const profilesNamed = (parent: string | null, name: string | undefined) =>
    liveProfiles.filter((each) => each.parent === parent && each.document.name === name);
  const all = [...(await recordsBy(db, "kind", ["collection"])), ...changes];
  const collections = [...new Map(all.map((each) => [each.id, each])).values()].filter(
    (each) => each.kind === "collection",
  );

  for (const { id, parent, document, removed } of changed) {
    if (!removed) profileFromDocument(document);
    if (profilesNamed(parent, document.name).length > 1)
      throw new Refusal(problem("profile-exists", { name: document.name ?? "" }));
    const old = before.get(id);
    if (old?.kind !== "profile" || old.removed || profilesNamed(old.parent, old.document.name).length > 0) continue;
    const usedBy = collections.find(
      (each) => !each.removed && each.parent === old.parent && each.document.profile === old.document.name,
    );
    if (usedBy) {
      throw new Refusal(problem("profile-in-use", { name: old.document.name ?? "", collection: labelOf(usedBy) }));
    }
  }
}
