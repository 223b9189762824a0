// Scans that staff drop on an item, a grouping or a collection.
import type { ScanJob } from "../../model/api/scans.ts";
import type { Change } from "../../model/records/record.ts";
import { type Job, jobStatus, receiveUpload } from "../scans/uploads.ts";
import { draftOf } from "../write/edit.ts";
import { authorise } from "./authorise.ts";
import { idsInReach, requireInReach } from "./reach.ts";
import { authorOf, type Staff } from "./staff.ts";

async function shown(staff: Staff, { id, name, state, problem, item, batch, duplicates = [] }: Job): Promise<ScanJob> {
  const reached = duplicates.length > 0 ? (await idsInReach(staff, duplicates, "read")).size : 0;
  return { id, name, state, problem, item, batch, duplicates: reached };
}

export async function uploadAs(
  staff: Staff,
  { id, name }: { id: string; name: string },
  stream: AsyncIterable<Uint8Array>,
): Promise<ScanJob> {
  const [{ kind }] = await requireInReach(staff, [id], "name");
  const isItem = kind === "item";
  await authorise(staff, [draftOf({ kind: isItem ? "digital-file" : "item", parent: id, document: {} }) as Change]);
  const upload = { ...(isItem ? { item: id } : { parent: id }), name, ...authorOf(staff), user: staff.user.id };
  return shown(staff, await receiveUpload(staff.catalogue, stream, upload));
}

export async function jobsOf(staff: Staff, ids: readonly string[]): Promise<ScanJob[]> {
  const { jobs } = await jobStatus(staff.catalogue, ids);
  return Promise.all(jobs.filter(({ user }) => user === staff.user.id).map((job) => shown(staff, job)));
}
