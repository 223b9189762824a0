import type { BackupTask } from "../../../src/api/backups.ts";
import { formatDay } from "../../design/format.ts";
import { locale } from "../../language/language.ts";
import { t } from "../../language/words.ts";

const timeFormat = new Intl.DateTimeFormat(locale, { dateStyle: "long", timeStyle: "short" });

/** An archive from the command line has only a day. */
export const formatMoment = (moment: string) =>
  moment.includes("T") ? timeFormat.format(new Date(moment)) : formatDay(moment);

export const runningLabels: Record<BackupTask, string> = {
  backup: t("Backing up…"),
  fixity: t("Checking every file…"),
  repair: t("Mending…"),
};

/** `stage` is the server's name for it. */
export function stageLabel(stage: string | undefined): string | undefined {
  switch (stage) {
    case "Archiving records":
      return t("Writing the records");
    case "Archiving originals":
      return t("Copying the scans");
    case "Checking the archive":
      return t("Checking the backup");
    case "Restoring scans":
      return t("Restoring the scans");
    case "Restoring records":
      return t("Restoring the records");
    case "Indexing":
      return t("Preparing the search");
    default:
      return undefined;
  }
}
