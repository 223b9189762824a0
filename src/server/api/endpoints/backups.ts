import { backupsApi } from "../../../api/backups.ts";
import { restoreApi, setupRestoreApi } from "../../../api/restore.ts";
import { requireRestoreSecret, signInAfterRestore } from "../../../catalogue/access/setup.ts";
import { listFolder } from "../../../catalogue/backup/folders.ts";
import { startDueTask, startTask, stopTask } from "../../../catalogue/backup/jobs.ts";
import { requireBackupKeeper } from "../../../catalogue/backup/keeper.ts";
import { choosePlace, describePlace, saveSchedule } from "../../../catalogue/backup/place.ts";
import {
  listRestoreFolder,
  previewRestore,
  restoreStatus,
  startRestore,
} from "../../../catalogue/backup/restore-job.ts";
import { backupStatus } from "../../../catalogue/backup/status.ts";
import type { Catalogue } from "../../../catalogue/catalogue.ts";
import { setSessionCookie } from "../authentication.ts";
import { type Endpoint, implement } from "../handler.ts";

export const backupEndpoints: Endpoint[] = implement("backups", backupsApi, {
  status: async (staff) => backupStatus(await requireBackupKeeper(staff)),
  place: async (staff) => ({
    place: await describePlace(await requireBackupKeeper(staff)),
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  }),
  folders: (staff, { path }) => requireBackupKeeper(staff).then(() => listFolder(path)),
  async choosePlace(staff, { path }) {
    await choosePlace(await requireBackupKeeper(staff), path);
    await startDueTask(staff.catalogue);
    return {};
  },
  saveSchedule: async (staff, schedule) => saveSchedule(await requireBackupKeeper(staff), schedule).then(() => ({})),
  start: async (staff, { task }) => startTask(await requireBackupKeeper(staff), task).then(() => ({})),
  stop: async (staff) => stopTask(await requireBackupKeeper(staff)).then(() => ({})),
});

export function restoreEndpoints(catalogue: Catalogue): Endpoint[] {
  const bySecret = (secret: string) => requireRestoreSecret(catalogue.store.db, secret).then(() => catalogue);
  return [
    ...implement("restore", restoreApi, {
      status: () => restoreStatus(catalogue),
      folders: (_staff, { path }) => listRestoreFolder(catalogue, path),
      contents: (_staff, { path }) => previewRestore(catalogue, path),
      start: (_staff, { path }) => startRestore(catalogue, path).then(() => ({})),
    }),
    ...implement("setupRestore", setupRestoreApi, {
      status: async (_caller, { secret }) => restoreStatus(await bySecret(secret)),
      folders: async (_caller, { secret, path }) => listRestoreFolder(await bySecret(secret), path),
      contents: async (_caller, { secret, path }) => previewRestore(await bySecret(secret), path),
      start: async (_caller, { secret, path }) => startRestore(await bySecret(secret), path).then(() => ({})),
      signIn: async (_caller, request, context) =>
        setSessionCookie(context, await signInAfterRestore(catalogue, request)),
    }),
  ];
}
