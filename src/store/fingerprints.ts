// What is known of each original's picture: its derivatives, its fingerprint, and the pictures that it resembles.
import { queryInChunks } from "./chunks.ts";
import { recordsBy, type StoredRecord } from "./records.ts";
import type { Db, Tables } from "./tables.ts";

const SCAN = "scan:";

/** The import key of every digital file whose original has this checksum. */
export const scanKey = (sha256: string) => SCAN + sha256;

/** The digital files, not in the bin, whose originals have these checksums. */
export const digitalFilesByChecksum = async (
  db: Db,
  checksums: readonly string[],
): Promise<StoredRecord<"digital-file">[]> =>
  (await recordsBy(db, "import_key", checksums.map(scanKey)))
    .filter((record) => record.kind === "digital-file")
    .filter((record) => !record.removed);

/** The checksums of the originals that are attached to more than one item. */
export async function sharedOriginals(db: Db): Promise<string[]> {
  const rows = await db
    .selectFrom("records")
    .select("import_key")
    // A range, so that an index answers it. "g" sorts after every hexadecimal digit.
    .where("import_key", ">", SCAN)
    .where("import_key", "<", `${SCAN}g`)
    .groupBy("import_key")
    .having(db.fn.count("parent").distinct(), ">", 1)
    .execute();
  return rows.flatMap((row) => row.import_key?.slice(SCAN.length) ?? []);
}

export async function getScanInfo(db: Db, sha256: string) {
  const row = await db
    .selectFrom("scans")
    .select(["colour", "checksums"])
    .where("sha256", "=", sha256)
    .executeTakeFirst();
  const checksums: Record<string, string> = JSON.parse(row?.checksums ?? "{}");
  return row && { colour: row.colour, checksums };
}

export async function scansByFingerprintKeys(db: Db, keys: readonly number[]): Promise<string[]> {
  const rows = await queryInChunks(keys, (chunk) =>
    db.selectFrom("scan_keys").select("sha256").where("key", "in", chunk).execute(),
  );
  return [...new Set(rows.map((row) => row.sha256))];
}

export const fingerprintsOf = (db: Db, checksums: readonly string[]) =>
  queryInChunks(checksums, (chunk) =>
    db.selectFrom("scans").select(["sha256", "fingerprint"]).where("sha256", "in", chunk).execute(),
  );

export async function putScan(db: Db, scan: Tables["scans"], keys: number[], similar: Tables["likenesses"][]) {
  const { sha256 } = scan;
  await db
    .insertInto("scans")
    .values(scan)
    .onConflict((conflict) => conflict.column("sha256").doUpdateSet(scan))
    .execute();
  const keyRows = keys.map((key) => ({ key, sha256 }));
  for (const [table, rows] of [
    ["scan_keys", keyRows],
    ["likenesses", similar],
  ] as const) {
    if (rows.length === 0) continue;
    await db
      .insertInto(table)
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/** The checksums of the originals that seem to show the same picture as one of these. */
export async function scansResembling(db: Db, checksums: readonly string[]): Promise<string[]> {
  const pairs = await queryInChunks(checksums, (chunk) =>
    db
      .selectFrom("likenesses")
      .select(["one", "other"])
      .where((where) => where.or([where("one", "in", chunk), where("other", "in", chunk)]))
      .execute(),
  );
  return pairs.flatMap(({ one, other }) => [one, other]).filter((each) => !checksums.includes(each));
}

export const allSimilarPairs = (db: Db) => db.selectFrom("likenesses").selectAll().execute();

export async function putDismissal(db: Db, dismissal: Tables["dismissals"]): Promise<void> {
  await db
    .insertInto("dismissals")
    .values(dismissal)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export const dismissalsOf = (db: Db, items: readonly string[]) =>
  queryInChunks(items, (chunk) =>
    db.selectFrom("dismissals").select(["one", "other"]).where("one", "in", chunk).execute(),
  );
