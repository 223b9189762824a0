import { useState } from "react";
import { type ScanJob, scansApi } from "../../src/api/scans.ts";
import { callApi } from "../api/client.ts";
import { refetchAll } from "../api/hooks.ts";
import { showFailure, toastWithUndo } from "../api/undoable.ts";
import { pluralise } from "../design/format.ts";
import { toast } from "../design/toasts.tsx";
import type { DroppedFile } from "./drop-zone.tsx";
import { FailedFiles, ProgressBar, UploadProgress } from "./progress.tsx";
import { useUploads } from "./use-uploads.ts";

const POLL = { ms: 400, jobs: 100 };

function report(jobs: ScanJob[]): void {
  const added = jobs.filter(({ batch }) => batch);
  const names = (predicate: (job: ScanJob) => unknown) =>
    jobs
      .filter(predicate)
      .map(({ name }) => name)
      .slice(0, 5)
      .join(", ");
  const [known, duplicateNames] = [
    names(({ batch }) => batch === null),
    names(({ batch, duplicates }) => batch && duplicates),
  ];
  const message = [
    added.length > 0 && `${pluralise(added.length, "scan")} added, as ${added.length === 1 ? "a draft" : "drafts"}.`,
    known && `Already here: ${known}.`,
    duplicateNames && `Also elsewhere in the catalogue: ${duplicateNames}.`,
  ]
    .filter(Boolean)
    .join("\n");
  if (added.length === 1) toastWithUndo(message, added[0]?.batch ?? null);
  else if (message) toast({ message });
}

/** Uploads scans to a record and follows them through the queue. `status` shows how far they are. */
export function useScanUpload() {
  const uploads = useUploads();
  const [waiting, setWaiting] = useState(0);
  const [problems, setProblems] = useState<string[]>([]);

  async function follow(queued: ScanJob[]): Promise<ScanJob[]> {
    const ended = new Map<string, ScanJob>();
    for (let open = queued; open.length > 0; open = open.filter(({ id }) => !ended.has(id))) {
      setWaiting(open.length);
      await new Promise((wake) => setTimeout(wake, POLL.ms));
      for (const job of await callApi(scansApi.jobs, { ids: open.slice(0, POLL.jobs).map(({ id }) => id) })) {
        if (job.state === "done" || job.state === "failed") ended.set(job.id, job);
      }
    }
    return [...ended.values()];
  }

  async function add(id: string, files: DroppedFile[]) {
    setProblems([]);
    try {
      const jobs = await follow(await uploads.send(scansApi.upload, (name) => ({ id, name }), files));
      setProblems(jobs.flatMap(({ problem }) => problem ?? []));
      await refetchAll();
      report(jobs);
    } catch (error) {
      showFailure(error);
    }
    setWaiting(0);
  }

  const status = (
    <>
      <UploadProgress sending={uploads} />
      {waiting > 0 && <ProgressBar label="Preparing the pictures" detail={`${waiting} to go`} />}
      <FailedFiles problems={[...uploads.failures, ...problems]} />
    </>
  );
  return { add, status };
}
