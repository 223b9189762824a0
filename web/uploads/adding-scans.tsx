import { useState } from "react";
import { type ScanJob, scansApi } from "../../src/model/api/scans.ts";
import { call } from "../api/client.ts";
import { refresh } from "../api/hooks.ts";
import { announce, showFailure } from "../api/undoable.ts";
import { toast } from "../design/toasts.tsx";
import { counted } from "../design/words.ts";
import type { Dropped } from "./dropping.tsx";
import { BadFiles, Meter, SendingMeter } from "./meter.tsx";
import { useSending } from "./sending.ts";

const POLL = { ms: 400, jobs: 100 };

function report(jobs: ScanJob[]): void {
  const added = jobs.filter(({ batch }) => batch);
  const names = (such: (job: ScanJob) => unknown) =>
    jobs
      .filter(such)
      .map(({ name }) => name)
      .slice(0, 5)
      .join(", ");
  const [known, twins] = [names(({ batch }) => batch === null), names(({ batch, duplicates }) => batch && duplicates)];
  const message = [
    added.length > 0 && `${counted(added.length, "scan")} added, as ${added.length === 1 ? "a draft" : "drafts"}.`,
    known && `Already here: ${known}.`,
    twins && `Also elsewhere in the catalogue: ${twins}.`,
  ]
    .filter(Boolean)
    .join("\n");
  if (added.length === 1) announce(message, added[0]?.batch ?? null);
  else if (message) toast({ message });
}

/** Uploads scans to a record and follows them through the queue. `status` shows how far they are. */
export function useAddingScans() {
  const sending = useSending();
  const [waiting, setWaiting] = useState(0);
  const [problems, setProblems] = useState<string[]>([]);

  async function follow(queued: ScanJob[]): Promise<ScanJob[]> {
    const ended = new Map<string, ScanJob>();
    for (let open = queued; open.length > 0; open = open.filter(({ id }) => !ended.has(id))) {
      setWaiting(open.length);
      await new Promise((wake) => setTimeout(wake, POLL.ms));
      for (const job of await call(scansApi.jobs, { ids: open.slice(0, POLL.jobs).map(({ id }) => id) })) {
        if (job.state === "done" || job.state === "failed") ended.set(job.id, job);
      }
    }
    return [...ended.values()];
  }

  async function add(id: string, files: Dropped[]) {
    setProblems([]);
    try {
      const jobs = await follow(await sending.send(scansApi.upload, (name) => ({ id, name }), files));
      setProblems(jobs.flatMap(({ problem }) => problem ?? []));
      await refresh();
      report(jobs);
    } catch (error) {
      showFailure(error);
    }
    setWaiting(0);
  }

  const status = (
    <>
      <SendingMeter sending={sending} />
      {waiting > 0 && <Meter label="Preparing the pictures" detail={`${waiting} to go`} />}
      <BadFiles problems={[...sending.failures, ...problems]} />
    </>
  );
  return { add, status };
}
