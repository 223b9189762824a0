import type { ReactNode } from "react";
import { type BackupStatus, type BackupTask, backupsApi, type TaskStatus } from "../../../src/api/backups.ts";
import { useApiMutation } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { StageProgress } from "./stage-progress.tsx";
import { formatMoment, runningLabels } from "./words.ts";

const badges: Record<TaskStatus["state"], { tone: string; label: string }> = {
  ok: { tone: "good", label: t("Up to date") },
  "not set up": { tone: "caution", label: t("Not set up") },
  off: { tone: "", label: t("Not scheduled") },
  overdue: { tone: "caution", label: t("Overdue") },
  failed: { tone: "bad", label: t("Failed") },
};

function nextRunText(dueAt: string): string {
  const isDue = Date.parse(dueAt) <= Date.now();
  return isDue ? t("The next one starts shortly.") : t("Next: {time}", { time: formatMoment(dueAt) });
}

function Failure({ lastAttempt }: TaskStatus) {
  if (!lastAttempt?.failure) return null;
  return (
    <Notice tone="bad">
      <p>
        {formatMoment(lastAttempt.at)}: {problemText(lastAttempt.failure)}
      </p>
      {lastAttempt.faults.map((fault) => (
        <p key={fault.message} className="muted">
          {problemText(fault)}
        </p>
      ))}
    </Notice>
  );
}

function Running({ task, progress }: NonNullable<BackupStatus["running"]>) {
  const stop = useApiMutation(backupsApi.stop);
  return (
    <>
      <StageProgress label={runningLabels[task]} progress={progress} />
      <div className="row">
        <Button isPending={stop.isSuccess} onPress={() => stop.mutate({})}>
          {t("Stop")}
        </Button>
        <span className="muted">{t("You can leave this page and come back.")}</span>
      </div>
    </>
  );
}

interface CardProps {
  title: string;
  about: string;
  status: TaskStatus;
  running: BackupStatus["running"];
  children: ReactNode;
}

function StatusCard({ title, about, status, running, children }: CardProps) {
  const { tone, label } = badges[status.state];
  const awaitsFirstRun = status.state === "ok" && !status.succeededAt;
  return (
    <section className="backup-card">
      <div className="row">
        <h2 className="label">{title}</h2>
        {!running && !awaitsFirstRun && <span className={`badge push-right ${tone}`}>{label}</span>}
      </div>
      <p className="backup-time">{status.succeededAt ? formatMoment(status.succeededAt) : t("None yet")}</p>
      <p className="muted">{about}</p>
      {!running && status.dueAt && <p>{nextRunText(status.dueAt)}</p>}
      {running ? (
        <Running {...running} />
      ) : (
        <>
          <Failure {...status} />
          <div className="row">{children}</div>
        </>
      )}
    </section>
  );
}

export function StatusCards({ folder, backup, fixity, running }: BackupStatus) {
  const start = useApiMutation(backupsApi.start);
  const startButton = (task: BackupTask, label: string, isPossible = true) => (
    <Button isDisabled={running !== null || !isPossible} onPress={() => start.mutate({ task })}>
      {label}
    </Button>
  );
  const isBackingUp = running?.task === "backup";
  return (
    <div className="stack">
      <div className="backup-cards">
        <StatusCard
          title={t("Last good backup")}
          about={t("A whole copy of the records, their history and the scans.")}
          status={backup}
          running={isBackingUp ? running : null}
        >
          {startButton("backup", t("Back up now"), folder !== null)}
        </StatusCard>
        <StatusCard
          title={t("Last good fixity check")}
          about={t("Reads every record and scan, to find any that have changed or gone missing.")}
          status={fixity}
          running={isBackingUp ? null : running}
        >
          {startButton("fixity", t("Check now"))}
          {Boolean(fixity.lastAttempt?.faults.length) && startButton("repair", t("Mend from the backup"))}
        </StatusCard>
      </div>
      <ErrorNotice error={start.error} />
    </div>
  );
}
