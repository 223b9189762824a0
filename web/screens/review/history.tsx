import { useState } from "react";
import type { RecordDetail } from "../../../src/api/records.ts";
import { type RecordVersion, reviewApi } from "../../../src/api/review.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { QueryStatus } from "../../design/notices.tsx";
import { Differences, FirstValues } from "./differences.tsx";
import { Timestamp } from "./record-row.tsx";

const PAGE_SIZE = 10;

const actionLabels: Record<RecordVersion["by"], string> = {
  save: "Edited",
  import: "Imported",
  "bulk edit": "Changed in bulk",
  merge: "Merged or split",
  undo: "Undone",
};

function Versions({ view: { id, revision: present }, editable }: RecordDetail) {
  const [offset, setOffset] = useState(0);
  const history = useApiQuery(reviewApi.history, { id, offset, limit: PAGE_SIZE }, { keepPrevious: true });
  if (!history.data) return <QueryStatus for={history} />;
  const restore = (to: number) =>
    runUndoable(callApi(reviewApi.restore, { id, to, revision: present }), () => `Version ${to} restored.`);
  return (
    <>
      <ol>
        {history.data.versions.map(({ revision, author, at, by, differences, restorable }) => (
          <li key={revision}>
            <div className="row">
              <p>
                {revision === 1 && by === "save" ? "Added" : actionLabels[by]} by {author}
                <span className="muted revision-time">
                  Version {revision} · <Timestamp at={at} />
                </span>
              </p>
              {editable && restorable && (
                <Button aria-label={`Restore version ${revision}`} onPress={() => restore(revision)}>
                  Restore
                </Button>
              )}
            </div>
            {revision === 1 ? <FirstValues differences={differences} /> : <Differences differences={differences} />}
          </li>
        ))}
      </ol>
      <div className="row">
        {offset > 0 && <Button onPress={() => setOffset(offset - PAGE_SIZE)}>Later</Button>}
        {offset + PAGE_SIZE < history.data.total && (
          <Button onPress={() => setOffset(offset + PAGE_SIZE)}>Earlier</Button>
        )}
      </div>
    </>
  );
}

export function HistoryPanel(detail: RecordDetail) {
  const [isOpen, setOpen] = useState(false);
  return (
    <section className="revisions" aria-label="History of changes">
      <Button tone="link" icon={isOpen ? "up" : "down"} aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
        History of changes
      </Button>
      {isOpen && <Versions key={detail.view.id} {...detail} />}
    </section>
  );
}
