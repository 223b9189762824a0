import { normaliseLogin } from "../../model/accounts/login.ts";
import type { User } from "../../model/accounts/user.ts";
import { NotSignedIn, TooManyAttempts } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { attemptsSince, clearAttempts, insertAttempt } from "../../store/accounts/attempts.ts";
import { deleteCredentials } from "../../store/accounts/credentials.ts";
import { passwordHashOf, setPasswordHash, usersBy } from "../../store/accounts/users.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { issueCredential } from "./credentials.ts";
import { hashPassword, verifyPassword } from "./secrets.ts";
import { cancelPasswordLinks } from "./users.ts";

export const WINDOW_MINUTES = 15;
/** A whole office may share one address, so that limit is wide. */
const ATTEMPT_LIMITS = { login: 8, address: 100 };

/** Counts an attempt, unless there have been too many. */
export async function countAttempt(
  db: Db,
  now: Date,
  attempt: { login: string; address: string },
  perLogin = ATTEMPT_LIMITS.login,
): Promise<boolean> {
  const recent = await attemptsSince(db, new Date(now.getTime() - WINDOW_MINUTES * 60_000).toISOString());
  const isAllowed =
    recent.filter(({ login }) => login === attempt.login).length < perLogin &&
    recent.filter(({ address }) => address === attempt.address).length < ATTEMPT_LIMITS.address;
  if (isAllowed) await insertAttempt(db, { ...attempt, at: now.toISOString() });
  return isAllowed;
}

/** An attempt is counted before it is checked, so that many sent at once cannot pass the limit. */
async function attemptSignIn({ store, now }: Catalogue, login: string, password: string, address: string) {
  if (!(await store.write((db) => countAttempt(db, now(), { login, address }))))
    throw new TooManyAttempts(problem("too-many-sign-ins", { minutes: WINDOW_MINUTES }));
  if (!(await verifyPassword(password, await passwordHashOf(store.db, login)))) return undefined;
  await store.write((db) => clearAttempts(db, login));
  return (await usersBy(store.db, { login })).find((user) => !user.disabled);
}

/** Gives the secret of a new session. */
export async function signIn(catalogue: Catalogue, login: string, password: string, address: string) {
  const user = await attemptSignIn(catalogue, normaliseLogin(login), password, address);
  if (!user) throw new NotSignedIn(problem("sign-in-wrong"));
  return (await issueCredential(catalogue, user, "session")).secret;
}

/** Ends all the user's sessions, and gives the secret of a new one. */
export async function changePassword(
  catalogue: Catalogue,
  user: User,
  { current, password }: { current: string; password: string },
  address: string,
) {
  if (!(await attemptSignIn(catalogue, user.login, current, address)))
    throw new Refusal(problem("current-password-wrong"));
  const hash = await hashPassword(password);
  await catalogue.store.write(async (db) => {
    await setPasswordHash(db, user.id, hash);
    await deleteCredentials(db, { user_id: user.id, kind: "session" });
    await cancelPasswordLinks(db, user);
  });
  return (await issueCredential(catalogue, user, "session")).secret;
}
