// Restores into a new installation: one that holds nothing, or only what its set-up made.
import type { RestoreRun } from "../../api/restore.ts";
import type { User } from "../../model/accounts/user.ts";
import { DiskFull, wrapIfDiskFull } from "../../problems/disk-full.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { allIdentities, deleteIdentity } from "../../store/accounts/identities.ts";
import { insertUser, setPasswordHash, updateUser, usersBy } from "../../store/accounts/users.ts";
import { holdsOnlySetUp, moveCredentials, removeSetUp, reportAsChangedAfter } from "../../store/set-up.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange } from "../../store/write-records.ts";
import { markRestored } from "../access/setup.ts";
import { isActiveAdministrator, unusedLogin } from "../access/users.ts";
import { checkBag, DamagedArchive } from "../archive/check-bag.ts";
import { type RestoreTarget, restoreCheckedBag } from "../archive/restore.ts";
import type { Catalogue } from "../catalogue.ts";
import { allInstitutes, siteInstituteOf } from "../owners/service.ts";
import type { Progress } from "../progress.ts";
import { damagedBackup } from "./contents.ts";

export async function requireNewInstallation(db: Db): Promise<void> {
  if (!(await holdsOnlySetUp(db))) throw new Refusal(problem("restore-not-empty"));
}

/** The restored account of the same person: by their identity at a provider, or else an administrator's by its name. */
async function restoredAccountOf(db: Db, user: User, restored: User[]): Promise<User | undefined> {
  const identities = await allIdentities(db);
  const own = identities.find((each) => each.user === user.id);
  if (own) {
    const same = identities.filter(({ issuer, subject }) => issuer === own.issuer && subject === own.subject);
    return restored.find(({ id }) => same.some((each) => each.user === id));
  }
  const namesake = restored.find(({ login }) => login === user.login);
  return namesake && isActiveAdministrator(namesake) && isActiveAdministrator(user) ? namesake : undefined;
}

/** An account from before the restore keeps its role, its password and its sessions. */
async function keepAccount(db: Db, user: User, password: string, institute: string): Promise<void> {
  const restored = await usersBy(db, {});
  const account = await restoredAccountOf(db, user, restored);
  if (account) {
    await updateUser(db, { ...account, role: user.role, disabled: user.disabled });
    await setPasswordHash(db, account.id, password);
    await moveCredentials(db, user.id, account.id);
    await deleteIdentity(db, user.id);
    return;
  }
  await insertUser(db, { ...user, login: unusedLogin(user.login, restored), institute }, password);
}

const newInstallation: RestoreTarget = {
  require: requireNewInstallation,
  async fill(db, restoreRecords) {
    await requireNewInstallation(db);
    const changeBefore = await lastChange(db);
    const accounts = await removeSetUp(db);
    await restoreRecords();
    await reportAsChangedAfter(db, changeBefore);
    if (!accounts.some(({ user }) => isActiveAdministrator(user))) await markRestored(db);
    if (accounts.length === 0) return;
    const institute = (await siteInstituteOf(db)) ?? (await allInstitutes(db))[0];
    if (!institute) throw new Refusal(problem("no-institute-yet"));
    for (const { user, password } of accounts) await keepAccount(db, user, password, institute.id);
  },
};

export async function restoreIntoNew(catalogue: Catalogue, path: string, onProgress?: Progress) {
  try {
    const report = await restoreCheckedBag(catalogue, await checkBag(path, onProgress), onProgress, newInstallation);
    const { records, originals: scans, problems } = report;
    return { records, scans, lostScans: problems.length } satisfies RestoreRun["outcome"];
  } catch (error) {
    if (error instanceof DamagedArchive) throw damagedBackup(error);
    if (wrapIfDiskFull(error, "") instanceof DiskFull) throw new Refusal(problem("restore-disk-full"));
    throw error;
  }
}
