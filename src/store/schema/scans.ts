import type { Kysely } from "kysely";
import { required } from "./required.ts";

export interface JobRow {
  /** Also the id of the digital file that the job makes, so that doing it twice makes one. */
  id: string;
  state: "waiting" | "running" | "done" | "failed";
  request: string;
  result: string | null;
  attempts: number;
  worker: string | null;
  /** Milliseconds since 1970. For a running job, the end of its lease; otherwise when it came to its state. */
  until: number;
}

export interface ScanTables {
  jobs: JobRow;
  /** A row for each original whose derivatives have been made. */
  scans: { sha256: string; colour: string; fingerprint: Buffer; checksums: string };
  scan_keys: { key: number; sha256: string };
  /** Originals that seem to show the same picture. */
  likenesses: { one: string; other: string; score: number; inverted: number; mirrored: number };
  /** Items that a person has found to be different pictures; the lower id first. */
  dismissals: { one: string; other: string; author: string; at: string };
}

export async function createScanTables({ schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {
  await schema
    .createTable("jobs")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("state", "text", required)
    .addColumn("request", "text", required)
    .addColumn("result", "text")
    .addColumn("attempts", "integer", required)
    .addColumn("worker", "text")
    .addColumn("until", "bigint", required)
    .execute();
  await schema.createIndex("jobs_by_state").on("jobs").columns(["state", "id"]).execute();
  await schema
    .createTable("scans")
    .addColumn("sha256", "text", (column) => column.primaryKey())
    .addColumn("colour", "text", required)
    .addColumn("checksums", "text", required)
    .addColumn("fingerprint", "blob", required)
    .execute();
  await schema
    .createTable("scan_keys")
    .addColumn("key", "integer", required)
    .addColumn("sha256", "text", required)
    .addPrimaryKeyConstraint("scans_under_key", ["key", "sha256"])
    .execute();
  await schema
    .createTable("likenesses")
    .addColumn("one", "text", required)
    .addColumn("other", "text", required)
    .addColumn("score", "real", required)
    .addColumn("inverted", "smallint", required)
    .addColumn("mirrored", "smallint", required)
    .addPrimaryKeyConstraint("likenesses_of_one", ["one", "other"])
    .execute();
  await schema.createIndex("likenesses_of_other").on("likenesses").column("other").execute();
  await schema
    .createTable("dismissals")
    .addColumn("one", "text", required)
    .addColumn("other", "text", required)
    .addColumn("author", "text", required)
    .addColumn("at", "text", required)
    .addPrimaryKeyConstraint("dismissals_of_one", ["one", "other"])
    .execute();
}
