// Photographs from an owner's phone. They skip the upload queue, so that the quota is checked before anything is kept
// and the owner sees at once whether the picture could be read.
import { stat } from "node:fs/promises";
import { join } from "node:path";
import { identifyFile } from "../../images/identify.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { mainPhotographOf } from "../../standards/card/card.ts";
import type { OwnerSide } from "../../standards/daguerreobase/owner-form.ts";
import { writeChecksummed } from "../../store/files.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { limitConcurrency } from "../concurrency.ts";
import { buildRecord } from "../records/write/edit.ts";
import { retryOnStaleRevision } from "../records/write/retry.ts";
import { type IngestedScan, ingestScan } from "../scans/ingest.ts";
import { limitBytes } from "../scans/uploads.ts";
import { sideOf } from "./object-form.ts";
import { getOwnObject, loadOwnObject } from "./own-objects.ts";
import { MEGABYTE, requireRoomForBytes, requireRoomForRecords } from "./quota.ts";
import { withCropOf } from "./replacement.ts";
import { reopened, withSubmission, writeAsOwner } from "./submission.ts";

const MAX_PHOTOGRAPH_BYTES = 50 * MEGABYTE;

const extensionByFormat = new Map([
  ["jpeg", "jpg"],
  ["heif", "heic"],
  ["png", "png"],
  ["webp", "webp"],
  ["avif", "avif"],
]);

/** By user. One upload at a time, or many at once would each find the same room left. */
const uploadQueues = new Map<string, ReturnType<typeof limitConcurrency>>();

/** The file's own name, its date and what it says of the phone could identify a private collector, so they are left out. */
async function ingestPhotograph(staff: StaffContext, side: OwnerSide, stream: AsyncIterable<Uint8Array>) {
  return staff.catalogue.store.files.workFolders.use(async (folder) => {
    const path = join(folder, "photograph");
    const sha256 = await writeChecksummed(path, limitBytes(stream, side, MAX_PHOTOGRAPH_BYTES));
    await requireRoomForBytes(staff, (await stat(path)).size);
    const extension = extensionByFormat.get((await identifyFile(path)).type.format);
    if (!extension) throw new Refusal(problem("owner-upload-not-photograph"));
    const { document } = await ingestScan(staff.catalogue, { path, sha256, name: `${side}.${extension}` });
    const leftOut = { code: undefined, made: undefined, device: undefined, software: undefined, unmapped: undefined };
    return { ...document, ...leftOut, side };
  });
}

async function attach(staff: StaffContext, id: string, scan: IngestedScan["document"]): Promise<void> {
  const { item, forms } = await loadOwnObject(staff, id);
  const images = forms.imagesOf(item);
  const document = { ...scan, status: "reproduction" as const, source: mainPhotographOf(images)?.id };
  const published = images.filter(({ approved }) => approved);
  // Cropped already, so that the editor reviews the picture that the public would get.
  const file = withCropOf(published, buildRecord({ kind: "digital-file", parent: id, document }));
  const replaced = images.filter((image) => sideOf(image) === scan.side && !image.approved);
  const changes = [withSubmission(item, reopened(item)), file, ...replaced.map((each) => ({ ...each, removed: true }))];
  // Checked again in the transaction, since another server may have taken an upload meanwhile.
  await writeAsOwner(staff, "Added a photograph", changes, () => requireRoomForBytes(staff, scan.bytes ?? 0));
}

export async function addOwnPhotograph(
  staff: StaffContext,
  { id, side }: { id: string; side: OwnerSide },
  stream: AsyncIterable<Uint8Array>,
) {
  await loadOwnObject(staff, id);
  const inTurn = uploadQueues.get(staff.user.id) ?? limitConcurrency(1);
  uploadQueues.set(staff.user.id, inTurn);
  await inTurn(async () => {
    await requireRoomForRecords(staff);
    const scan = await ingestPhotograph(staff, side, stream);
    await retryOnStaleRevision(() => attach(staff, id, scan));
  });
  return getOwnObject(staff, id);
}
