// Sessions and API tokens.
import type { Token, User } from "../../model/accounts/user.ts";
import { newId } from "../../model/records/id.ts";
import { NotFound } from "../../model/refusal.ts";
import {
  type Credential,
  credentialsBy,
  deleteCredentials,
  insertCredential,
} from "../../store/accounts/credentials.ts";
import { usersBy } from "../../store/accounts/users.ts";
import type { Catalogue } from "../catalogue.ts";
import { digestOf, newSecret } from "./secrets.ts";

export const SESSION_SECONDS = 14 * 86_400;

export interface Presented {
  kind: Credential["kind"];
  secret: string;
}

export async function issue({ store, now }: Catalogue, user: User, kind: Credential["kind"], label = "") {
  const [id, secret, at] = [newId(), newSecret(), now()];
  const expires_at = kind === "session" ? new Date(at.getTime() + SESSION_SECONDS * 1000).toISOString() : null;
  const credential = { id, kind, label, expires_at, digest: digestOf(secret), created_at: at.toISOString() };
  await store.write((db) => insertCredential(db, { ...credential, user_id: user.id }));
  return { id, secret };
}

export async function holderOf({ store, now }: Catalogue, { kind, secret }: Presented): Promise<User | undefined> {
  const [credential] = await credentialsBy(store.db, { kind, digest: digestOf(secret) });
  if (!credential || (credential.expires_at !== null && credential.expires_at <= now().toISOString())) return undefined;
  return (await usersBy(store.db, { id: credential.user_id })).find((user) => !user.disabled);
}

export const endSession = ({ store }: Catalogue, user: User, secret: string) =>
  store.write((db) => deleteCredentials(db, { user_id: user.id, kind: "session", digest: digestOf(secret) }));

export async function tokensOf({ store }: Catalogue, user: User): Promise<Token[]> {
  const tokens = await credentialsBy(store.db, { user_id: user.id, kind: "token" });
  return tokens.map(({ id, label, created_at }) => ({ id, label, createdAt: created_at }));
}

export async function revokeToken({ store }: Catalogue, user: User, id: string): Promise<void> {
  const gone = await store.write((db) => deleteCredentials(db, { user_id: user.id, kind: "token", id }));
  if (gone === 0) throw new NotFound(`You have no token ${id}.`);
}
