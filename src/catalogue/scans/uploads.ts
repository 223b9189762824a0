// Uploads go to disk and into the queue; a worker does the rest.
import { join } from "node:path";
import { newId } from "../../model/records/id.ts";
import { labelOf } from "../../model/records/naming.ts";
import { Refusal } from "../../model/refusal.ts";
import { uploadKey, writeChecksummed } from "../../store/files.ts";
import { addJob, jobCounts, jobsById, latestJobs } from "../../store/jobs.ts";
import type { JobRow } from "../../store/schema/scans.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadLineage } from "../read/graph.ts";
import { requireRecords } from "../read/records.ts";
import type { Authored } from "../write/batch.ts";

const UPLOAD_LIMIT = 16 * 2 ** 30;

/** An item to attach the scan to, or a collection or grouping in which it becomes a new item. */
export type Destination = { item: string; parent?: undefined } | { parent: string; item?: undefined };

interface Sent extends Authored {
  name: string;
  /** The id of the user whose batch it becomes. */
  user?: string;
}

export type Upload = Destination & Sent & { /** In bytes. */ limit?: number };

export type JobRequest = Destination & Sent & { sha256: string };

export interface JobResult {
  item: string;
  file: string;
  /** Null where the item had these bytes already. */
  batch: string | null;
  /** Other digital files that have the same bytes. */
  duplicates: string[];
}

export interface Job extends Sent, Partial<JobResult> {
  id: string;
  state: JobRow["state"];
  /** Why it failed, naming the file. */
  problem?: string;
}

export class UploadTooLarge extends Refusal {
  override name = "UploadTooLarge";
}

/** The destination with its ancestors. Refuses one of the wrong kind, or in the bin. */
export async function destinationOf(catalogue: Catalogue, { item, parent }: Destination) {
  const [record] = await requireRecords(catalogue, [item ?? parent]);
  const kinds = item === undefined ? ["collection", "grouping"] : ["item"];
  if (!kinds.includes(record.kind)) throw new Refusal(`"${labelOf(record)}" is no ${kinds.join(" or ")}.`);
  const lineage = await loadLineage(catalogue.store.db, [record]);
  for (let at = lineage.get(record.id); at; at = lineage.get(at.parent ?? "")) {
    if (at.removed) throw new Refusal(`"${labelOf(at)}" is in the bin.`);
  }
  return { record, lineage };
}

/** Browsers may send a whole path. The name is only ever shown: no file is stored under it. */
const plainName = (name: string) =>
  (name.split(/[/\\]/).at(-1) ?? "")
    .replace(/\p{Cc}/gu, "")
    .normalize("NFC")
    .trim()
    .slice(-255)
    // The cut may fall inside a character, and half of one cannot go into a download's header.
    .replace(/\p{Cs}/gu, "") || "upload";

export async function* withinLimit(stream: AsyncIterable<Uint8Array>, name: string, limit: number) {
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    if (bytes > limit) throw new UploadTooLarge(`${name} is over the limit of ${limit.toLocaleString("en")} bytes.`);
    yield chunk;
  }
}

/** Streams a file to disk and queues its ingest. Once this has returned, the upload outlives a crash. */
export async function receiveUpload(catalogue: Catalogue, stream: AsyncIterable<Uint8Array>, upload: Upload) {
  const { store } = catalogue;
  const { limit = UPLOAD_LIMIT, ...rest } = upload;
  const name = plainName(upload.name);
  await destinationOf(catalogue, upload);
  const id = newId();
  const sha256 = await store.files.work.use(async (folder) => {
    const checksum = await writeChecksummed(join(folder, id), withinLimit(stream, name, limit));
    await store.files.adopt(uploadKey(id), join(folder, id));
    return checksum;
  });
  const request: JobRequest = { ...rest, name, sha256 };
  await store.write((db) => addJob(db, id, request, Date.now()));
  const job: Job = { id, name, author: upload.author, state: "waiting" };
  return job;
}

function jobFrom({ id, state, request, result }: JobRow): Job {
  const { name, author, user }: JobRequest = JSON.parse(request);
  return { id, name, author, user, state, ...JSON.parse(result ?? "{}") };
}

/** The jobs asked for, or else the latest hundred, and how many the whole queue has in each state. */
export async function jobStatus({ store }: Catalogue, ids?: readonly string[]) {
  const counts = { waiting: 0, running: 0, done: 0, failed: 0 };
  for (const { state, count } of await jobCounts(store.db)) counts[state] = count;
  return { counts, jobs: (await (ids ? jobsById(store.db, ids) : latestJobs(store.db, 100))).map(jobFrom) };
}
