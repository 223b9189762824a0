import "./backups.css";
import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { type BackupSchedule, backupsApi } from "../../../src/api/backups.ts";
import { apiQuery, useApiQuery } from "../../api/hooks.ts";
import { QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { BackupList } from "./backup-list.tsx";
import { PlaceSection } from "./place.tsx";
import { ScheduleSection } from "./schedule.tsx";
import { StatusCards } from "./status-cards.tsx";

function erasureText({ backup, keep }: BackupSchedule): string {
  const kept = t(
    "What you erase for good is not in the next backup. Older backups hold it until {keep, plural, one {# new one has} other {# new ones have}} been made.",
    { keep },
  );
  if (backup === "never") return kept;
  const days = backup === "weekly" ? 7 * keep : keep;
  return `${kept} ${t("On this schedule that takes {days, plural, one {# day} other {# days}}.", { days })}`;
}

export function BackupsScreen() {
  const query = useQuery({
    ...apiQuery(backupsApi.status, {}),
    refetchInterval: ({ state }) => (state.data?.running ? 1000 : 10_000),
  });
  const status = query.data;
  const { data: details, refetch: refetchPlace } = useApiQuery(backupsApi.place, {}, { enabled: Boolean(status) });
  const lastAttemptAt = status?.backup.lastAttempt?.at;
  useEffect(() => {
    if (lastAttemptAt) void refetchPlace();
  }, [lastAttemptAt]);
  const backups = details?.place?.backups ?? [];
  return (
    <Page title={t("Backups")} intro={t("Keep a copy on another disk, and know that your scans are unharmed.")}>
      {status ? (
        <>
          <StatusCards {...status} />
          <PlaceSection folder={status.folder} place={details?.place} />
          <ScheduleSection schedule={status.schedule} timeZone={details?.timeZone} />
          {backups.length > 0 && (
            <Section
              title={t("Backups that are kept")}
              intro={t("To restore one, install Fototeca anew and choose “Restore from a backup” on its first screen.")}
            >
              <BackupList backups={backups} />
              <p className="muted">{erasureText(status.schedule)}</p>
            </Section>
          )}
        </>
      ) : (
        <QueryStatus for={query} />
      )}
    </Page>
  );
}
