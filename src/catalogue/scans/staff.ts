// Scans that staff drop on an item, a grouping or a collection.
import type { ScanJob } from "../../api/scans.ts";
import type { Change } from "../../model/records/record.ts";
import { authorise } from "../access/authorise.ts";
import { readableIdsAmong, requireReadable } from "../access/read-access.ts";
import { authorOf, type StaffContext } from "../access/staff-context.ts";
import { buildRecord } from "../records/write/edit.ts";
import { getUploadJobs, receiveUpload, type UploadJob } from "./uploads.ts";

async function toScanJob(
  staff: StaffContext,
  { id, name, state, problem, code, params, item, batch, duplicates = [] }: UploadJob,
): Promise<ScanJob> {
  const readableCount = duplicates.length > 0 ? (await readableIdsAmong(staff, duplicates, "read")).size : 0;
  return { id, name, state, problem, code, params, item, batch, duplicates: readableCount };
}

export async function uploadAsStaff(
  staff: StaffContext,
  { id, name }: { id: string; name: string },
  stream: AsyncIterable<Uint8Array>,
): Promise<ScanJob> {
  const [{ kind }] = await requireReadable(staff, [id], "name");
  const isItem = kind === "item";
  await authorise(staff, [buildRecord({ kind: isItem ? "digital-file" : "item", parent: id, document: {} }) as Change]);
  const upload = { ...(isItem ? { item: id } : { parent: id }), name, ...authorOf(staff), user: staff.user.id };
  return toScanJob(staff, await receiveUpload(staff.catalogue, stream, upload));
}

export async function listOwnUploadJobs(staff: StaffContext, ids: readonly string[]): Promise<ScanJob[]> {
  const { jobs } = await getUploadJobs(staff.catalogue, ids);
  return Promise.all(jobs.filter(({ user }) => user === staff.user.id).map((job) => toScanJob(staff, job)));
}
