import { normaliseLogin } from "../../model/accounts/login.ts";
import type { User } from "../../model/accounts/user.ts";
import { newId } from "../../model/records/id.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { clearAttempts } from "../../store/accounts/attempts.ts";
import { deleteCredentials } from "../../store/accounts/credentials.ts";
import { setUserEmail, userEmails } from "../../store/accounts/emails.ts";
import { allIdentities, hasIdentity } from "../../store/accounts/identities.ts";
import { insertUser, NO_PASSWORD, setPasswordHash, updateUser, usersBy } from "../../store/accounts/users.ts";
import { deleteMail } from "../../store/mail.ts";
import { endSetupLink } from "../../store/set-up.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { hashPassword, newPassword } from "./secrets.ts";

type UserFilter = Parameters<typeof usersBy>[1];
export type NewUser = Pick<User, "login" | "name" | "role" | "institute">;

export const listUsers = ({ store }: Catalogue, filter: UserFilter = {}) => usersBy(store.db, filter);

export async function requireUser(catalogue: Catalogue, filter: UserFilter): Promise<User> {
  const [user] = await listUsers(catalogue, filter);
  if (!user) throw new NotFound(problem("no-such-user", { user: filter.login ?? filter.id ?? "" }));
  return user;
}

/** "ada", or "ada-2" if someone has that. */
export function unusedLogin(wanted: string, users: readonly User[]): string {
  const taken = new Set(users.map(({ login }) => login));
  let login = wanted;
  for (let number = 2; taken.has(login); number++) login = `${wanted}-${number}`;
  return login;
}

export function validateUser(user: NewUser & Partial<User>): User {
  const login = normaliseLogin(user.login);
  const name = user.name.trim();
  if (!/^[^\s\p{C}]{1,200}$/u.test(login)) throw new Refusal(problem("login-invalid"));
  if (name === "") throw new Refusal(problem("user-name-missing"));
  return { id: newId(), disabled: false, ...user, login, name };
}

export async function requireUnusedLogin(db: Db, login: string): Promise<void> {
  if ((await usersBy(db, { login })).length > 0) throw new Refusal(problem("login-taken", { login }));
}

/** `institute` is an id, or a function that adds one. That is called only once the person is known to be valid. */
export async function addUser(
  { store }: Catalogue,
  { institute, ...wanted }: Omit<NewUser, "institute"> & { institute: string | (() => Promise<string>) },
  password = newPassword(),
) {
  const person = validateUser({ ...wanted, institute: "" });
  const hash = await hashPassword(password);
  await requireUnusedLogin(store.db, person.login);
  const user = { ...person, institute: typeof institute === "string" ? institute : await institute() };
  await store.write(async (db) => {
    await requireUnusedLogin(db, user.login);
    await insertUser(db, user, hash);
  });
  return { user, password };
}

/** Those that have been made, and those that still wait to be mailed. */
export async function cancelPasswordLinks(db: Db, { id }: User): Promise<void> {
  await deleteCredentials(db, { user_id: id, kind: "password link" });
  await deleteMail(db, { about: id });
}

/** A link that went to the old address ends, since that may have been the wrong one. */
export const changeEmail = ({ store }: Catalogue, user: User, email: string) =>
  store.write(async (db) => {
    await setUserEmail(db, user.id, email);
    await cancelPasswordLinks(db, user);
  });

/** With each one's e-mail address, and whether they use single sign-on. */
export async function listPeople(catalogue: Catalogue, filter: UserFilter = {}) {
  const emails = await userEmails(catalogue.store.db);
  const linked = new Set((await allIdentities(catalogue.store.db)).map(({ user }) => user));
  const users = await listUsers(catalogue, filter);
  return users.map((user) => ({ ...user, email: emails.get(user.id), usesSingleSignOn: linked.has(user.id) }));
}

/** A password would let someone in after their organisation has taken them out of its groups. */
export async function requireLocalAccount(db: Db, { id, name }: User): Promise<void> {
  if (await hasIdentity(db, id)) throw new Refusal(problem("sign-on-has-no-password", { name }));
}

export const isActiveAdministrator = ({ role, disabled }: User) => role === "administrator" && !disabled;

export function changeUser({ store }: Catalogue, old: User, change: Partial<Pick<User, "name" | "role" | "disabled">>) {
  const { name = old.name, role = old.role, disabled = old.disabled } = change;
  const user = validateUser({ ...old, name, role, disabled });
  return store.write(async (db) => {
    if (role !== old.role && (await hasIdentity(db, old.id)))
      throw new Refusal(problem("sign-on-sets-role", { name: old.name }));
    await updateUser(db, user);
    if (isActiveAdministrator(old) && !(await usersBy(db, { institute: user.institute })).some(isActiveAdministrator)) {
      throw new Refusal(problem("last-administrator", { name: old.name }));
    }
    if (disabled) {
      await deleteCredentials(db, { user_id: user.id });
      await cancelPasswordLinks(db, user);
    }
    return user;
  });
}

/** Whoever had the old password may have made tokens with it, so those end too. */
export async function replacePassword(db: Db, user: User, hash: string): Promise<void> {
  await setPasswordHash(db, user.id, hash);
  await deleteCredentials(db, { user_id: user.id });
  await cancelPasswordLinks(db, user);
  await clearAttempts(db, user.login);
  if (isActiveAdministrator(user) && hash !== NO_PASSWORD) await endSetupLink(db);
}

export async function resetPassword({ store }: Catalogue, user: User, password = newPassword()) {
  await requireLocalAccount(store.db, user);
  const hash = await hashPassword(password);
  await store.write((db) => replacePassword(db, user, hash));
  return { user, password };
}
