import { Readable } from "node:stream";
import { isShared } from "../../model/accounts/roles.ts";
import type { Opened } from "../../model/api/records.ts";
import { linksOf } from "../../model/elements/walk.ts";
import type { Linked, StaffView, View } from "../../model/gate/view.ts";
import { isClosed } from "../../model/gate/withholding.ts";
import { NotFound } from "../../model/refusal.ts";
import { asStaff, type DisplaySize } from "../read/reader.ts";
import { historyOf, registrationOf } from "../read/records.ts";
import { staffPictures } from "../scans/pictures.ts";
import { editableBy } from "./authorise.ts";
import { keptByOthers, lessOthersNotes, withoutOthersAuthors, withoutStaffOnly } from "./keepers.ts";
import { idsInReach, requireInReach } from "./reach.ts";
import type { Staff } from "./staff.ts";

/** A view brings other records along. This leaves out what is beyond the person's reach. */
function trimmed<Seen extends View>(view: Seen, reached: Set<string>, contributor: boolean): Seen {
  const physicalImages = view.physicalImages.map((image) => trimmed(image, reached, contributor));
  const handedDown = { kind: "collection", document: view.inherited } as const;
  const above = contributor ? withoutStaffOnly(handedDown) : handedDown;
  const used = new Set(
    [view, ...physicalImages, above].flatMap(({ kind, document }) => linksOf(kind, document)).map((link) => link.value),
  );
  const linked = Object.values(view.linked)
    // An institute's own record keeps the name of an actor whom another institute has closed since, and no more.
    .filter(({ id, kind }) => used.has(id) && (reached.has(id) || (isShared(kind) && !isShared(view.kind))))
    .map((each) => [
      each.id,
      contributor || !reached.has(each.id)
        ? { ...each, document: {} }
        : isShared(each.kind)
          ? withoutStaffOnly(each)
          : each,
    ]);
  return { ...view, physicalImages, inherited: above.document, linked: Object.fromEntries(linked) };
}

/** Views of records in the person's reach, made fit to hand to them. */
export async function fitFor(staff: Staff, whole: StaffView[]): Promise<StaffView[]> {
  const views = await lessOthersNotes(staff, whole);
  const linked = views.flatMap((view) => Object.values(view.linked));
  const isOpenToAll = (record: Linked) => isShared(record.kind) && !isClosed(record);
  const doubtful = linked.filter((record) => !isOpenToAll(record)).map(({ id }) => id);
  const reached = await idsInReach(staff, doubtful, "name");
  for (const { id } of linked.filter(isOpenToAll)) reached.add(id);
  return views.map((view) => trimmed(view, reached, staff.user.role === "contributor"));
}

export async function openRecord(staff: Staff, id: string): Promise<Opened> {
  const [record] = await requireInReach(staff, [id]);
  const [view] = await fitFor(staff, await asStaff(staff.catalogue).views([id]));
  if (!view) throw new NotFound(`There is no record ${id}.`);
  const registration = registrationOf(await withoutOthersAuthors(staff, await historyOf(staff.catalogue, id)));
  const isOthers = (await keptByOthers(staff, [record])).has(id);
  return { view, registration, isOthers, editable: (await editableBy(staff))(record) };
}

export async function displayImage(staff: Staff, id: string, size: DisplaySize) {
  await requireInReach(staff, [id]);
  const image = await staffPictures(staff.catalogue).display(id, size);
  if (!image) throw new NotFound(`Record ${id} has no picture.`);
  const { mediaType, version, content } = image;
  async function* chunks() {
    const made = await content();
    yield* made instanceof Readable ? made : [made];
  }
  return { mediaType, version, open: () => Readable.from(chunks(), { objectMode: false }) };
}
