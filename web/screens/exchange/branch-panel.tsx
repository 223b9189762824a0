import type { RecordDetail } from "../../../src/api/records.ts";
import { useSession } from "../../app/session.ts";
import { t } from "../../language/words.ts";
import { DropZone } from "../../uploads/drop-zone.tsx";
import { useScanUpload } from "../../uploads/scan-upload.tsx";
import { ExportAction } from "./export.tsx";

/** On a collection or grouping: a drop zone for scans, and an export of everything in it. */
export function BranchPanel({ view: { id, kind } }: RecordDetail) {
  const { add, status } = useScanUpload();
  const { can } = useSession();
  if (kind !== "collection" && kind !== "grouping") return null;
  return (
    <section className="stack branch-panel" aria-label={t("Scans and export")}>
      <DropZone onFiles={(files) => add(id, files)}>
        <p className="muted">
          {t(
            "Drop scans here. Each becomes a draft item in this {kind, select, collection {collection} other {grouping}}.",
            { kind },
          )}
        </p>
      </DropZone>
      {status}
      {can("cataloguer") && (
        <div className="row">
          <ExportAction selection={{ ids: [id] }} kind={kind} count={1} />
          <span className="muted">
            {t("The {kind, select, collection {collection} other {grouping}} with all that is in it.", { kind })}
          </span>
        </div>
      )}
    </section>
  );
}
