// Searching as a member of staff. To find a shared name by a word in another institute's note would give the note away.
import { isShared } from "../../model/accounts/roles.ts";
import type { StaffView } from "../../model/gate/view.ts";
import { withheldFrom } from "../../model/gate/withholding.ts";
import { entryOf, ZONE_SPAN, zones } from "../../model/search/entry.ts";
import type { Clause } from "../../model/search/query.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import { Reader } from "../read/reader.ts";
import type { Query } from "../search/request.ts";
import { closedActorsOfOthers } from "./closed-actors.ts";
import { keptByOthers, withoutStaffOnly } from "./keepers.ts";
import type { Staff } from "./staff.ts";

const recordOf = (rowId: number) => Math.floor(rowId / ZONE_SPAN);

/** The record's row ids that hold the clause only thanks to its staff-only elements. */
function rowsOwedToNotes(record: Stored, { tokens, prefix }: Clause): number[] {
  const open = withoutStaffOnly(record);
  const { words } = entryOf(
    open,
    () => 0,
    withheldFrom(open, undefined, () => false),
  );
  const phrase = ` ${tokens.join(" ")}${prefix ? "" : " "}`;
  return [zones.staff, zones.staffName]
    .filter((zone) => !` ${words[zone]} `.includes(phrase))
    .map((zone) => record.n * ZONE_SPAN + zone);
}

export class MemberReader extends Reader<StaffView> {
  constructor(private readonly staff: Staff) {
    super(staff.catalogue, "staff", (gate, record) => gate.staffView(record));
  }

  protected override async excludedFrom({ kinds }: Query): Promise<number[]> {
    if (!kinds?.includes("actor")) return [];
    return (await closedActorsOfOthers(this.staff)).map(({ n }) => n);
  }

  protected override async rowsMatching(clause: Clause): Promise<Uint32Array> {
    const { catalogue } = this.staff;
    const rowIds = await super.rowsMatching(clause);
    if ((await recordsBy(catalogue.store.db, "kind", ["institute"])).length < 2) return rowIds;
    const doubtful = await catalogue.index.use("staff", catalogue.today(), ({ columns }) =>
      rowIds.filter((rowId) => rowId % ZONE_SPAN >= zones.staff && isShared(columns.kindOf(recordOf(rowId)) ?? "item")),
    );
    const records = await recordsBy(catalogue.store.db, "n", Array.from(doubtful, recordOf));
    const foreign = await keptByOthers(this.staff, records);
    const denied = new Set(
      records.flatMap((record) => (foreign.has(record.id) ? rowsOwedToNotes(record, clause) : [])),
    );
    const closed = new Set((await closedActorsOfOthers(this.staff)).map(({ n }) => n));
    if (denied.size + closed.size === 0) return rowIds;
    return rowIds.filter((rowId) => !denied.has(rowId) && !closed.has(recordOf(rowId)));
  }
}
