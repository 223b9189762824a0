// One-time links by which a person chooses a password: an invitation, or the remedy for a forgotten one.
import { normaliseLogin } from "../../model/accounts/login.ts";
import type { User } from "../../model/accounts/user.ts";
import { isMailAddress } from "../../model/mail.ts";
import { TooManyAttempts } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { credentialsBy } from "../../store/accounts/credentials.ts";
import { userEmails } from "../../store/accounts/emails.ts";
import { hasIdentity } from "../../store/accounts/identities.ts";
import { usersBy } from "../../store/accounts/users.ts";
import { deleteMail } from "../../store/mail.ts";
import type { Catalogue } from "../catalogue.ts";
import { queueMail } from "../mail/outbox.ts";
import { accountMailFor } from "../owners/mail-words.ts";
import { authenticate, issueCredential } from "./credentials.ts";
import { hashPassword, hashSecret } from "./secrets.ts";
import { countAttempt, WINDOW_MINUTES } from "./sign-in.ts";
import { cancelPasswordLinks, replacePassword, requireLocalAccount } from "./users.ts";

const INVITATION_DAYS = 7;
const FORGOTTEN_MINUTES = 60;
const lifetimeSeconds = { invitation: INVITATION_DAYS * 86_400, "password link": FORGOTTEN_MINUTES * 60 };
type LinkKind = keyof typeof lifetimeSeconds;

/** For one typed name, within the window of sign-in attempts. */
const FORGOTTEN_LIMIT = 3;

/** A user name that is an e-mail address serves as one. */
const addressOf = ({ id, login }: User, emails: ReadonlyMap<string, string>) =>
  emails.get(id) ?? (isMailAddress(login) ? login : "");

/** `link` is a path below the site's address. Browsers do not send what follows its #, so it stays out of logs. */
export async function issuePasswordLink(catalogue: Catalogue, user: Pick<User, "id">, kind: LinkKind) {
  const { secret } = await issueCredential(catalogue, user, "password link", kind, lifetimeSeconds[kind]);
  return { link: `/staff/password#${secret}` };
}

/** Gives a link for the administrator to pass on, and mails one too where that is possible. Earlier links end. */
export async function inviteUser(catalogue: Catalogue, user: User) {
  if (user.disabled) throw new Refusal(problem("password-link-for-disabled", { name: user.name }));
  await requireLocalAccount(catalogue.store.db, user);
  await catalogue.store.write((db) => cancelPasswordLinks(db, user));
  const { link } = await issuePasswordLink(catalogue, user, "invitation");
  const to = addressOf(user, await userEmails(catalogue.store.db));
  const words = await accountMailFor(catalogue.store.db, user);
  const isQueued = await catalogue.store.write((db) =>
    queueMail(db, catalogue.now(), {
      institute: user.institute,
      kind: "invitation",
      about: user.id,
      to,
      write: (institute) => words.invitation(institute, user, INVITATION_DAYS),
    }),
  );
  return { link, days: INVITATION_DAYS, mailedTo: isQueued ? to : null };
}

/** `typed` is a user name or an e-mail address. Neither the answer nor the limit depends on whether it is anyone's. */
export function askForPasswordLink({ store, now }: Catalogue, typed: string, address: string): Promise<void> {
  const wanted = normaliseLogin(typed);
  return store.write(async (db) => {
    // No user name has a space, so this count is apart from any account's wrong passwords.
    if (!(await countAttempt(db, now(), { login: `forgotten ${wanted}`, address }, FORGOTTEN_LIMIT)))
      throw new TooManyAttempts(problem("too-many-password-links", { minutes: WINDOW_MINUTES }));
    const emails = await userEmails(db);
    for (const user of await usersBy(db, {})) {
      const to = addressOf(user, emails);
      if (user.disabled || !to || (user.login !== wanted && normaliseLogin(to) !== wanted)) continue;
      if (await hasIdentity(db, user.id)) continue;
      await deleteMail(db, { about: user.id, kind: "password link" });
      const words = await accountMailFor(db, user);
      await queueMail(db, now(), {
        institute: user.institute,
        kind: "password link",
        about: user.id,
        to,
        write: (institute) => words.passwordLink(institute, user, FORGOTTEN_MINUTES),
      });
    }
  });
}

export async function userOfPasswordLink(catalogue: Catalogue, secret: string): Promise<User> {
  const user = await authenticate(catalogue, { kind: "password link", secret });
  if (!user) throw new Refusal(problem("password-link-invalid"));
  return user;
}

/** Ends the user's other links, sessions and tokens, and gives the secret of a new session. */
export async function setPasswordByLink(catalogue: Catalogue, secret: string, password: string): Promise<string> {
  const user = await userOfPasswordLink(catalogue, secret);
  const hash = await hashPassword(password);
  await catalogue.store.write(async (db) => {
    // Hashing takes a while, in which the link may have been used.
    const [unused] = await credentialsBy(db, { digest: hashSecret(secret) });
    if (!unused) throw new Refusal(problem("password-link-invalid"));
    await replacePassword(db, user, hash);
  });
  return (await issueCredential(catalogue, user, "session")).secret;
}
