import type { Db, Tables } from "../tables.ts";

export type Credential = Tables["credentials"];

export async function insertCredential(db: Db, credential: Credential): Promise<void> {
  await db.deleteFrom("credentials").where("expires_at", "<=", credential.created_at).execute();
  await db.insertInto("credentials").values(credential).execute();
}

type CredentialFilter = Partial<Pick<Credential, "id" | "digest" | "kind" | "user_id">>;

export const credentialsBy = (db: Db, filter: CredentialFilter) =>
  db
    .selectFrom("credentials")
    .selectAll()
    .where((each) => each.and(filter))
    .orderBy("id")
    .execute();

/** Returns how many were deleted. */
export async function deleteCredentials(db: Db, filter: CredentialFilter & { user_id: string }): Promise<number> {
  const result = await db
    .deleteFrom("credentials")
    .where((each) => each.and(filter))
    .executeTakeFirst();
  return Number(result.numDeletedRows);
}
