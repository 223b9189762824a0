// The queue of uploaded scans to process, shared by all workers. A worker holds a job for a limited time, its lease, so
// that the job of a crashed worker is retried. Functions that write run inside a write transaction.
import { queryInChunks } from "./chunks.ts";
import type { JobRow } from "./schema/scans.ts";
import type { Db } from "./tables.ts";

export async function addJob(db: Db, id: string, request: unknown, now: number): Promise<void> {
  await db
    .insertInto("jobs")
    .values({ id, state: "waiting", request: JSON.stringify(request), attempts: 0, until: now })
    .execute();
}

/** A job whose worker has let its lease run out, or else the one that has waited longest. */
export async function nextJob(db: Db, now: number): Promise<JobRow | undefined> {
  const oldest = db.selectFrom("jobs").selectAll().orderBy("id").limit(1);
  return (
    (await oldest.where("state", "=", "running").where("until", "<", now).executeTakeFirst()) ??
    (await oldest.where("state", "=", "waiting").executeTakeFirst())
  );
}

export async function claimJob(db: Db, worker: string, now: number, lease: number): Promise<JobRow | undefined> {
  const job = await nextJob(db, now);
  if (!job) return undefined;
  const claim = { state: "running", worker, until: now + lease, attempts: job.attempts + 1 } as const;
  await db.updateTable("jobs").set(claim).where("id", "=", job.id).execute();
  return { ...job, ...claim };
}

const heldBy = (db: Db, worker: string) =>
  db.updateTable("jobs").where("state", "=", "running").where("worker", "=", worker);

export async function renewLeases(db: Db, worker: string, ids: string[], until: number): Promise<void> {
  await heldBy(db, worker).where("id", "in", ids).set({ until }).execute();
}

/** False if another worker has taken the job over. */
export async function endJob(db: Db, { id, worker }: JobRow, state: "done" | "failed", result: unknown, now: number) {
  const { numUpdatedRows } = await heldBy(db, worker ?? "")
    .where("id", "=", id)
    .set({ state, result: JSON.stringify(result), until: now })
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

/** Undoes the count of an attempt that failed through no fault of the file. The job is retried when its lease ends. */
export async function refundAttempt(db: Db, { id, worker, attempts }: JobRow): Promise<void> {
  await heldBy(db, worker ?? "")
    .where("id", "=", id)
    .set({ attempts: attempts - 1 })
    .execute();
}

export async function deleteEndedJobs(db: Db, before: number): Promise<void> {
  await db.deleteFrom("jobs").where("state", "in", ["done", "failed"]).where("until", "<", before).execute();
}

export const jobsById = (db: Db, ids: readonly string[]): Promise<JobRow[]> =>
  queryInChunks(ids, (chunk) => db.selectFrom("jobs").selectAll().where("id", "in", chunk).orderBy("id").execute());

export const latestJobs = (db: Db, limit: number): Promise<JobRow[]> =>
  db.selectFrom("jobs").selectAll().orderBy("id", "desc").limit(limit).execute();

export const jobCounts = (db: Db) =>
  db
    .selectFrom("jobs")
    .select(["state", db.fn.countAll<number>().as("count")])
    .groupBy("state")
    .execute();
