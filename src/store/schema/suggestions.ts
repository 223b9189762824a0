import type { Kysely } from "kysely";
import type { SuggestedField } from "../../model/suggested-fields.ts";
import { required } from "./required.ts";

export interface SuggestionTables {
  /** Visitors' words. They are no part of any record, so nothing that the public reads can hold them. */
  suggestions: {
    id: string;
    record: string;
    institute: string;
    field: SuggestedField;
    value: string;
    note: string;
    credit: string;
    email: string;
    at: string;
    /** When it was applied or dismissed. */
    settled_at: string | null;
    /** The batch that applied it. */
    batch: string | null;
    /** As JSON: a digital file, and a box in fractions of its upright original. */
    region: string | null;
    /** The one in which the visitor is thanked. */
    language?: string | null;
  };
  /** Apart from the suggestions, so that an address is forgotten as soon as it no longer counts. */
  suggestion_senders: { address: string; at: string };
}

export async function createSuggestionTables({ schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {
  let table = schema.createTable("suggestions").addColumn("id", "text", (column) => column.primaryKey());
  for (const name of ["record", "institute", "field", "value", "note", "credit", "email", "at"]) {
    table = table.addColumn(name, "text", required);
  }
  await table.addColumn("settled_at", "text").addColumn("batch", "text").execute();
  await schema.createIndex("suggestions_by_institute").on("suggestions").column("institute").execute();
  await schema
    .createTable("suggestion_senders")
    .addColumn("address", "text", required)
    .addColumn("at", "text", required)
    .execute();
}
