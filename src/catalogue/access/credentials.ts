// Sessions and API tokens.
import type { ApiToken, User } from "../../model/accounts/user.ts";
import { newId } from "../../model/records/id.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import {
  type Credential,
  credentialsBy,
  deleteCredentials,
  insertCredential,
} from "../../store/accounts/credentials.ts";
import { usersBy } from "../../store/accounts/users.ts";
import type { Catalogue } from "../catalogue.ts";
import { hashSecret, newSecret } from "./secrets.ts";

export const SESSION_SECONDS = 14 * 86_400;

export interface PresentedCredential {
  kind: Credential["kind"];
  secret: string;
}

/** Without `seconds` it does not expire. */
export async function issueCredential(
  { store, now }: Catalogue,
  user: Pick<User, "id">,
  kind: Credential["kind"],
  label = "",
  seconds = kind === "session" ? SESSION_SECONDS : undefined,
) {
  const id = newId();
  const secret = newSecret();
  const at = now();
  const expires_at = seconds ? new Date(at.getTime() + seconds * 1000).toISOString() : null;
  const credential = { id, kind, label, expires_at, digest: hashSecret(secret), created_at: at.toISOString() };
  await store.write((db) => insertCredential(db, { ...credential, user_id: user.id }));
  return { id, secret };
}

export async function authenticate(
  { store, now }: Catalogue,
  { kind, secret }: PresentedCredential,
): Promise<User | undefined> {
  const [credential] = await credentialsBy(store.db, { kind, digest: hashSecret(secret) });
  if (!credential || (credential.expires_at !== null && credential.expires_at <= now().toISOString())) return undefined;
  return (await usersBy(store.db, { id: credential.user_id })).find((user) => !user.disabled);
}

export const endSession = ({ store }: Catalogue, user: User, secret: string) =>
  store.write((db) => deleteCredentials(db, { user_id: user.id, kind: "session", digest: hashSecret(secret) }));

export async function listTokens({ store }: Catalogue, user: User): Promise<ApiToken[]> {
  const tokens = await credentialsBy(store.db, { user_id: user.id, kind: "token" });
  return tokens.map(({ id, label, created_at }) => ({ id, label, createdAt: created_at }));
}

export async function revokeToken({ store }: Catalogue, user: User, id: string): Promise<void> {
  const deletedCount = await store.write((db) => deleteCredentials(db, { user_id: user.id, kind: "token", id }));
  if (deletedCount === 0) throw new NotFound(problem("no-such-token", { id }));
}
