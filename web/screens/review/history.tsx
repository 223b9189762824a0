import { useState } from "react";
import type { Opened } from "../../../src/model/api/records.ts";
import { reviewApi, type Version } from "../../../src/model/api/review.ts";
import { call } from "../../api/client.ts";
import { useApi } from "../../api/hooks.ts";
import { undoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Waiting } from "../../design/notices.tsx";
import { Differences, FirstValues } from "./differences.tsx";
import { Moment } from "./record-row.tsx";

const PAGE = 10;

const deeds: Record<Version["by"], string> = {
  save: "Edited",
  import: "Imported",
  "bulk edit": "Changed in bulk",
  merge: "Merged or split",
  undo: "Undone",
};

function Versions({ view: { id, revision: present }, editable }: Opened) {
  const [offset, setOffset] = useState(0);
  const history = useApi(reviewApi.history, { id, offset, limit: PAGE }, { keep: true });
  if (!history.data) return <Waiting for={history} />;
  const restore = (to: number) =>
    undoable(call(reviewApi.restore, { id, to, revision: present }), () => `Revision ${to} restored.`);
  return (
    <>
      <ol>
        {history.data.versions.map(({ revision, author, at, by, differences, restorable }) => (
          <li key={revision}>
            <div className="row">
              <p>
                {revision === 1 && by === "save" ? "Added" : deeds[by]} by {author}
                <span className="aside revision-time">
                  Revision {revision} · <Moment at={at} />
                </span>
              </p>
              {editable && restorable && (
                <Button aria-label={`Restore revision ${revision}`} onPress={() => restore(revision)}>
                  Restore
                </Button>
              )}
            </div>
            {revision === 1 ? <FirstValues differences={differences} /> : <Differences differences={differences} />}
          </li>
        ))}
      </ol>
      <div className="row">
        {offset > 0 && <Button onPress={() => setOffset(offset - PAGE)}>Later</Button>}
        {offset + PAGE < history.data.total && <Button onPress={() => setOffset(offset + PAGE)}>Earlier</Button>}
      </div>
    </>
  );
}

export function HistoryPanel(opened: Opened) {
  const [isOpen, setOpen] = useState(false);
  return (
    <section className="revisions" aria-label="History of changes">
      <Button tone="link" icon={isOpen ? "up" : "down"} aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
        History of changes
      </Button>
      {isOpen && <Versions key={opened.view.id} {...opened} />}
    </section>
  );
}
