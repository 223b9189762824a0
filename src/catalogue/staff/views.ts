import { isShared } from "../../model/accounts/roles.ts";
import type { Opened } from "../../model/api/records.ts";
import { linksOf, rewrite } from "../../model/elements/walk.ts";
import type { Linked, StaffView, View } from "../../model/gate/view.ts";
import { NotFound } from "../../model/refusal.ts";
import { asStaff, type DisplaySize, type FileContent } from "../read/reader.ts";
import { historyOf, registrationOf } from "../read/records.ts";
import { editableBy } from "./authorise.ts";
import { idsInReach, requireInReach } from "./reach.ts";
import type { Staff } from "./staff.ts";

const nameOnly = (linked: Linked) => ({ ...linked, document: {} });

/** A view brings other records along. This leaves out those beyond the person's reach. */
function trimmed<Seen extends View>(view: Seen, reached: Set<string>, contributor: boolean): Seen {
  const physicalImages = view.physicalImages.map((image) => trimmed(image, reached, contributor));
  const linked = Object.values(view.linked).filter(({ id, kind }) => isShared(kind) || reached.has(id));
  if (!contributor)
    return { ...view, physicalImages, linked: Object.fromEntries(linked.map((each) => [each.id, each])) };
  const inherited = rewrite("collection", view.inherited, (value, { staffOnly }) => (staffOnly ? undefined : value));
  // The sources of an inherited acquisition are among the names, and are not for a contributor.
  const used = new Set(
    [view, ...physicalImages, { kind: "collection", document: inherited } as const]
      .flatMap(({ kind, document }) => linksOf(kind, document))
      .map((link) => link.value),
  );
  const named = linked.filter(({ id }) => used.has(id)).map((each) => [each.id, nameOnly(each)]);
  return { ...view, physicalImages, inherited, linked: Object.fromEntries(named) };
}

/** Views of records in the person's reach, made fit to hand to them. */
export async function fitFor(staff: Staff, views: StaffView[]): Promise<StaffView[]> {
  const linked = views.flatMap((view) => Object.values(view.linked)).filter(({ kind }) => !isShared(kind));
  const reached = await idsInReach(
    staff,
    linked.map(({ id }) => id),
    "name",
  );
  return views.map((view) => trimmed(view, reached, staff.user.role === "contributor"));
}

export async function openRecord(staff: Staff, id: string): Promise<Opened> {
  const [record] = await requireInReach(staff, [id]);
  const [view] = await fitFor(staff, await asStaff(staff.catalogue).views([id]));
  if (!view) throw new NotFound(`There is no record ${id}.`);
  const registration = registrationOf(await historyOf(staff.catalogue, id));
  return { view, registration, editable: (await editableBy(staff))(record) };
}

export async function displayImage(staff: Staff, id: string, size: DisplaySize): Promise<FileContent> {
  await requireInReach(staff, [id]);
  const image = await asStaff(staff.catalogue).displayImage(id, size);
  if (!image) throw new NotFound(`Record ${id} has no picture.`);
  return image;
}
