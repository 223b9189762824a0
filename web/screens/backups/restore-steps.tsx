// Choosing a backup and restoring it. An administrator and the holder of the set-up link take the same steps.
import "./backups.css";
import { useMutation, useQuery } from "@tanstack/react-query";
import {
  type BackupContents,
  type RestoreRun,
  type RestoreStatus,
  restoreApi,
  setupRestoreApi,
} from "../../../src/api/restore.ts";
import { callApi } from "../../api/client.ts";
import { refetchAll } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { Button } from "../../design/button.tsx";
import { formatBytes } from "../../design/format.ts";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { BackupList } from "./backup-list.tsx";
import { FolderBrowser } from "./folder-browser.tsx";
import { StageProgress } from "./stage-progress.tsx";
import { formatMoment } from "./words.ts";

/** The set-up link's secret. Without one, the caller is a signed-in administrator. */
type Secret = string | undefined;

const callsFor = (secret: Secret) =>
  secret === undefined
    ? {
        status: () => callApi(restoreApi.status, {}),
        folders: (path: string | undefined) => callApi(restoreApi.folders, { path }),
        contents: (path: string) => callApi(restoreApi.contents, { path }),
        start: (path: string) => callApi(restoreApi.start, { path }),
      }
    : {
        status: () => callApi(setupRestoreApi.status, { secret }),
        folders: (path: string | undefined) => callApi(setupRestoreApi.folders, { secret, path }),
        contents: (path: string) => callApi(setupRestoreApi.contents, { secret, path }),
        start: (path: string) => callApi(setupRestoreApi.start, { secret, path }),
      };

export const useRestoreStatus = (secret: Secret) =>
  useQuery({
    queryKey: [restoreApi.status.path, secret],
    queryFn: callsFor(secret).status,
    refetchInterval: ({ state }) => (state.data?.working ? 700 : false),
  });

const Contents = ({ institute, madeAt, items, scans, bytes, lacksOriginals, path }: BackupContents) => (
  <div className="backup-card">
    <p className="label">{t("Backup of {time}", { time: formatMoment(madeAt) })}</p>
    {institute && <h2>{institute}</h2>}
    <p>
      {t(
        "{items, plural, one {# item} other {# items}} and {scans, plural, one {# scan} other {# scans}}, counting the bin. {size} in all.",
        { items, scans, size: formatBytes(bytes) },
      )}
    </p>
    <p className="muted">{t("An item that was erased before this backup is counted too, but does not come back.")}</p>
    {lacksOriginals && <Notice tone="caution">{t("Some scans are missing")}</Notice>}
    <p className="muted backup-folder">{path}</p>
  </div>
);

export const RestoreOutcome = ({ records, scans, lostScans }: NonNullable<RestoreRun["outcome"]>) => (
  <Notice tone={lostScans > 0 ? "caution" : "good"}>
    <p>
      {t(
        "Restored {records, plural, one {# record} other {# records}} and {scans, plural, one {# scan} other {# scans}}.",
        {
          records,
          scans,
        },
      )}
    </p>
    {lostScans > 0 && (
      <p>
        {t("{count, plural, one {# scan} other {# scans}} could not be restored. The fixity check names them.", {
          count: lostScans,
        })}
      </p>
    )}
    <p className="muted">
      {t("Backups and the mail server must be set up again. Colleagues get a new password under People.")}
    </p>
  </Notice>
);

export function RestoreSteps({ secret, status: { working, run } }: { secret: Secret; status: RestoreStatus }) {
  const calls = callsFor(secret);
  const look = useMutation({ mutationFn: calls.contents });
  const start = useMutation({ mutationFn: calls.start, onSuccess: refetchAll });
  const chosen = look.data;
  return (
    <>
      {run?.failure && !working && <Notice tone="bad">{problemText(run.failure)}</Notice>}
      {chosen && <Contents {...chosen} />}
      {working && (
        <>
          <StageProgress label={t("Restoring…")} progress={run?.progress ?? null} />
          <p className="muted">{t("Leave the disk plugged in. With many scans this takes a while.")}</p>
        </>
      )}
      {chosen && !working && (
        <>
          <ErrorNotice error={start.error} />
          <div className="row">
            <Button tone="primary" autoFocus isPending={start.isPending} onPress={() => start.mutate(chosen.path)}>
              {t("Restore this backup")}
            </Button>
            <Button tone="quiet" onPress={() => look.reset()}>
              {t("Choose another backup")}
            </Button>
          </div>
        </>
      )}
      {/* Hidden and not removed, so that it is still at the same folder on the way back. */}
      <div hidden={working || chosen !== undefined}>
        <FolderBrowser list={calls.folders}>
          {(listing) => (
            <>
              {listing?.backups.length === 0 && (
                <p className="muted">{t("Look for a folder whose name begins with “Fototeca backups”.")}</p>
              )}
              {listing && listing.backups.length > 0 && (
                <BackupList
                  backups={listing.backups}
                  action={({ path }) => <Button onPress={() => look.mutate(path)}>{t("Choose")}</Button>}
                />
              )}
              <ErrorNotice error={look.error} />
            </>
          )}
        </FolderBrowser>
      </div>
    </>
  );
}
