// Finds the records that name an id or a checksum in any revision. No index covers history, so all of it is read.
import { setImmediate } from "node:timers/promises";
import { sql } from "kysely";
import type { Db } from "./tables.ts";
import { lastChange } from "./write-records.ts";

const CHANGES_AT_A_TIME = 5000;
/** For up to this many, the database passes over the other revisions faster than they can be fetched. */
const MAX_FILTERED_IN_SQL = 8;
const ID_OR_CHECKSUM = /(?<=")(?:[0-9a-z]{16}|[0-9a-f]{64})(?=")/g;

/** The ids and checksums among the values of a JSON text. */
export const idsAndChecksumsIn = (json: string): string[] => json.match(ID_OR_CHECKSUM) ?? [];

/** Remembers its last search, so that repeating it under the write lock reads only what was written since. */
export class MentionFinder {
  private wanted = new Set<string>();
  private readonly found = new Map<string, Set<number>>();

  /** Only the revisions after this change are read. */
  constructor(private readonly after = 0) {}

  private lastChangeSeen = 0;

  /** For each id or checksum, the numbers of the records that have it as a value or as their parent, or once had. */
  async find(db: Db, wanted: readonly string[]): Promise<ReadonlyMap<string, ReadonlySet<number>>> {
    const isSameSearch = wanted.length === this.wanted.size && wanted.every((each) => this.wanted.has(each));
    if (!isSameSearch) {
      this.wanted = new Set(wanted);
      this.found.clear();
      this.lastChangeSeen = this.after;
    }
    const last = wanted.length > 0 ? await lastChange(db) : 0;
    while (this.lastChangeSeen < last) {
      const upTo = Math.min(last, this.lastChangeSeen + CHANGES_AT_A_TIME);
      await this.readRevisions(db, upTo);
      this.lastChangeSeen = upTo;
      await setImmediate();
    }
    return this.found;
  }

  private async readRevisions(db: Db, upTo: number): Promise<void> {
    const text = sql<string>`document || '"' || coalesce(parent_id, '') || '"'`;
    const rows = await db
      .selectFrom("revisions")
      .select(["record", text.as("text")])
      .where("change", ">", this.lastChangeSeen)
      .where("change", "<=", upTo)
      .$if(this.wanted.size <= MAX_FILTERED_IN_SQL, (query) =>
        query.where((where) => where.or([...this.wanted].map((each) => where(text, "like", `%"${each}"%`)))),
      )
      .execute();
    for (const row of rows) {
      for (const value of idsAndChecksumsIn(row.text)) {
        if (this.wanted.has(value)) this.found.set(value, (this.found.get(value) ?? new Set()).add(row.record));
      }
    }
  }
}
