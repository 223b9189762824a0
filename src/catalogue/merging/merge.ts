// Items that show one picture become one item with all their physical images.
import { Forbidden } from "../../model/accounts/refusals.ts";
import { atLeast } from "../../model/accounts/roles.ts";
import { type MergePreview, type MergeRequest, MOST_MERGED } from "../../model/api/merging.ts";
import { isPhysical, type PhysicalKind } from "../../model/elements/kinds.ts";
import { without } from "../../model/elements/walk.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { obstaclesTo } from "../../model/gate/obstacles.ts";
import { pointsTo } from "../../model/gate/withholding.ts";
import { profileInForce } from "../../model/profiles/in-force.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { same } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import { recordsPointingTo, repointed, retired } from "../authorities/repoint.ts";
import { type Context, contextOf } from "../read/context.ts";
import { loadLineage } from "../read/graph.ts";
import { asStaff } from "../read/reader.ts";
import { authorise, writeAs } from "../staff/authorise.ts";
import { differencesBetween, namesAround } from "../staff/differences.ts";
import { selected } from "../staff/finding.ts";
import { ChangedSincePreview, sealOf } from "../staff/previewed.ts";
import type { Staff } from "../staff/staff.ts";
import { fitFor } from "../staff/views.ts";
import { asRestrictedAs, type Item, type Lineage } from "./standing.ts";
import { united } from "./unite.ts";

async function itemsOf(staff: Staff, { selection, into }: MergeRequest) {
  const records = (await selected(staff, selection)).sort((a, b) => a.n - b.n);
  const items = records.filter((record) => record.kind === "item");
  if (items.length < records.length || items.length < 2 || items.length > MOST_MERGED) {
    throw new Refusal(`Choose from 2 to ${MOST_MERGED} items to merge.`);
  }
  const kept = items.find(({ id }) => into === undefined || id === into);
  if (!kept) throw new Refusal("The item that stays must be one of those that are merged.");
  const lineage = await loadLineage(staff.catalogue.store.db, items);
  const binned = items.find((item) => [...ancestorsOf(item, lineage), item].some(({ removed }) => removed));
  if (binned) throw new Refusal(`"${labelOf(binned)}" is in the bin, so it cannot be merged.`);
  return { items, kept, others: items.filter((item) => item !== kept), lineage };
}

/** Why the other item's words and images may not be shown wherever those of the kept one are. */
function reasonToWithdraw(kept: Item, other: Item, lineage: Lineage, context: Context, today: string) {
  const above = new Set(ancestorsOf(kept, lineage).map(({ id }) => id));
  const draft = obstaclesTo(other, lineage, today).find(
    ({ cause, on }) => cause === "not approved" && !above.has(on.id),
  );
  if (draft?.on.id === other.id) return "another of the items is one";
  if (draft) return `the ${draft.on.kind} "${draft.on.label}" is a draft`;
  const [ours, theirs] = [profileInForce(kept, context), profileInForce(other, context)];
  const differs = ours.name !== theirs.name && (ours.own || theirs.own);
  return differs ? `"${labelOf(other)}" has another profile, which may keep other elements from the public` : undefined;
}

/** A physical image stays on its shelf. The first of an item takes that item's own code along. */
function rehoused(image: Stored<PhysicalKind>, from: Item, kept: Item, takesCode: boolean): Change {
  const document = { ...image.document };
  if (from.parent !== null && from.parent !== kept.parent) document.shelvedIn ??= from.parent;
  const code = takesCode ? from.document.code : undefined;
  document.code ??= code;
  if (code && document.code !== code) document.otherCodes = [...(document.otherCodes ?? []), { code }];
  return { ...image, parent: kept.id, document } as Change;
}

async function plan(staff: Staff, request: MergeRequest) {
  const { catalogue } = staff;
  const [{ db }, today] = [catalogue.store, catalogue.today()];
  const { items, kept, others, lineage } = await itemsOf(staff, request);
  if (!atLeast(staff.user.role, "editor") && items.some(({ approved }) => approved)) {
    throw new Forbidden("Only an editor can merge items that are approved.");
  }
  const context = await contextOf(db, items);
  const names = await namesAround(staff, [...lineage.values()]);
  const children = await recordsBy(
    db,
    "parent",
    others.map(({ n }) => n),
  );
  const images = children.filter((child): child is Stored<PhysicalKind> => isPhysical(child.kind));

  const changes = new Map<string, Change>((await recordsPointingTo(db, others)).map((record) => [record.id, record]));
  const described = others.map((other): Item => {
    const own = images.filter(({ parent }) => parent === other.id);
    const standing = own.filter(({ removed }) => !removed);
    const first = standing.find(({ kind }) => kind === "photograph") ?? standing[0];
    for (const image of own) changes.set(image.id, rehoused(image, other, kept, image === first));
    return first ? { ...other, document: { ...other.document, code: undefined } } : other;
  });
  const successors = new Map(others.map(({ id }) => [id, kept.id]));
  for (const [id, record] of changes) changes.set(id, repointed(record, successors));
  for (const other of others) changes.set(other.id, retired({ ...other, approved: false }, kept.id));

  const withholdsTitles = items.some((item) => profileInForce(item, context).own?.staffOnly.includes("item.title"));
  const { document, choices } = united(kept, described, { lineage, names, choices: request.choices, withholdsTitles });
  const isMerged = (id: string) => id === kept.id || successors.has(id);
  const apart = without("item", document, (value, element) => pointsTo(value, element, isMerged));
  const reason = others.map((other) => reasonToWithdraw(kept, other, lineage, context, today)).find(Boolean);
  const joined = { ...kept, document: apart, approved: kept.approved && !reason };
  const merged = asRestrictedAs(others, joined, lineage, today);
  changes.set(kept.id, merged);

  const cautions = [
    kept.approved && reason && `The merged item becomes a draft, because ${reason}. Read it, then approve it.`,
    !kept.approved && others.some(({ approved }) => approved) && "The merged item is a draft until it is approved.",
    !same(merged.document.restrictions, kept.document.restrictions) &&
      "The restrictions of each item hold for the merged item and all its physical images.",
  ].filter((caution) => typeof caution === "string");
  const seen = sealOf([merged, ...[...items, ...images].map(({ id, revision }) => [id, revision])]);
  return { items, kept, merged, choices, cautions, names, seen, changes: [...changes.values()] };
}

export async function previewMerge(staff: Staff, request: MergeRequest): Promise<MergePreview> {
  const { items, kept, merged, choices, cautions, names, seen, changes } = await plan(staff, request);
  await authorise(staff, changes);
  const views = await fitFor(staff, await asStaff(staff.catalogue).views(items.map(({ id }) => id)));
  return { items: views, into: kept.id, choices, differences: differencesBetween(kept, merged, names), cautions, seen };
}

export async function mergeItems(staff: Staff, request: MergeRequest & { seen: string }) {
  const { items, merged, seen, changes } = await plan(staff, request);
  if (seen !== request.seen) throw new ChangedSincePreview();
  const label = `Merged ${items.length} items into ${labelOf(merged)}`;
  return { batch: await writeAs(staff, { kind: "merge", label }, changes), count: items.length, item: merged.id };
}
