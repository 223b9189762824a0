import { recordsApi } from "../../../src/model/api/records.ts";
import { reviewApi } from "../../../src/model/api/review.ts";
import { call } from "../../api/client.ts";
import { useApi } from "../../api/hooks.ts";
import { undoable } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Empty, Waiting } from "../../design/notices.tsx";
import { Pager } from "../../design/pager.tsx";
import { counted, figure, labelFor } from "../../design/words.ts";
import { Moment, RecordRow } from "./record-row.tsx";
import { ReviewPage, useReviewPaging } from "./review-page.tsx";

const approve = (id: string, label: string) =>
  undoable(call(recordsApi.approve, { selection: { ids: [id] } }), () => `Approved ${label}.`);

const approveAll = (asOf: number) =>
  undoable(
    call(reviewApi.approveDrafts, { asOf }),
    ({ count, left }) =>
      `${counted(count, "draft")} approved.${left > 0 ? ` ${left} left: incomplete, or changed meanwhile.` : ""}`,
  );

export function DraftsScreen() {
  const isEditor = useSession().can("editor");
  const paging = useReviewPaging();
  const drafts = useApi(reviewApi.drafts, paging.page, { keep: true });
  const { data } = drafts;
  const all = isEditor && data && data.total > 0 && (
    <Button tone="primary" onPress={() => approveAll(data.asOf)}>
      Approve all {figure(data.total)}
    </Button>
  );
  return (
    <ReviewPage title="Drafts" lede="Nothing here is public until an editor approves it." actions={all}>
      {!data ? (
        <Waiting for={drafts} />
      ) : data.total === 0 ? (
        <Empty title="Nothing waits for approval">
          What you and your colleagues add or import will be listed here.
        </Empty>
      ) : (
        <ul className="review-list">
          {data.records.map(({ view, author, at, unmet }) => {
            const above = view.obstacles.find(({ cause, on }) => cause === "not approved" && on.id !== view.id);
            const action = isEditor && (
              <Button
                aria-label={`Approve ${labelFor(view)}`}
                isDisabled={unmet.length > 0}
                onPress={() => approve(view.id, labelFor(view))}
              >
                Approve
              </Button>
            );
            return (
              <RecordRow key={view.id} view={view} action={action}>
                <p className="aside">
                  Added by {author}, <Moment at={at} />.
                  {above && ` Public only once ${above.on.label} is approved too.`}
                </p>
                {unmet.length > 0 && <p className="review-caution">Incomplete: {unmet.join(". ")}.</p>}
              </RecordRow>
            );
          })}
        </ul>
      )}
      <Pager total={data?.total} paging={paging} />
    </ReviewPage>
  );
}
