// A physical image, with its copies, leaves its item for one of its own. That is a draft until someone has read it.

import { hasRoleAtLeast } from "../../model/accounts/roles.ts";
import { isPhysicalKind, type PhysicalKind } from "../../model/elements/kinds.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { revisionsOf } from "../../store/history.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { buildRecord } from "../records/write/edit.ts";
import { copyRestrictions, effectiveValue, hasAdvisory, type ItemRecord } from "./inherited-values.ts";

type Image = StoredRecord<PhysicalKind>;

function withCopies(id: string, images: Image[]): Image[] {
  const ids = new Set([id]);
  for (const source of ids) for (const image of images) if (image.document.source === source) ids.add(image.id);
  return images.filter((image) => ids.has(image.id));
}

/** The merged item that the image came from, if nothing of that item would stay behind. */
async function findFormerItem(db: Db, id: string, leaving: Image[], images: Image[]) {
  const revisions = await revisionsOf(
    db,
    images.map(({ n }) => n),
  );
  const parents = revisions.flatMap((each) => (each.id === id && each.parent !== null ? [each.parent] : [])).reverse();
  const ancestry = await loadAncestry(db, await recordsBy(db, "id", parents));
  for (const item of parents.map((parent) => ancestry.get(parent))) {
    if (item?.kind !== "item" || !item.document.mergedInto) continue;
    if (ancestorsOf(item, ancestry).some(({ removed }) => removed)) continue;
    const brought = images.filter((image) => revisions.some((each) => each.id === image.id && each.parent === item.id));
    if (brought.every((image) => image.removed || leaving.includes(image))) return { item, brought };
  }
  return undefined;
}

/** The former item gets its description and id back, with the merged item's present restrictions and advisory. */
async function restoreFormerItem(
  { catalogue }: StaffContext,
  former: StoredRecord<"item">,
  from: StoredRecord<"item">,
): Promise<ItemRecord> {
  const ancestry = await loadAncestry(catalogue.store.db, [former, from]);
  const lacksAdvisory = hasAdvisory(from, ancestry) && !hasAdvisory(former, ancestry);
  const advisory = lacksAdvisory ? effectiveValue(from, "advisory", ancestry) : former.document.advisory;
  const document = { ...former.document, advisory, mergedInto: undefined } as ItemRecord["document"];
  return copyRestrictions(
    [from],
    { ...former, document, removed: false, approved: false },
    ancestry,
    catalogue.today(),
  );
}

export async function splitImageFromItem(staff: StaffContext, { id }: { id: string }) {
  const { db } = staff.catalogue.store;
  const [image] = await requireReadable(staff, [id]);
  const [from] = await recordsBy(db, "id", [image.parent ?? ""]);
  if (from?.kind !== "item") throw new Refusal(problem("split-not-physical"));
  if (image.removed || from.removed) throw new Refusal(problem("split-in-bin", { label: labelOf(image) }));
  if (from.approved && !hasRoleAtLeast(staff.user.role, "editor")) {
    throw new Forbidden(problem("only-editor-splits"));
  }
  const images = (await recordsBy(db, "parent", [from.n])).filter((child): child is Image =>
    isPhysicalKind(child.kind),
  );
  const leaving = withCopies(id, images);
  if (images.every((each) => each.removed || leaving.includes(each))) {
    throw new Refusal(problem("split-last-image", { label: labelOf(from) }));
  }

  const former = await findFormerItem(db, id, leaving, images);
  // An imported row goes with the photograph that it describes, or the next import would make that again.
  const takesOrigin = !former && leaving.some(({ origin }) => origin?.key === `${from.origin?.key}\nphotograph`);
  const item: ItemRecord = former
    ? await restoreFormerItem(staff, former.item, from)
    : {
        ...buildRecord({ kind: "item", parent: from.parent, document: { ...from.document, code: undefined } }),
        origin: takesOrigin ? from.origin : null,
      };
  const moved = [...new Set([...leaving, ...(former?.brought ?? [])])].map((each) => {
    const shelvedIn = each.document.shelvedIn === item.parent ? undefined : each.document.shelvedIn;
    return { ...each, parent: item.id, document: { ...each.document, shelvedIn } } as Change;
  });
  const changes = [item, ...moved, ...(takesOrigin ? [{ ...from, origin: null }] : [])];
  const label = `Split ${labelOf(image)} off ${labelOf(from)}`;
  return { batch: await writeAsStaff(staff, { kind: "merge", label }, changes), count: moved.length, item: item.id };
}
