// Uploads go to disk and into the queue; a worker does the rest.

import { join } from "node:path";
import { newId } from "../../model/records/id.ts";
import { labelOf } from "../../model/records/summary.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { uploadKey, writeChecksummed } from "../../store/files.ts";
import { addJob, jobCounts, jobsById, latestJobs } from "../../store/jobs.ts";
import type { JobRow } from "../../store/schema/scans.ts";
import type { Catalogue } from "../catalogue.ts";
import type { EmbeddedField } from "../import/plan/embedded-texts.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { requireRecords } from "../records/read/records.ts";
import type { AuthorOptions } from "../records/write/batch.ts";

const MAX_UPLOAD_BYTES = 16 * 2 ** 30;

/** An item to attach the scan to, or a collection or grouping in which it becomes a new item. */
export type UploadDestination = { item: string; parent?: undefined } | { parent: string; item?: undefined };

interface UploadInfo extends AuthorOptions {
  name: string;
  /** The id of the user whose batch it becomes. */
  user?: string;
  /** The id of the item's digital file whose scan it replaces. */
  replaces?: string;
}

export type Upload = UploadDestination & UploadInfo & { /** In bytes. */ limit?: number };

export type UploadJobRequest = UploadDestination & UploadInfo & { sha256: string };

export interface UploadJobResult {
  item: string;
  file: string;
  /** Null where the item had these bytes already. */
  batch: string | null;
  /** Other digital files that have the same bytes. */
  duplicates: string[];
  /** What of the file cannot be shown, in words. */
  warnings?: string[];
  /** The empty fields that text inside the file has filled. */
  filledFields?: EmbeddedField[];
}

export interface UploadJob extends UploadInfo, Partial<UploadJobResult>, Partial<Omit<Problem, "message">> {
  id: string;
  state: JobRow["state"];
  /**
   * Why it failed, naming the file. `code` and `params` are the same as data; jobs that an older release ran lack them.
   */
  problem?: string;
}

export class UploadTooLarge extends Refusal {
  override name = "UploadTooLarge";
}

/** The destination with its ancestors. Refuses one of the wrong kind, or in the bin. */
export async function loadDestination(catalogue: Catalogue, { item, parent }: UploadDestination) {
  const [record] = await requireRecords(catalogue, [item ?? parent]);
  const label = labelOf(record);
  const isContainer = record.kind === "collection" || record.kind === "grouping";
  if (item === undefined && !isContainer) throw new Refusal(problem("upload-target-not-container", { label }));
  if (item !== undefined && record.kind !== "item") throw new Refusal(problem("upload-target-not-item", { label }));
  const ancestry = await loadAncestry(catalogue.store.db, [record]);
  for (let ancestor = ancestry.get(record.id); ancestor; ancestor = ancestry.get(ancestor.parent ?? "")) {
    if (ancestor.removed) throw new Refusal(problem("upload-target-in-bin", { label: labelOf(ancestor) }));
  }
  return { record, ancestry };
}

/** Browsers may send a whole path. The name is only ever shown: no file is stored under it. */
const sanitiseFileName = (name: string) =>
  (name.split(/[/\\]/).at(-1) ?? "")
    .replace(/\p{Cc}/gu, "")
    .normalize("NFC")
    .trim()
    .slice(-255)
    // The cut may fall inside a character, and half of one cannot go into a download's header.
    .replace(/\p{Cs}/gu, "") || "upload";

export async function* limitBytes(stream: AsyncIterable<Uint8Array>, name: string, limit: number) {
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    if (bytes > limit) throw new UploadTooLarge(problem("upload-too-large", { name, limit }));
    yield chunk;
  }
}

/** Streams a file to disk and queues its ingest. Once this has returned, the upload survives a crash. */
export async function receiveUpload(catalogue: Catalogue, stream: AsyncIterable<Uint8Array>, upload: Upload) {
  const { store } = catalogue;
  const { limit = MAX_UPLOAD_BYTES, ...rest } = upload;
  const name = sanitiseFileName(upload.name);
  await loadDestination(catalogue, upload);
  const id = newId();
  const sha256 = await store.files.workFolders.use(async (folder) => {
    const checksum = await writeChecksummed(join(folder, id), limitBytes(stream, name, limit));
    await store.files.moveIn(uploadKey(id), join(folder, id));
    return checksum;
  });
  const request: UploadJobRequest = { ...rest, name, sha256 };
  await store.write((db) => addJob(db, id, request, Date.now()));
  const job: UploadJob = { id, name, author: upload.author, state: "waiting" };
  return job;
}

function toUploadJob({ id, state, request, result }: JobRow): UploadJob {
  const { name, author, user }: UploadJobRequest = JSON.parse(request);
  return { id, name, author, user, state, ...JSON.parse(result ?? "{}") };
}

/** The jobs asked for, or else the latest hundred, and how many the whole queue has in each state. */
export async function getUploadJobs({ store }: Catalogue, ids?: readonly string[]) {
  const counts = { waiting: 0, running: 0, done: 0, failed: 0 };
  for (const { state, count } of await jobCounts(store.db)) counts[state] = count;
  return { counts, jobs: (await (ids ? jobsById(store.db, ids) : latestJobs(store.db, 100))).map(toUploadJob) };
}
