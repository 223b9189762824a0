// The one-time link by which a catalogue gets its first administrator, or a restored one gets a password.

import type { User } from "../../model/accounts/user.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { insertUser, NO_PASSWORD, passwordHashOf, usersBy } from "../../store/accounts/users.ts";
import { readMeta, writeMeta } from "../../store/meta.ts";
import { endSetupLink } from "../../store/set-up.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { issueCredential } from "./credentials.ts";
import { addInstitute, findInstitute, listInstitutes, renameInstitute } from "./institutes.ts";
import { hashPassword, hashSecret, newSecret } from "./secrets.ts";
import { isActiveAdministrator, replacePassword, requireUnusedLogin, validateUser } from "./users.ts";

const hasAdministrator = async (db: Db) => (await usersBy(db, {})).some(({ role }) => role === "administrator");

/** Keeps the link alive after a restore, which brings administrators without their passwords. */
export const markRestored = (db: Db) => writeMeta(db, "restored", "yes");

/** The administrators of a catalogue that was restored by the link, for as long as none of them has a password. */
export async function lockedOutAdministrators(db: Db): Promise<User[]> {
  if (!(await readMeta(db, "restored"))) return [];
  const administrators = (await usersBy(db, {})).filter(isActiveAdministrator);
  for (const { login } of administrators) if ((await passwordHashOf(db, login)) !== NO_PASSWORD) return [];
  return administrators;
}

const needsLink = async (db: Db) => !(await hasAdministrator(db)) || (await lockedOutAdministrators(db)).length > 0;

/** The secret of a new link, which replaces any earlier one. Nothing once an administrator can sign in. */
export async function createSetupSecret({ store }: Catalogue): Promise<string | undefined> {
  if (!(await needsLink(store.db))) return undefined;
  const secret = newSecret();
  await store.write((db) => writeMeta(db, "setup", hashSecret(secret)));
  return secret;
}

export async function requireRestoreSecret(db: Db, secret: string): Promise<void> {
  if (!(await needsLink(db))) throw new Refusal(problem("already-set-up"));
  if ((await readMeta(db, "setup")) !== hashSecret(secret)) {
    throw new Refusal(problem("setup-link-invalid"));
  }
}

async function requireSetupSecret(db: Db, secret: string): Promise<void> {
  if (await hasAdministrator(db)) throw new Refusal(problem("already-set-up"));
  await requireRestoreSecret(db, secret);
}

/** Gives a restored administrator a password, and the secret of their first session. */
export async function signInAfterRestore(
  catalogue: Catalogue,
  { secret, login, password }: Pick<SetupRequest, "secret" | "login" | "password">,
): Promise<string> {
  await requireRestoreSecret(catalogue.store.db, secret);
  const hash = await hashPassword(password);
  const user = await catalogue.store.write(async (db) => {
    const chosen = (await lockedOutAdministrators(db)).find((each) => each.login === login);
    if (!chosen) throw new Refusal(problem("no-such-user", { user: login }));
    await replacePassword(db, chosen, hash);
    return chosen;
  });
  return (await issueCredential(catalogue, user, "session")).secret;
}

export async function checkSetup(catalogue: Catalogue, secret: string) {
  await requireSetupSecret(catalogue.store.db, secret);
  return listInstitutes(catalogue);
}

export interface SetupRequest {
  secret: string;
  /** Which of several to adopt. The only one is adopted without asking. */
  institute?: string;
  instituteName: string;
  name: string;
  login: string;
  password: string;
}

/** Gives the secret of the administrator's first session. */
export async function completeSetup(catalogue: Catalogue, setup: SetupRequest): Promise<string> {
  const existing = await checkSetup(catalogue, setup.secret);
  const person = validateUser({ name: setup.name, login: setup.login, role: "administrator", institute: "" });
  const hash = await hashPassword(setup.password);
  const by = { author: person.name };
  const institute =
    existing.length === 0
      ? await addInstitute(catalogue, setup.instituteName, by)
      : await renameInstitute(catalogue, await findInstitute(catalogue, setup.institute), setup.instituteName, by);
  const user = { ...person, institute };
  await catalogue.store.write(async (db) => {
    await requireSetupSecret(db, setup.secret);
    await requireUnusedLogin(db, user.login);
    await insertUser(db, user, hash);
    await endSetupLink(db);
  });
  return (await issueCredential(catalogue, user, "session")).secret;
}
