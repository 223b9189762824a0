// A download is prepared by one request and fetched by another, so that a selection of any size can be a plain link.
import type { DownloadRequest } from "../../api/downloads.ts";
import type { ExportRequest } from "../../api/exports.ts";
import { newId } from "../../model/records/id.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import { deleteTasksBefore, putTask, taskById } from "../../store/tasks.ts";
import type { StaffContext } from "../access/staff-context.ts";

const EXPIRY_MS = 600_000;

interface RequestByKind {
  export: ExportRequest;
  download: DownloadRequest;
}

/** Gives the id by which the same person can fetch it. */
export async function savePrepared<Kind extends keyof RequestByKind>(
  { catalogue, user }: StaffContext,
  kind: Kind,
  request: RequestByKind[Kind],
): Promise<string> {
  const id = newId();
  await catalogue.store.write(async (db) => {
    await deleteTasksBefore(db, kind, Date.now() - EXPIRY_MS);
    await putTask(db, { id, kind, owner: user.id, state: JSON.stringify(request), run: null, stopping: 0 });
  });
  return id;
}

export async function loadPrepared<Kind extends keyof RequestByKind>(
  { catalogue, user }: StaffContext,
  kind: Kind,
  id: string,
): Promise<RequestByKind[Kind]> {
  const prepared = await taskById(catalogue.store.db, kind, id);
  if (prepared?.owner !== user.id || prepared.touched_at < Date.now() - EXPIRY_MS)
    throw new NotFound(problem("export-expired"));
  return JSON.parse(prepared.state);
}
