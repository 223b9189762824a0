import type { RecordDetail } from "../../../src/api/records.ts";
import { useSession } from "../../app/session.ts";
import { t } from "../../language/words.ts";
import { ExportAction } from "./export.tsx";

/** On a collection or grouping: an export of everything in it. */
export function BranchPanel({ view: { id, kind } }: RecordDetail) {
  const { can } = useSession();
  if ((kind !== "collection" && kind !== "grouping") || !can("cataloguer")) return null;
  return (
    <section className="row branch-panel" aria-label={t("Export")}>
      <ExportAction selection={{ ids: [id] }} kind={kind} count={1} />
      <span className="muted">
        {t("The {kind, select, collection {collection} other {grouping}} with all that is in it.", { kind })}
      </span>
    </section>
  );
}
