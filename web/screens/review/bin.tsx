import { useState } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { reviewApi } from "../../../src/api/review.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager } from "../../design/pager.tsx";
import { rich, t } from "../../language/words.ts";
import { EraseDialog, type ErasureSelection } from "./erase-dialog.tsx";
import { ErasureNotes } from "./erasures.tsx";
import { RecordListItem, Timestamp } from "./record-row.tsx";
import { ReviewPage, useReviewPaging } from "./review-page.tsx";

const restore = (id: string, label: string) =>
  runUndoable(callApi(recordsApi.remove, { selection: { ids: [id] }, removed: false }), () =>
    t("Restored {label}.", { label }),
  );

export function BinScreen() {
  const { can } = useSession();
  const paging = useReviewPaging();
  const bin = useApiQuery(reviewApi.bin, paging.page, { keepPrevious: true });
  const [erasing, setErasing] = useState<ErasureSelection>();
  const mayErase = can("administrator");
  return (
    <ReviewPage
      title={t("Bin")}
      intro={t("A record comes back with all that stood below it. Only an administrator can erase one for good.")}
    >
      {mayErase && Boolean(bin.data?.total) && (
        <div className="row">
          <Button onPress={() => setErasing({ undoneImports: true })}>{t("Clear undone imports…")}</Button>
        </div>
      )}
      {!bin.data ? (
        <QueryStatus for={bin} />
      ) : bin.data.total === 0 ? (
        <EmptyState title={t("The bin is empty")}>
          {t("Records that you remove from the catalogue can be restored here.")}
        </EmptyState>
      ) : (
        <ul className="review-list">
          {bin.data.records.map(({ view, author, at, mergedInto }) => {
            const restoreButton = !mergedInto && (can("editor") || !view.approved) && (
              <Button
                aria-label={t("Restore {label}", { label: labelFor(view) })}
                onPress={() => restore(view.id, labelFor(view))}
              >
                {t("Restore")}
              </Button>
            );
            const action = (
              <div className="row">
                {restoreButton}
                {mayErase && (
                  <Button
                    tone="quiet"
                    aria-label={t("Erase… {label}", { label: labelFor(view) })}
                    onPress={() => setErasing({ ids: [view.id] })}
                  >
                    {t("Erase…")}
                  </Button>
                )}
              </div>
            );
            return (
              <RecordListItem key={view.id} view={view} action={action}>
                <p className="muted">
                  {mergedInto
                    ? rich("Merged into <link>{label}</link> by {author}, {time}.", {
                        link: <Link to={`/records/${mergedInto.id}`} />,
                        label: mergedInto.label,
                        author,
                        time: <Timestamp at={at} />,
                      })
                    : rich("Removed by {author}, {time}.", { author, time: <Timestamp at={at} /> })}{" "}
                  {view.approved && !mergedInto && t("It is approved, so restoring it can make it public.")}
                </p>
              </RecordListItem>
            );
          })}
        </ul>
      )}
      <Pager total={bin.data?.total} paging={paging} />
      {mayErase && <ErasureNotes />}
      {erasing && <EraseDialog selection={erasing} onClose={() => setErasing(undefined)} />}
    </ReviewPage>
  );
}
