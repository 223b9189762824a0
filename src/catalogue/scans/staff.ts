// Scans that staff drop on an item, a grouping or a collection.
import type { ScanJob } from "../../api/scans.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { authorise } from "../access/authorise.ts";
import { readableIdsAmong, requireReadable } from "../access/read-access.ts";
import { authorOf, type StaffContext } from "../access/staff-context.ts";
import { requireRecords } from "../records/read/records.ts";
import { buildRecord } from "../records/write/edit.ts";
import { getUploadJobs, receiveUpload, type UploadJob } from "./uploads.ts";

async function toScanJob(
  staff: StaffContext,
  { id, name, state, problem, code, params, item, batch, duplicates = [], warnings, filledFields }: UploadJob,
): Promise<ScanJob> {
  const readableCount = duplicates.length > 0 ? (await readableIdsAmong(staff, duplicates, "read")).size : 0;
  return { id, name, state, problem, code, params, item, batch, duplicates: readableCount, warnings, filledFields };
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

export async function replaceAsStaff(
  staff: StaffContext,
  { id, name }: { id: string; name: string },
  stream: AsyncIterable<Uint8Array>,
): Promise<ScanJob> {
  await requireReadable(staff, [id], "read");
  const [file] = await requireRecords(staff.catalogue, [id]);
  const label = labelOf(file);
  if (file.kind !== "digital-file" || !file.parent) throw new Refusal(problem("upload-target-not-scan", { label }));
  if (file.removed) throw new Refusal(problem("upload-target-in-bin", { label }));
  await authorise(staff, [file]);
  const upload = { item: file.parent, replaces: id, name, ...authorOf(staff), user: staff.user.id };
  return toScanJob(staff, await receiveUpload(staff.catalogue, stream, upload));
}

export async function listOwnUploadJobs(staff: StaffContext, ids: readonly string[]): Promise<ScanJob[]> {
  const { jobs } = await getUploadJobs(staff.catalogue, ids);
  return Promise.all(jobs.filter(({ user }) => user === staff.user.id).map((job) => toScanJob(staff, job)));
}
