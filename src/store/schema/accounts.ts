import type { Kysely } from "kysely";

export type AccountTables = Record<never, never>;

export async function createAccountTables({ schema: _schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {}
