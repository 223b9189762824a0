// The one-time link by which a catalogue gets its first administrator.
import { Refusal } from "../../model/refusal.ts";
import { insertUser, usersBy } from "../../store/accounts/users.ts";
import { readMeta, writeMeta } from "../../store/meta.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { issue } from "./credentials.ts";
import { addInstitute, findInstitute, listInstitutes, nameInstitute } from "./institutes.ts";
import { digestOf, hashPassword, newSecret } from "./secrets.ts";
import { requireFreeLogin, validUser } from "./users.ts";

const isAdministered = async (db: Db) => (await usersBy(db, {})).some(({ role }) => role === "administrator");

/** The secret of a new link, which replaces any earlier one. Nothing once there is an administrator. */
export async function offerSetup({ store }: Catalogue): Promise<string | undefined> {
  if (await isAdministered(store.db)) return undefined;
  const secret = newSecret();
  await store.write((db) => writeMeta(db, "setup", digestOf(secret)));
  return secret;
}

async function requireOffer(db: Db, secret: string): Promise<void> {
  if (await isAdministered(db)) throw new Refusal("This catalogue has been set up. Sign in instead.");
  if ((await readMeta(db, "setup")) !== digestOf(secret)) {
    throw new Refusal("This set-up link is not valid. Use the one that the server printed when it last started.");
  }
}

export async function checkSetup(catalogue: Catalogue, secret: string) {
  await requireOffer(catalogue.store.db, secret);
  return listInstitutes(catalogue);
}

export interface Setup {
  secret: string;
  /** Which of several to adopt. The only one is adopted without asking. */
  institute?: string;
  instituteName: string;
  name: string;
  login: string;
  password: string;
}

/** Gives the secret of the administrator's first session. */
export async function setUp(catalogue: Catalogue, setup: Setup): Promise<string> {
  const existing = await checkSetup(catalogue, setup.secret);
  const person = validUser({ name: setup.name, login: setup.login, role: "administrator", institute: "" });
  const hash = await hashPassword(setup.password);
  const by = { author: person.name };
  const institute =
    existing.length === 0
      ? await addInstitute(catalogue, setup.instituteName, by)
      : await nameInstitute(catalogue, await findInstitute(catalogue, setup.institute), setup.instituteName, by);
  const user = { ...person, institute };
  await catalogue.store.write(async (db) => {
    await requireOffer(db, setup.secret);
    await requireFreeLogin(db, user.login);
    await insertUser(db, user, hash);
  });
  return (await issue(catalogue, user, "session")).secret;
}
