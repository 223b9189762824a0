// The database's tables as types, for Kysely. schema/ creates them.
import type { Kysely } from "kysely";
import type { Kind } from "../model/elements/kinds.ts";
import type { BatchSummary } from "../model/records/record.ts";
import type { AccountTables } from "./schema/accounts.ts";
import type { MailTables } from "./schema/mail.ts";
import type { RegistrationTables } from "./schema/registrations.ts";
import type { RequestTables } from "./schema/requests.ts";
import type { ScanTables } from "./schema/scans.ts";
import type { SuggestionTables } from "./schema/suggestions.ts";
import type { TaskTables } from "./schema/tasks.ts";

type Bit = 0 | 1;
export const bit = (value: boolean): Bit => (value ? 1 : 0);

/** One row for each record there has ever been: where it stands now, and what is derived from its last revision. */
export interface RecordRow {
  /**
   * The record number: a dense integer that is never reused. The search index and other tables use it instead of the
   * id.
   */
  n: number;
  id: string;
  kind: Kind;
  parent: number | null;
  revision: number;
  approved: Bit;
  removed: Bit;
  hidden_until: string;
  /** A reference code, or an authority's name, in the form in which imports match it. */
  lookup: string | null;
  import_key: string | null;
  /** The record's `SearchEntry`, as JSON. */
  entry: string;
  /** Seconds since 1970. */
  changed_at: number;
  change: number;
}

/** Only an erasure updates one. In the order of `change` these rows are the change log. */
export interface RevisionRow {
  change: number;
  record: number;
  revision: number;
  batch: string;
  at: string;
  parent_id: string | null;
  approved: Bit;
  removed: Bit;
  document: string;
  origin: string | null;
}

export interface Tables
  extends AccountTables,
    MailTables,
    RegistrationTables,
    RequestTables,
    ScanTables,
    SuggestionTables,
    TaskTables {
  meta: { name: string; value: string };
  batches: {
    id: string;
    kind: BatchSummary["kind"];
    label: string;
    author: string;
    started_at: string;
    finished_at: string | null;
    undoes: string | null;
  };
  records: RecordRow;
  revisions: RevisionRow;
  links: { target: number; source: number };
  /** Every key that any revision of a record gave it. Rows are only added, so a reader checks that one still holds. */
  aliases: { key: string; record: number };
  /** Records that were public when a write may have hidden them, with the ancestors that they had then. */
  withdrawals: { record: number; sets: string; at: number; change: number };
  /** The full-text index. `rowid` is `n * ZONE_COUNT + zone`: see model/search/entry.ts. */
  words: { rowid: number; tokens: string };
}

export type Db = Kysely<Tables>;
