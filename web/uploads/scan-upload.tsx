import { useState } from "react";
import { type ScanJob, scansApi } from "../../src/api/scans.ts";
import { callApi } from "../api/client.ts";
import { refetchAll } from "../api/hooks.ts";
import { problemText } from "../api/problems.ts";
import { showFailure, toastWithUndo } from "../api/undoable.ts";
import { formatList } from "../design/format.ts";
import { toast } from "../design/toasts.tsx";
import { t } from "../language/words.ts";
import type { DroppedFile } from "./drop-zone.tsx";
import { embeddedFieldLabels } from "./embedded-fields.ts";
import { FailedFiles, ProgressBar, UploadProgress } from "./progress.tsx";
import { useUploads } from "./use-uploads.ts";

const POLL_INTERVAL_MS = 400;
const MAX_JOBS_PER_POLL = 100;
const MAX_NAMES = 5;

function listNames(jobs: ScanJob[]): string {
  const names = jobs.map(({ name }) => name);
  return names.slice(0, MAX_NAMES).join(", ");
}

const failureOf = ({ problem: message, code, params }: ScanJob) =>
  message ? [problemText({ code, params, message })] : [];

function toastResults(jobs: ScanJob[]): void {
  const added = jobs.filter(({ batch }) => batch);
  // A job that finished without a batch wrote nothing, because the record already had that scan.
  const existingNames = listNames(jobs.filter(({ batch }) => batch === null));
  const duplicateNames = listNames(added.filter(({ duplicates }) => duplicates));
  const filledFields = new Set(added.flatMap((job) => job.filledFields ?? []));
  const fields = formatList([...filledFields].map((field) => embeddedFieldLabels[field]));
  const message = [
    added.length > 0 &&
      t("{count, plural, one {# scan} other {# scans}} added, as {count, plural, one {a draft} other {drafts}}.", {
        count: added.length,
      }),
    fields &&
      t("Text inside the file has filled in: {fields}. Check it, since it may be about the scan and not the picture.", {
        fields,
      }),
    ...jobs.flatMap(({ warnings = [] }) => warnings).slice(0, MAX_NAMES),
    existingNames && t("Already here: {existingNames}.", { existingNames }),
    duplicateNames && t("Also elsewhere in the catalogue: {duplicateNames}.", { duplicateNames }),
  ]
    .filter(Boolean)
    .join("\n");
  if (added.length === 1) toastWithUndo(message, added[0]?.batch ?? null);
  else if (message) toast({ message });
}

/** Uploads scans to a record and waits until the server has processed them. `status` renders the progress. */
export function useScanUpload() {
  const uploads = useUploads();
  const [pendingCount, setPendingCount] = useState(0);
  const [problems, setProblems] = useState<string[]>([]);

  async function waitForJobs(queued: ScanJob[]): Promise<ScanJob[]> {
    const finished = new Map<string, ScanJob>();
    let pending = queued;
    while (pending.length > 0) {
      setPendingCount(pending.length);
      await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL_MS));
      const ids = pending.slice(0, MAX_JOBS_PER_POLL).map(({ id }) => id);
      for (const job of await callApi(scansApi.jobs, { ids })) {
        if (job.state === "done" || job.state === "failed") finished.set(job.id, job);
      }
      pending = pending.filter(({ id }) => !finished.has(id));
    }
    return [...finished.values()];
  }

  async function send(route: typeof scansApi.upload | typeof scansApi.replace, id: string, files: DroppedFile[]) {
    setProblems([]);
    try {
      const queued = await uploads.send(route, (name) => ({ id, name }), files);
      const jobs = await waitForJobs(queued);
      setProblems(jobs.flatMap(failureOf));
      await refetchAll();
      const batch = jobs[0]?.batch;
      if (route === scansApi.replace && batch) toastWithUndo(t("Scan replaced. The earlier file is kept."), batch);
      else toastResults(jobs);
    } catch (error) {
      showFailure(error);
    }
    setPendingCount(0);
  }

  const status = (
    <>
      <UploadProgress uploads={uploads} />
      {pendingCount > 0 && (
        <ProgressBar label={t("Preparing the pictures")} detail={t("{pendingCount} to go", { pendingCount })} />
      )}
      <FailedFiles problems={[...uploads.failures, ...problems]} />
    </>
  );
  const add = (id: string, files: DroppedFile[]) => send(scansApi.upload, id, files);
  const replace = (id: string, files: DroppedFile[]) => send(scansApi.replace, id, files.slice(0, 1));
  return { add, replace, status };
}
