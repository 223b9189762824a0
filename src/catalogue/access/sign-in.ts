import { normaliseLogin } from "../../model/accounts/login.ts";
import type { User } from "../../model/accounts/user.ts";
import { NotSignedIn, TooManyAttempts } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { attemptsSince, clearAttempts, insertAttempt } from "../../store/accounts/attempts.ts";
import { deleteCredentials } from "../../store/accounts/credentials.ts";
import { passwordHashOf, setPasswordHash, usersBy } from "../../store/accounts/users.ts";
import type { Catalogue } from "../catalogue.ts";
import { issueCredential } from "./credentials.ts";
import { hashPassword, verifyPassword } from "./secrets.ts";

const WINDOW_MINUTES = 15;
/** A whole office may share one address, so that limit is wide. */
const ATTEMPT_LIMITS = { login: 8, address: 100 };

/** An attempt is counted before it is checked, so that many sent at once cannot pass the limit. */
async function attemptSignIn({ store, now }: Catalogue, login: string, password: string, address: string) {
  await store.write(async (db) => {
    const recent = await attemptsSince(db, new Date(now().getTime() - WINDOW_MINUTES * 60_000).toISOString());
    if (
      recent.filter((each) => each.login === login).length >= ATTEMPT_LIMITS.login ||
      recent.filter((each) => each.address === address).length >= ATTEMPT_LIMITS.address
    ) {
      throw new TooManyAttempts(problem("too-many-sign-ins", { minutes: WINDOW_MINUTES }));
    }
    await insertAttempt(db, { login, address, at: now().toISOString() });
  });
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
  });
  return (await issueCredential(catalogue, user, "session")).secret;
}
