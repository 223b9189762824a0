// The accounts of people whom a provider vouches for. They are found by identity alone, never by name or address.
import { normaliseLogin } from "../../model/accounts/login.ts";
import { userRoles } from "../../model/accounts/roles.ts";
import type { Identity, SignOnRefusal } from "../../model/accounts/single-sign-on.ts";
import type { User } from "../../model/accounts/user.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { deleteIdentity, hasIdentity, putIdentity, userIdOfIdentity } from "../../store/accounts/identities.ts";
import { insertUser, NO_PASSWORD, setPasswordHash, updateUser, usersBy } from "../../store/accounts/users.ts";
import { endSetupLink } from "../../store/set-up.ts";
import type { Db } from "../../store/tables.ts";
import { issueCredential } from "../access/credentials.ts";
import { findInstitute } from "../access/institutes.ts";
import { isActiveAdministrator, replacePassword, unusedLogin, validateUser } from "../access/users.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Person } from "./provider.ts";
import type { GroupRule } from "./settings.ts";

/** A working day. Groups are read only at sign-in, so this is how long a change at the provider can go unnoticed. */
const SESSION_SECONDS = 12 * 3600;
const MAX_NAME_LENGTH = 150;

/** The highest role that any of the groups gives; among equals, the rule that was written first. */
function bestRule(rules: readonly GroupRule[], groups: readonly string[]): GroupRule | undefined {
  const rank = ({ role }: GroupRule) => userRoles.indexOf(role);
  return rules.filter(({ group }) => groups.includes(group)).sort((a, b) => rank(b) - rank(a))[0];
}

async function userOfIdentity(db: Db, identity: Identity): Promise<User | undefined> {
  const id = await userIdOfIdentity(db, identity);
  return id === undefined ? undefined : (await usersBy(db, { id }))[0];
}

async function newLogin(db: Db, wanted: string): Promise<string> {
  const stem = normaliseLogin(wanted)
    .replace(/[\s\p{C}]+/gu, "-")
    .slice(0, MAX_NAME_LENGTH);
  return unusedLogin(stem, await usersBy(db, {}));
}

async function saveAccount(db: Db, person: Person, rights: Pick<User, "role" | "institute">): Promise<User> {
  const name = person.name.trim().slice(0, MAX_NAME_LENGTH);
  const known = await userOfIdentity(db, person);
  if (known) {
    const user = { ...known, ...rights, name };
    await updateUser(db, user);
    // Whoever restores a backup may have given it one, to get in before the provider was set up again.
    await setPasswordHash(db, user.id, NO_PASSWORD);
    return user;
  }
  const user = validateUser({ login: await newLogin(db, person.login), name, ...rights });
  await insertUser(db, user, NO_PASSWORD);
  await putIdentity(db, user.id, person);
  return user;
}

async function endAccess(db: Db, identity: Identity): Promise<void> {
  const user = await userOfIdentity(db, identity);
  if (user) await replacePassword(db, user, NO_PASSWORD);
}

/** Adds or updates the person's account and gives the secret of a new session, or says why not. */
export async function admit(
  catalogue: Catalogue,
  rules: readonly GroupRule[],
  person: Person,
): Promise<{ session: string } | { refusal: SignOnRefusal }> {
  const rule = bestRule(rules, person.groups);
  if (!rule) {
    await catalogue.store.write((db) => endAccess(db, person));
    return { refusal: "sign-on-no-group" };
  }
  const institute = await findInstitute(catalogue, rule.institute).catch((error) =>
    error instanceof Refusal ? undefined : Promise.reject(error),
  );
  if (!institute) return { refusal: "sign-on-no-institute" };
  const user = await catalogue.store.write((db) => saveAccount(db, person, { role: rule.role, institute }));
  if (user.disabled) return { refusal: "sign-on-shut-out" };
  if (isActiveAdministrator(user)) await catalogue.store.write(endSetupLink);
  return { session: (await issueCredential(catalogue, user, "session", "", SESSION_SECONDS)).secret };
}

export const usesSingleSignOn = ({ store }: Catalogue, user: User) => hasIdentity(store.db, user.id);

/** Hands an existing account over to the provider. Its password, sessions and tokens end. */
export const linkAccount = ({ store }: Catalogue, user: User, identity: Identity) =>
  store.write(async (db) => {
    const holder = await userOfIdentity(db, identity);
    if (holder && holder.id !== user.id) throw new Refusal(problem("sign-on-identity-taken", { login: holder.login }));
    await replacePassword(db, user, NO_PASSWORD);
    await putIdentity(db, user.id, identity);
  });

/** Makes it a local account, which has no password until it is given one. */
export const unlinkAccount = ({ store }: Catalogue, user: User) => store.write((db) => deleteIdentity(db, user.id));
