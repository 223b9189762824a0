import { recordsApi } from "../../../src/model/api/records.ts";
import { reviewApi } from "../../../src/model/api/review.ts";
import { call } from "../../api/client.ts";
import { useApi } from "../../api/hooks.ts";
import { undoable } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Empty, Waiting } from "../../design/notices.tsx";
import { Pager } from "../../design/pager.tsx";
import { labelFor } from "../../design/words.ts";
import { Moment, RecordRow } from "./record-row.tsx";
import { ReviewPage, useReviewPaging } from "./review-page.tsx";

const restore = (id: string, label: string) =>
  undoable(call(recordsApi.remove, { selection: { ids: [id] }, removed: false }), () => `Restored ${label}.`);

export function BinScreen() {
  const { can } = useSession();
  const paging = useReviewPaging();
  const bin = useApi(reviewApi.bin, paging.page, { keep: true });
  return (
    <ReviewPage title="Bin" lede="Nothing is erased. A record comes back with all that stood below it.">
      {!bin.data ? (
        <Waiting for={bin} />
      ) : bin.data.total === 0 ? (
        <Empty title="The bin is empty">Records that you remove from the catalogue can be restored here.</Empty>
      ) : (
        <ul className="review-list">
          {bin.data.records.map(({ view, author, at, mergedInto }) => {
            const action = !mergedInto && (can("editor") || !view.approved) && (
              <Button aria-label={`Restore ${labelFor(view)}`} onPress={() => restore(view.id, labelFor(view))}>
                Restore
              </Button>
            );
            return (
              <RecordRow key={view.id} view={view} action={action}>
                <p className="aside">
                  {mergedInto ? (
                    <>
                      Merged into <Link to={`/records/${mergedInto.id}`}>{mergedInto.label}</Link>
                    </>
                  ) : (
                    "Removed"
                  )}{" "}
                  by {author}, <Moment at={at} />.
                  {view.approved && !mergedInto && " It is approved, so restoring it can make it public."}
                </p>
              </RecordRow>
            );
          })}
        </ul>
      )}
      <Pager total={bin.data?.total} paging={paging} />
    </ReviewPage>
  );
}
