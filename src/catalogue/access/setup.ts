// The one-time link by which a catalogue gets its first administrator.

import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { insertUser, usersBy } from "../../store/accounts/users.ts";
import { readMeta, writeMeta } from "../../store/meta.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { issueCredential } from "./credentials.ts";
import { addInstitute, findInstitute, listInstitutes, renameInstitute } from "./institutes.ts";
import { hashPassword, hashSecret, newSecret } from "./secrets.ts";
import { requireUnusedLogin, validateUser } from "./users.ts";

const hasAdministrator = async (db: Db) => (await usersBy(db, {})).some(({ role }) => role === "administrator");

/** The secret of a new link, which replaces any earlier one. Nothing once there is an administrator. */
export async function createSetupSecret({ store }: Catalogue): Promise<string | undefined> {
  if (await hasAdministrator(store.db)) return undefined;
  const secret = newSecret();
  await store.write((db) => writeMeta(db, "setup", hashSecret(secret)));
  return secret;
}

async function requireSetupSecret(db: Db, secret: string): Promise<void> {
  if (await hasAdministrator(db)) throw new Refusal(problem("already-set-up"));
  if ((await readMeta(db, "setup")) !== hashSecret(secret)) {
    throw new Refusal(problem("setup-link-invalid"));
  }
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
  });
  return (await issueCredential(catalogue, user, "session")).secret;
}
