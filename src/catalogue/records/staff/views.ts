import { Readable } from "node:stream";
import type { RecordDetail } from "../../../api/records.ts";
import { isSharedKind } from "../../../model/accounts/roles.ts";
import { linksOf } from "../../../model/elements/walk.ts";
import type { LinkedRecord, StaffView, View } from "../../../model/gate/view.ts";
import { isPrivateActor } from "../../../model/gate/withholding.ts";
import type { DisplaySize } from "../../../model/picture-sizes.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound } from "../../../problems/refusal.ts";
import { loadEditCheck } from "../../access/authorise.ts";
import { readableIdsAmong, requireReadable } from "../../access/read-access.ts";
import {
  findForeignRecords,
  stripForeignNotes,
  withoutOthersAuthors,
  withoutStaffOnly,
} from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { staffImageService } from "../../scans/image-service.ts";
import { staffReader } from "../read/reader.ts";
import { getHistory, toRegistrationData } from "../read/records.ts";

/** A view includes linked records and inherited values. This leaves out those that the user may not read. */
function redactView<ViewType extends View>(view: ViewType, readableIds: Set<string>, contributor: boolean): ViewType {
  const physicalImages = view.physicalImages.map((image) => redactView(image, readableIds, contributor));
  const inheritedValues = { kind: "collection", document: view.inherited } as const;
  const above = contributor ? withoutStaffOnly(inheritedValues) : inheritedValues;
  const used = new Set(
    [view, ...physicalImages, above].flatMap(({ kind, document }) => linksOf(kind, document)).map((link) => link.value),
  );
  const redactLinked = (record: LinkedRecord) => {
    if (contributor || !readableIds.has(record.id)) return { ...record, document: {} };
    return isSharedKind(record.kind) ? withoutStaffOnly(record) : record;
  };
  // An institute's own record keeps the name of an actor whom another institute has since made private, and no more.
  const mayName = ({ id, kind }: LinkedRecord) =>
    readableIds.has(id) || (isSharedKind(kind) && !isSharedKind(view.kind));
  const linked = Object.values(view.linked)
    .filter((record) => used.has(record.id) && mayName(record))
    .map((record) => [record.id, redactLinked(record)]);
  return { ...view, physicalImages, inherited: above.document, linked: Object.fromEntries(linked) };
}

/** Takes views of records that the user may read, and removes the parts that they may not. */
export async function redactFor(staff: StaffContext, unredacted: StaffView[]): Promise<StaffView[]> {
  const views = await stripForeignNotes(staff, unredacted);
  const linked = views.flatMap((view) => Object.values(view.linked));
  const isOpenToAll = (record: LinkedRecord) => isSharedKind(record.kind) && !isPrivateActor(record);
  const idsToCheck = linked.filter((record) => !isOpenToAll(record)).map(({ id }) => id);
  const readableIds = await readableIdsAmong(staff, idsToCheck, "name");
  for (const { id } of linked.filter(isOpenToAll)) readableIds.add(id);
  return views.map((view) => redactView(view, readableIds, staff.user.role === "contributor"));
}

export async function getRecordAsStaff(staff: StaffContext, id: string): Promise<RecordDetail> {
  const [record] = await requireReadable(staff, [id]);
  const [view] = await redactFor(staff, await staffReader(staff.catalogue).views([id]));
  if (!view) throw new NotFound(problem("no-such-record", { id }));
  const registration = toRegistrationData(await withoutOthersAuthors(staff, await getHistory(staff.catalogue, id)));
  const isOthers = (await findForeignRecords(staff, [record])).has(id);
  return { view, registration, isOthers, editable: (await loadEditCheck(staff, [record]))(record) };
}

export async function getDisplayImage(staff: StaffContext, id: string, size: DisplaySize) {
  await requireReadable(staff, [id]);
  const image = await staffImageService(staff.catalogue).display(id, size);
  if (!image) throw new NotFound(problem("record-has-no-picture", { id }));
  const { mediaType, version, content } = image;
  async function* chunks() {
    const made = await content();
    yield* made instanceof Readable ? made : [made];
  }
  return { mediaType, version, open: () => Readable.from(chunks(), { objectMode: false }) };
}
