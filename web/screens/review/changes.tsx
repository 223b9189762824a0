import { useState } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { type RecentBatch, reviewApi } from "../../../src/api/review.ts";
import type { OutputOf } from "../../../src/api/route.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { showFailure, toastWithUndo } from "../../api/undoable.ts";
import { Link, useLocation } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { QueryStatus } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { Timestamp } from "./record-row.tsx";
import { ReviewPage } from "./review-page.tsx";

const stateBadges = {
  finished: null,
  undone: <span className="badge">{t("Undone")}</span>,
  running: <span className="badge caution">{t("Not finished")}</span>,
  interrupted: <span className="badge caution">{t("Interrupted: run it again to finish it, or undo it")}</span>,
};

function Batch({ batch }: { batch: RecentBatch }) {
  const { id, label, author, at, count, fields = [], state, mayUndo, shared = [] } = batch;
  const [laterEdits, setLaterEdits] = useState<OutputOf<typeof reviewApi.laterEdits>>();
  const [isBusy, setBusy] = useState(false);
  async function undo(keepLaterEdits: boolean) {
    setLaterEdits(undefined);
    setBusy(true);
    try {
      const conflicts = keepLaterEdits ? undefined : await callApi(reviewApi.laterEdits, { id });
      if (conflicts?.total) setLaterEdits(conflicts);
      else {
        const undone = await callApi(recordsApi.undo, { id, keepLaterEdits });
        toastWithUndo(t("Undone."), undone.batch, { label: t("Redo") });
      }
    } catch (error) {
      showFailure(error);
    }
    setBusy(false);
  }
  return (
    <li>
      <div className="review-summary">
        <p>
          {label} {stateBadges[state]}
        </p>
        {fields.length > 0 && <p className="muted">{t("Changed: {fields}", { fields: fields.join(", ") })}</p>}
        <p className="muted">
          {author}, <Timestamp at={at} /> · {t("{count, plural, one {# record} other {# records}}", { count })}
          {shared.map((record) => (
            <span key={record.id}>
              {" · "}
              <Link to={`/records/${record.id}`}>{record.label}</Link>
            </span>
          ))}
        </p>
      </div>
      {mayUndo && (
        <Button aria-label={t("Undo: {label}", { label })} onPress={() => isBusy || undo(false)}>
          {isBusy ? t("Undoing…") : t("Undo")}
        </Button>
      )}
      {laterEdits && (
        <Dialog title={t("Later work is in the way")} onClose={() => setLaterEdits(undefined)}>
          <p>
            {t(
              "{total, plural, one {# record} other {# records}} cannot go back whole without losing what was done since. You can keep that, and undo the rest.",
              { total: laterEdits.total },
            )}
          </p>
          <ul>
            {laterEdits.records.map((record, index) => (
              <li key={index}>
                <Link to={`/records/${record.id}`}>{record.label}</Link> <span className="muted">{record.reason}</span>
              </li>
            ))}
            {laterEdits.total > laterEdits.records.length && (
              <li className="muted">
                {t("and {number} more", { number: laterEdits.total - laterEdits.records.length })}
              </li>
            )}
          </ul>
          <div className="row">
            <Button tone="primary" onPress={() => undo(true)}>
              {t("Keep later edits, undo the rest")}
            </Button>
            <Button tone="quiet" onPress={() => setLaterEdits(undefined)}>
              {t("Cancel")}
            </Button>
          </div>
        </Dialog>
      )}
    </li>
  );
}

export function ChangesScreen() {
  const before = useLocation().parameters.get("before") ?? undefined;
  const recent = useApiQuery(reviewApi.batches, { before }, { keepPrevious: true });
  return (
    <ReviewPage
      title={t("Recent changes")}
      intro={t(
        "Each save, import, bulk edit or merge can be taken back as a whole. Other institutes' changes to your names, terms and works are here too.",
      )}
    >
      {recent.data ? (
        <ul className="review-list">
          {recent.data.batches.map((batch) => (
            <Batch key={batch.id} batch={batch} />
          ))}
        </ul>
      ) : (
        <QueryStatus for={recent} />
      )}
      <div className="row review-pager">
        {before && (
          <Link className="button" to="/review/changes">
            {t("Latest")}
          </Link>
        )}
        {recent.data?.more && (
          <Link className="button" to={`/review/changes?before=${recent.data.batches.at(-1)?.id}`}>
            {t("Earlier")}
          </Link>
        )}
      </div>
    </ReviewPage>
  );
}
