// Searching as a member of staff. Matches in another institute's staff-only notes are dropped: a hit would reveal them.
import { isSharedKind } from "../../model/accounts/roles.ts";
import type { StaffView } from "../../model/gate/view.ts";
import { withholdPredicateFor } from "../../model/gate/withholding.ts";
import { buildSearchEntry, ZONE_COUNT, zones } from "../../model/search/entry.ts";
import { type TokenMatch, tokenMatcher } from "../../model/search/query.ts";
import type { Query } from "../../search/resolve-query.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { ownersSearchedBy } from "../owners/service.ts";
import { Reader, staffReader } from "../records/read/reader.ts";
import { foreignPrivateActors } from "./private-actors.ts";
import { findForeignRecords, withoutStaffOnly } from "./shared-record-owners.ts";
import type { StaffContext } from "./staff-context.ts";

const recordNumberOf = (rowId: number) => Math.floor(rowId / ZONE_COUNT);

/** The record's row ids that hold the clause only thanks to its staff-only elements. */
function staffOnlyMatches(record: StoredRecord, match: TokenMatch): number[] {
  const redacted = withoutStaffOnly(record);
  const { words } = buildSearchEntry(
    redacted,
    () => 0,
    withholdPredicateFor(redacted, undefined, () => false),
  );
  const matches = tokenMatcher(match);
  return [zones.staff, zones.staffName]
    .filter((zone) => !matches(` ${words[zone]} `))
    .map((zone) => record.n * ZONE_COUNT + zone);
}

export class InstituteReader extends Reader<StaffView> {
  constructor(private readonly staff: StaffContext) {
    super(staff.catalogue, "staff", (gate, record) => gate.staffView(record));
  }

  protected override async excludedFrom({ kinds }: Query): Promise<number[]> {
    if (kinds?.includes("item")) return this.ownersDrafts();
    if (!kinds?.includes("actor")) return [];
    return (await foreignPrivateActors(this.staff)).map(({ n }) => n);
  }

  /** Owners' drafts are kept out of staff's searches, where "Publish" on all hits would pass them unreviewed. */
  private async ownersDrafts(): Promise<number[]> {
    const { catalogue, user } = this.staff;
    const institute = await ownersSearchedBy(catalogue.store.db, user);
    if (institute.length === 0) return [];
    return staffReader(catalogue).recordNumbers({ anyOf: { institute }, filters: { status: ["not approved"] } });
  }

  protected override async rowsMatching(clause: TokenMatch): Promise<Uint32Array> {
    const { catalogue } = this.staff;
    const rowIds = await super.rowsMatching(clause);
    if ((await recordsBy(catalogue.store.db, "kind", ["institute"])).length < 2) return rowIds;
    const sharedStaffRows = await catalogue.index.withProjection("staff", catalogue.today(), ({ columns }) =>
      rowIds.filter(
        (rowId) => rowId % ZONE_COUNT >= zones.staff && isSharedKind(columns.kindOf(recordNumberOf(rowId)) ?? "item"),
      ),
    );
    const records = await recordsBy(catalogue.store.db, "n", Array.from(sharedStaffRows, recordNumberOf));
    const foreign = await findForeignRecords(this.staff, records);
    const denied = new Set(
      records.flatMap((record) => (foreign.has(record.id) ? staffOnlyMatches(record, clause) : [])),
    );
    const privateActors = new Set((await foreignPrivateActors(this.staff)).map(({ n }) => n));
    if (denied.size + privateActors.size === 0) return rowIds;
    return rowIds.filter((rowId) => !denied.has(rowId) && !privateActors.has(recordNumberOf(rowId)));
  }
}
