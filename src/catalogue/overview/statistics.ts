// The figures that a monitoring system is given. They cover all institutes, and hold nobody's text.
import { jobCounts } from "../../store/jobs.ts";
import { outboxCounts, recordCounts } from "../../store/statistics.ts";
import { backupStatus } from "../backup/status.ts";
import type { Catalogue } from "../catalogue.ts";

const JOB_STATES = ["waiting", "running", "failed"] as const;

function recordState({ approved, removed }: { approved: number; removed: number }) {
  if (removed) return "binned";
  return approved ? "approved" : "draft";
}

export async function readStatistics(catalogue: Catalogue) {
  const { db } = catalogue.store;
  const { backup, fixity } = await backupStatus(catalogue);
  const records = await recordCounts(db);
  const jobs = new Map((await jobCounts(db)).map(({ state, count }) => [state, Number(count)]));
  return {
    records: records.map((row) => ({ kind: row.kind, state: recordState(row), count: Number(row.count) })),
    scanJobs: JOB_STATES.map((state) => ({ state, count: jobs.get(state) ?? 0 })),
    outbox: await outboxCounts(db),
    tasks: { backup, fixity },
  };
}

export type Statistics = Awaited<ReturnType<typeof readStatistics>>;
