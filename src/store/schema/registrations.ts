import type { Kysely } from "kysely";
import { required } from "./required.ts";
import { optionalTexts, requiredTexts } from "./text-columns.ts";

export interface RegistrationTables {
  /** Owners who have asked for an account. Never archived: nobody has vouched for these names and addresses. */
  registrations: {
    id: string;
    /** The institute that was asked. */
    service: string;
    name: string;
    email: string;
    public_name: string;
    is_private: 0 | 1;
    /** Of their descriptions, by ISO 639-2. */
    language: string;
    at: string;
    /** Of the secret in the link that was mailed. */
    digest: string | null;
  };
}

export async function createRegistrationTable({ schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {
  await schema
    .createTable("registrations")
    .addColumn("id", "text", (column) => column.primaryKey())
    .$call(requiredTexts("service", "name", "email", "public_name", "language", "at"))
    .addColumn("is_private", "integer", required)
    .$call(optionalTexts("digest"))
    .execute();
}
