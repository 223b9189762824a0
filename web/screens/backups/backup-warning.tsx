import { type BackupStatus, backupsApi } from "../../../src/api/backups.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { formatMoment } from "./words.ts";

function warningsOf({ backup, fixity, running }: BackupStatus): string[] {
  const backupFailure = backup.lastAttempt?.failure;
  const fixityFailure = fixity.lastAttempt?.failure;
  const lastBackup = backup.succeededAt && formatMoment(backup.succeededAt);
  const overdueText = lastBackup
    ? t("A backup is overdue. The last good one is from {time}.", { time: lastBackup })
    : t("No backup has been made yet.");
  const warnings = [
    backup.state === "not set up" && t("This catalogue has no backup. If its disk fails, your work is lost."),
    backup.state === "overdue" && running?.task !== "backup" && overdueText,
    backupFailure && `${t("The last backup failed.")} ${problemText(backupFailure)}`,
    fixity.state === "overdue" && !running && t("The fixity check is overdue."),
    fixityFailure && `${t("The last fixity check failed.")} ${problemText(fixityFailure)}`,
  ];
  return warnings.filter((warning) => typeof warning === "string");
}

/** For the overview. It shows nothing while all is well. */
export function BackupWarning() {
  const status = useApiQuery(backupsApi.status, {}, { enabled: useSession().can("administrator") }).data;
  const warnings = status ? warningsOf(status) : [];
  if (!status || warnings.length === 0) return null;
  const hasFailed = status.backup.state === "failed" || status.fixity.state === "failed";
  return (
    <Notice tone={hasFailed ? "bad" : "caution"}>
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      <p>
        <Link to="/backups">{status.folder ? t("Go to the backups") : t("Set up backups")}</Link>
      </p>
    </Notice>
  );
}
