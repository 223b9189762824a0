// Items that show one picture become one item with all their physical images.

import { MAX_MERGED_ITEMS, type MergePreview, type MergeRequest } from "../../api/item-merge.ts";
import { hasRoleAtLeast } from "../../model/accounts/roles.ts";
import { isPhysicalKind, type PhysicalKind } from "../../model/elements/kinds.ts";
import { omitValues } from "../../model/elements/walk.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { obstaclesTo } from "../../model/gate/obstacles.ts";
import { pointsTo } from "../../model/gate/withholding.ts";
import { effectiveProfile } from "../../model/profiles/effective-profile.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { authorise } from "../access/authorise.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { findReferrers, markAsMerged, redirectLinks } from "../authorities/redirect-links.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { loadProfileContext, type ProfileContext } from "../records/read/profile-context.ts";
import { staffReader } from "../records/read/reader.ts";
import { diffRecords, loadReferences } from "../records/staff/diff.ts";
import { ChangedSincePreview, previewFingerprint } from "../records/staff/preview-fingerprint.ts";
import { loadSelection } from "../records/staff/search.ts";
import { redactFor } from "../records/staff/views.ts";
import { combineDescriptions } from "./combine-descriptions.ts";
import { copyRestrictions, type ItemRecord, type RecordLookup } from "./inherited-values.ts";

async function loadItemsToMerge(staff: StaffContext, { selection, into }: MergeRequest) {
  const records = (await loadSelection(staff, selection)).sort((a, b) => a.n - b.n);
  const items = records.filter((record) => record.kind === "item");
  if (items.length < records.length || items.length < 2 || items.length > MAX_MERGED_ITEMS) {
    throw new Refusal(problem("merge-item-count", { max: MAX_MERGED_ITEMS }));
  }
  const kept = items.find(({ id }) => into === undefined || id === into);
  if (!kept) throw new Refusal(problem("merge-kept-not-selected"));
  const ancestry = await loadAncestry(staff.catalogue.store.db, items);
  const binned = items.find((item) => [...ancestorsOf(item, ancestry), item].some(({ removed }) => removed));
  if (binned) throw new Refusal(problem("merge-item-in-bin", { label: labelOf(binned) }));
  return { items, kept, others: items.filter((item) => item !== kept), ancestry };
}

/** Why the merged item must become a draft: the other item is not public in the way that the kept one is. */
function reasonToWithdraw(
  kept: ItemRecord,
  other: ItemRecord,
  ancestry: RecordLookup,
  context: ProfileContext,
  today: string,
) {
  const ancestorIds = new Set(ancestorsOf(kept, ancestry).map(({ id }) => id));
  const draft = obstaclesTo(other, ancestry, today).find(
    ({ cause, on }) => cause === "not approved" && !ancestorIds.has(on.id),
  );
  if (draft?.on.id === other.id) return problem("merge-has-draft");
  if (draft) return problem("merge-under-draft", { kind: draft.on.kind, label: draft.on.label });
  const [ours, theirs] = [effectiveProfile(kept, context), effectiveProfile(other, context)];
  const differs = ours.name !== theirs.name && (ours.own || theirs.own);
  return differs ? problem("merge-other-profile", { label: labelOf(other) }) : undefined;
}

/** The image stays shelved in its old grouping. With `takesCode`, it receives its old item's reference code. */
function moveImageToItem(
  image: StoredRecord<PhysicalKind>,
  from: ItemRecord,
  kept: ItemRecord,
  takesCode: boolean,
): Change {
  const document = { ...image.document };
  if (from.parent !== null && from.parent !== kept.parent) document.shelvedIn ??= from.parent;
  const code = takesCode ? from.document.code : undefined;
  document.code ??= code;
  if (code && document.code !== code) document.otherCodes = [...(document.otherCodes ?? []), { code }];
  // It follows the kept item's scans, whose main picture stays.
  if ("position" in document) delete document.position;
  return { ...image, parent: kept.id, document } as Change;
}

async function planItemMerge(staff: StaffContext, request: MergeRequest) {
  const { catalogue } = staff;
  const { db } = catalogue.store;
  const today = catalogue.today();
  const { items, kept, others, ancestry } = await loadItemsToMerge(staff, request);
  if (!hasRoleAtLeast(staff.user.role, "editor") && items.some(({ approved }) => approved)) {
    throw new Forbidden(problem("only-editor-merges"));
  }
  const context = await loadProfileContext(db, items);
  const names = await loadReferences(staff, [...ancestry.values()]);
  const children = await recordsBy(
    db,
    "parent",
    others.map(({ n }) => n),
  );
  const images = children.filter((child): child is StoredRecord<PhysicalKind> => isPhysicalKind(child.kind));

  const changes = new Map<string, Change>((await findReferrers(db, others)).map((record) => [record.id, record]));
  const described = others.map((other): ItemRecord => {
    const own = images.filter(({ parent }) => parent === other.id);
    const liveImages = own.filter(({ removed }) => !removed);
    const first = liveImages.find(({ kind }) => kind === "photograph") ?? liveImages[0];
    for (const image of own) changes.set(image.id, moveImageToItem(image, other, kept, image === first));
    return first ? { ...other, document: { ...other.document, code: undefined } } : other;
  });
  const successors = new Map(others.map(({ id }) => [id, kept.id]));
  for (const [id, record] of changes) changes.set(id, redirectLinks(record, successors));
  for (const other of others) changes.set(other.id, markAsMerged({ ...other, approved: false }, kept.id));

  const withholdsTitles = items.some((item) => effectiveProfile(item, context).own?.staffOnly.includes("item.title"));
  const { document, choices } = combineDescriptions(kept, described, {
    ancestry,
    names,
    choices: request.choices,
    withholdsTitles,
  });
  const isMerged = (id: string) => id === kept.id || successors.has(id);
  const withoutSelfLinks = omitValues("item", document, (value, element) => pointsTo(value, element, isMerged));
  const reason = others.map((other) => reasonToWithdraw(kept, other, ancestry, context, today)).find(Boolean);
  const joined = { ...kept, document: withoutSelfLinks, approved: kept.approved && !reason };
  const merged = copyRestrictions(others, joined, ancestry, today);
  changes.set(kept.id, merged);

  const cautions: Problem[] = [];
  if (kept.approved && reason) cautions.push(problem("merge-becomes-draft", { cause: reason }));
  if (!kept.approved && others.some(({ approved }) => approved)) cautions.push(problem("merge-stays-draft"));
  if (!isSameJson(merged.document.restrictions, kept.document.restrictions))
    cautions.push(problem("merge-joins-restrictions"));
  const seen = previewFingerprint([merged, ...[...items, ...images].map(({ id, revision }) => [id, revision])]);
  return { items, kept, merged, choices, cautions, names, seen, changes: [...changes.values()] };
}

export async function previewMerge(staff: StaffContext, request: MergeRequest): Promise<MergePreview> {
  const { items, kept, merged, choices, cautions, names, seen, changes } = await planItemMerge(staff, request);
  await authorise(staff, changes);
  const views = await redactFor(staff, await staffReader(staff.catalogue).views(items.map(({ id }) => id)));
  return {
    items: views,
    into: kept.id,
    choices,
    differences: diffRecords(kept, merged, names),
    cautions: cautions.map(({ message }) => message),
    problems: cautions,
    seen,
  };
}

export async function mergeItems(staff: StaffContext, request: MergeRequest & { seen: string }) {
  const { items, merged, seen, changes } = await planItemMerge(staff, request);
  if (seen !== request.seen) throw new ChangedSincePreview();
  const label = `Merged ${items.length} items into ${labelOf(merged)}`;
  return { batch: await writeAsStaff(staff, { kind: "merge", label }, changes), count: items.length, item: merged.id };
}
