import { useState } from "react";
import type { RecordDetail } from "../../../src/api/records.ts";
import { type RecordVersion, reviewApi } from "../../../src/api/review.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { QueryStatus } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { Differences, FirstValues } from "./differences.tsx";
import { Timestamp } from "./record-row.tsx";

const PAGE_SIZE = 10;

const actionLabels: Record<RecordVersion["by"], string> = {
  save: t("Edited"),
  import: t("Imported"),
  "bulk edit": t("Changed in bulk"),
  merge: t("Merged or split"),
  undo: t("Undone"),
};

function Versions({ view: { id, revision: present }, editable }: RecordDetail) {
  const [offset, setOffset] = useState(0);
  const history = useApiQuery(reviewApi.history, { id, offset, limit: PAGE_SIZE }, { keepPrevious: true });
  if (!history.data) return <QueryStatus for={history} />;
  const restore = (to: number) =>
    runUndoable(callApi(reviewApi.restore, { id, to, revision: present }), () => t("Version {to} restored.", { to }));
  return (
    <>
      <ol>
        {history.data.versions.map(({ revision, author, at, by, differences, restorable }) => (
          <li key={revision}>
            <div className="row">
              <p>
                {t("{action} by {author}", {
                  action: revision === 1 && by === "save" ? t("Added") : actionLabels[by],
                  author,
                })}
                <span className="muted revision-time">
                  {t("Version {revision}", { revision })} · <Timestamp at={at} />
                </span>
              </p>
              {editable && restorable && (
                <Button aria-label={t("Restore version {revision}", { revision })} onPress={() => restore(revision)}>
                  {t("Restore")}
                </Button>
              )}
            </div>
            {revision === 1 ? <FirstValues differences={differences} /> : <Differences differences={differences} />}
          </li>
        ))}
      </ol>
      <div className="row">
        {offset > 0 && <Button onPress={() => setOffset(offset - PAGE_SIZE)}>{t("Later")}</Button>}
        {offset + PAGE_SIZE < history.data.total && (
          <Button onPress={() => setOffset(offset + PAGE_SIZE)}>{t("Earlier")}</Button>
        )}
      </div>
    </>
  );
}

export function HistoryPanel(detail: RecordDetail) {
  const [isOpen, setOpen] = useState(false);
  return (
    <section className="revisions" aria-label={t("History of changes")}>
      <Button tone="link" icon={isOpen ? "up" : "down"} aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
        {t("History of changes")}
      </Button>
      {isOpen && <Versions key={detail.view.id} {...detail} />}
    </section>
  );
}
