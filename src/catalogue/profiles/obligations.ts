import { isPhysicalKind } from "../../model/elements/kinds.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { effectiveProfile } from "../../model/profiles/effective-profile.ts";
import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { groupWarnings, type Warning } from "../../model/records/warnings.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { missingForApproval } from "../../standards/approval-requirements.ts";
import { resolveProfile } from "../../standards/profiles.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { problemLines } from "../records/problem-lines.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";
import { loadProfileContext } from "../records/read/profile-context.ts";

/**
 * What each record lacks by its profile, by id; those that lack nothing are absent. The records are judged as if
 * they had been written, together with `pending`. An approved item counts only its approved physical images.
 */
export async function findUnmetObligations(
  { store: { db } }: Catalogue,
  records: readonly Change[],
  pending: readonly Change[] = [],
): Promise<Map<string, Warning[]>> {
  const context = await loadProfileContext(db, [...pending, ...records]);
  const withProfile = records.flatMap((record) => {
    const inForce = effectiveProfile(record, context);
    return record.removed || inForce.name === "sepiades" ? [] : [{ record, profile: resolveProfile(inForce) }];
  });
  const items = withProfile.flatMap(({ record }) => (record.kind === "item" ? [record.id] : []));
  const all = [...(await loadPhysicalImages(db, await recordsBy(db, "id", items))), ...pending, ...records];
  const imagesOf = new Map<string | null, CatalogueRecord[]>();
  for (const image of new Map(all.map((each) => [each.id, each])).values()) {
    if (isPhysicalKind(image.kind) && !image.removed) addToMultimap(imagesOf, image.parent, image);
  }

  const unmet = new Map<string, Warning[]>();
  for (const { record, profile } of withProfile) {
    const ancestors = ancestorsOf(record, context);
    const images = imagesOf.get(record.id) ?? [];
    const missing = missingForApproval(profile, { record, ancestors, images });
    if (missing.length === 0 && record.approved) {
      const inDrafts = missingForApproval(profile, {
        record,
        ancestors,
        images: images.filter(({ approved }) => approved),
      });
      const onlyInDraft = problem("required-but-only-in-draft", { profile: profile.name });
      missing.push(...inDrafts.map(({ field }) => ({ field, ...onlyInDraft })));
    }
    if (missing.length > 0) unmet.set(record.id, missing);
  }
  return unmet;
}

class ApprovalBlocked extends Refusal {
  override name = "ApprovalBlocked";

  constructor(records: { label: string; missing: Warning[] }[]) {
    const listed = records.slice(0, 10).map(({ label, missing }) => {
      const causes = groupWarnings(missing).reduce((first, second) => problem("two-sentences", { first, second }));
      return problem("record-incomplete", { label, causes });
    });
    super(problem("approval-blocked", { records: problemLines(listed), more: records.length - listed.length }));
  }
}

/** Refuses unless all these records, which are about to be approved, meet their obligations. */
export async function requireObligations(
  catalogue: Catalogue,
  approving: readonly Change[],
  pending: readonly Change[] = [],
): Promise<void> {
  const unmet = await findUnmetObligations(catalogue, approving, pending);
  const blocked = approving.flatMap((record) => {
    const missing = unmet.get(record.id);
    return missing ? [{ label: labelOf(record), missing }] : [];
  });
  if (blocked.length > 0) throw new ApprovalBlocked(blocked);
}

/** For an import: the same changes, but a record that would be newly approved while incomplete stays a draft. */
export async function unapproveIncomplete(
  catalogue: Catalogue,
  changes: readonly Change[],
  pending: readonly Change[] = [],
) {
  const unmet = await findUnmetObligations(
    catalogue,
    changes.filter(({ approved }) => approved),
    [...pending, ...changes],
  );
  for (const stored of await recordsBy(catalogue.store.db, "id", [...unmet.keys()])) {
    if (stored.approved) unmet.delete(stored.id);
  }
  return { changes: changes.map((change) => (unmet.has(change.id) ? { ...change, approved: false } : change)), unmet };
}
