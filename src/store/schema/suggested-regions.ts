import type { Kysely } from "kysely";

/** A visitor can say where in a picture a name or an inscription is. */
export async function addSuggestedRegions({ schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {
  await schema.alterTable("suggestions").addColumn("region", "text").execute();
}
