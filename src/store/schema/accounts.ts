import type { Kysely } from "kysely";
import type { Role } from "../../model/accounts/roles.ts";
import { required } from "./required.ts";

export interface AccountTables {
  /** Never deleted: drafts and batches go on naming their user. */
  users: { id: string; login: string; name: string; role: Role; institute: string; password: string; disabled: 0 | 1 };
  /** Sessions, API tokens and links for choosing a password. Only the SHA-256 of a secret is kept. */
  credentials: {
    id: string;
    digest: string;
    kind: "session" | "token" | "password link";
    user_id: string;
    label: string;
    created_at: string;
    expires_at: string | null;
  };
  sign_in_attempts: { login: string; address: string; at: string };
  batch_users: { batch: string; user_id: string };
}

export async function createAccountTables({ schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {
  await schema
    .createTable("users")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("login", "text", (column) => column.notNull().unique())
    .addColumn("name", "text", required)
    .addColumn("role", "text", required)
    .addColumn("institute", "text", required)
    .addColumn("password", "text", required)
    .addColumn("disabled", "smallint", required)
    .execute();
  await schema
    .createTable("credentials")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("digest", "text", (column) => column.notNull().unique())
    .addColumn("kind", "text", required)
    .addColumn("user_id", "text", required)
    .addColumn("label", "text", required)
    .addColumn("created_at", "text", required)
    .addColumn("expires_at", "text")
    .execute();
  await schema
    .createTable("sign_in_attempts")
    .addColumn("login", "text", required)
    .addColumn("address", "text", required)
    .addColumn("at", "text", required)
    .execute();
  await schema
    .createTable("batch_users")
    .addColumn("batch", "text", (column) => column.primaryKey())
    .addColumn("user_id", "text", required)
    .execute();
  await schema.createIndex("batch_users_by_user").on("batch_users").column("user_id").execute();
}
