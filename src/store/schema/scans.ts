import type { Kysely } from "kysely";

export type ScanTables = Record<never, never>;

export async function createScanTables({ schema: _schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {}
