// Which accounts sign in through an OpenID Connect provider. They are kept in `meta`, which an archive carries.
import type { Identity } from "../../model/accounts/single-sign-on.ts";
import { deleteMeta, metaStartingWith, readMeta, writeMeta } from "../meta.ts";
import type { Db } from "../tables.ts";

const KEY_PREFIX = "identity ";

/** Stored as JSON, so the keys cannot be renamed. */
type LinkedIdentity = Identity & { user: string };

export async function allIdentities(db: Db): Promise<LinkedIdentity[]> {
  return (await metaStartingWith(db, KEY_PREFIX)).map(({ value }) => JSON.parse(value));
}

export async function userIdOfIdentity(db: Db, { issuer, subject }: Identity): Promise<string | undefined> {
  return (await allIdentities(db)).find((each) => each.issuer === issuer && each.subject === subject)?.user;
}

export const hasIdentity = async (db: Db, user: string) => (await readMeta(db, KEY_PREFIX + user)) !== undefined;

export const putIdentity = (db: Db, user: string, { issuer, subject }: Identity) =>
  writeMeta(db, KEY_PREFIX + user, JSON.stringify({ user, issuer, subject }));

export const deleteIdentity = (db: Db, user: string) => deleteMeta(db, [KEY_PREFIX + user]);
