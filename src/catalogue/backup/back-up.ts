// One backup. It is a new archive each time, so it holds nothing that the catalogue no longer has.
import { existsSync } from "node:fs";
import { rm, rmdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { flushFolder } from "../../store/files.ts";
import { renameFile } from "../../store/portable-fs.ts";
import { archiveCatalogue } from "../archive/archive.ts";
import { Bag } from "../archive/bag.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Progress } from "../progress.ts";
import { backupNameFor, datedBackups, EXPIRED, isReachable, UNFINISHED } from "./backup-folder.ts";
import { diskRefusal } from "./disk-errors.ts";
import { changeBackupState, readBackupState } from "./state.ts";

const removeTree = (path: string) => rm(path, { recursive: true, force: true });

/** Keeps the latest backups, and also the latest that has every scan. */
async function deleteExpired(catalogue: Catalogue, folder: string): Promise<void> {
  const { made, schedule } = await readBackupState(catalogue.store.db);
  const expired = join(folder, EXPIRED);
  await removeTree(expired);
  const backups = (await datedBackups(folder)).filter(({ path }) => made.includes(basename(path)));
  const latestComplete = backups.find(({ lacksOriginals }) => !lacksOriginals);
  for (const backup of backups.slice(schedule.keep)) {
    if (backup === latestComplete) continue;
    await renameFile(backup.path, expired);
    await removeTree(expired);
    await changeBackupState(catalogue, ({ made }) => ({ made: made.filter((name) => name !== basename(backup.path)) }));
  }
}

/** Later than every backup that is there, even if the clock was put back. Otherwise it would be the first to expire. */
function nextBackupName(now: Date, latestTime: string | undefined): string {
  const afterLatest = latestTime ? Date.parse(latestTime) + 1000 : 0;
  return backupNameFor(new Date(Math.max(now.getTime(), afterLatest)));
}

function requireReachable(folder: string): void {
  if (!isReachable(folder)) throw new Refusal(problem("backup-place-unreachable", { folder }));
}

async function writeBackup(catalogue: Catalogue, folder: string, onProgress?: Progress) {
  const unfinished = join(folder, UNFINISHED);
  // A run that was cut off left scans that this one can use. But one that got as far as a bag may hold erased records.
  if (await new Bag(unfinished).info()) await removeTree(unfinished);
  // If fewer are to be kept than before, that makes room now.
  await deleteExpired(catalogue, folder);
  const [latest] = await datedBackups(folder);
  const name = nextBackupName(catalogue.now(), latest?.madeAt);
  const { problems } = await archiveCatalogue(catalogue, unfinished, { onProgress, shareWith: latest?.path });
  requireReachable(folder);
  await changeBackupState(catalogue, ({ made }) => ({ made: [...made, name] }));
  await renameFile(unfinished, join(folder, name));
  await flushFolder(folder);
  await deleteExpired(catalogue, folder);
  return problems.filter(({ severity }) => severity === "error");
}

/** Gives the space back. If the disk left during the run, that also clears what was written to its mount point since. */
async function cleanUpAfterFailure(folder: string): Promise<void> {
  await removeTree(join(folder, UNFINISHED));
  if (existsSync(folder) && !isReachable(folder)) await rmdir(folder);
}

/** Returns a problem for each scan that the backup lacks. */
export async function backUp(catalogue: Catalogue, onProgress?: Progress): Promise<Problem[]> {
  const { folder } = await readBackupState(catalogue.store.db);
  if (!folder) throw new Refusal(problem("backup-place-missing"));
  requireReachable(folder);
  try {
    return await writeBackup(catalogue, folder, onProgress);
  } catch (error) {
    await cleanUpAfterFailure(folder).catch(() => undefined);
    requireReachable(folder);
    throw diskRefusal(error, folder);
  }
}
