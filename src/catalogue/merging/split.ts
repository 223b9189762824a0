// A physical image, with its copies, leaves its item for one of its own. That is a draft until someone has read it.
import { Forbidden } from "../../model/accounts/refusals.ts";
import { atLeast } from "../../model/accounts/roles.ts";
import { isPhysical, type PhysicalKind } from "../../model/elements/kinds.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import { revisionsOf } from "../../store/history.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadLineage } from "../read/graph.ts";
import { writeAs } from "../staff/authorise.ts";
import { requireInReach } from "../staff/reach.ts";
import type { Staff } from "../staff/staff.ts";
import { draftOf } from "../write/edit.ts";
import { asRestrictedAs, hasAdvisory, type Item, shownValue } from "./standing.ts";

type Image = Stored<PhysicalKind>;

function withCopies(id: string, images: Image[]): Image[] {
  const ids = new Set([id]);
  for (const source of ids) for (const image of images) if (image.document.source === source) ids.add(image.id);
  return images.filter((image) => ids.has(image.id));
}

/** The merged item that the image came from, if nothing of that item would stay behind. */
async function formerItemOf(db: Db, id: string, leaving: Image[], images: Image[]) {
  const revisions = await revisionsOf(
    db,
    images.map(({ n }) => n),
  );
  const parents = revisions.flatMap((each) => (each.id === id && each.parent !== null ? [each.parent] : [])).reverse();
  const lineage = await loadLineage(db, await recordsBy(db, "id", parents));
  for (const item of parents.map((parent) => lineage.get(parent))) {
    if (item?.kind !== "item" || !item.document.mergedInto) continue;
    if (ancestorsOf(item, lineage).some(({ removed }) => removed)) continue;
    const brought = images.filter((image) => revisions.some((each) => each.id === image.id && each.parent === item.id));
    if (brought.every((image) => image.removed || leaving.includes(image))) return { item, brought };
  }
  return undefined;
}

/** It gets its own description and address back, and whatever restricts or warns of the merged item by now. */
async function revived({ catalogue }: Staff, former: Stored<"item">, from: Stored<"item">): Promise<Item> {
  const lineage = await loadLineage(catalogue.store.db, [former, from]);
  const lacksAdvisory = hasAdvisory(from, lineage) && !hasAdvisory(former, lineage);
  const advisory = lacksAdvisory ? shownValue(from, "advisory", lineage) : former.document.advisory;
  const document = { ...former.document, advisory, mergedInto: undefined } as Item["document"];
  return asRestrictedAs([from], { ...former, document, removed: false, approved: false }, lineage, catalogue.today());
}

export async function splitOff(staff: Staff, { id }: { id: string }) {
  const { db } = staff.catalogue.store;
  const [image] = await requireInReach(staff, [id]);
  const [from] = await recordsBy(db, "id", [image.parent ?? ""]);
  if (from?.kind !== "item") throw new Refusal("Only a physical image can be split off.");
  if (image.removed || from.removed) throw new Refusal(`"${labelOf(image)}" is in the bin.`);
  if (from.approved && !atLeast(staff.user.role, "editor")) {
    throw new Forbidden("Only an editor can split an item that is approved.");
  }
  const images = (await recordsBy(db, "parent", [from.n])).filter((child): child is Image => isPhysical(child.kind));
  const leaving = withCopies(id, images);
  if (images.every((each) => each.removed || leaving.includes(each))) {
    throw new Refusal(`"${labelOf(from)}" would be left without a physical image, so there is nothing to split.`);
  }

  const former = await formerItemOf(db, id, leaving, images);
  // An imported row goes with the photograph that it describes, or the next import would make that again.
  const takesRow = !former && leaving.some(({ origin }) => origin?.key === `${from.origin?.key}\nphotograph`);
  const item: Item = former
    ? await revived(staff, former.item, from)
    : {
        ...draftOf({ kind: "item", parent: from.parent, document: { ...from.document, code: undefined } }),
        origin: takesRow ? from.origin : null,
      };
  const moved = [...new Set([...leaving, ...(former?.brought ?? [])])].map((each) => {
    const shelvedIn = each.document.shelvedIn === item.parent ? undefined : each.document.shelvedIn;
    return { ...each, parent: item.id, document: { ...each.document, shelvedIn } } as Change;
  });
  const changes = [item, ...moved, ...(takesRow ? [{ ...from, origin: null }] : [])];
  const label = `Split ${labelOf(image)} off ${labelOf(from)}`;
  return { batch: await writeAs(staff, { kind: "merge", label }, changes), count: moved.length, item: item.id };
}
