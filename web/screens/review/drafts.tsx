import { recordsApi } from "../../../src/api/records.ts";
import { reviewApi } from "../../../src/api/review.ts";
import { basePath, callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager } from "../../design/pager.tsx";
import { rich, t } from "../../language/words.ts";
import { RecordListItem, Timestamp } from "./record-row.tsx";
import { ReviewPage, useReviewPaging } from "./review-page.tsx";

const approve = (id: string, label: string) =>
  runUndoable(callApi(recordsApi.approve, { selection: { ids: [id] }, keepWithdrawn: true }), () =>
    t("Approved {label}.", { label }),
  );

const approveAll = (asOf: number) =>
  runUndoable(callApi(reviewApi.approveDrafts, { asOf, keepWithdrawn: true }), ({ count, left }) =>
    t(
      "{count, plural, one {# draft} other {# drafts}} approved.{left, plural, =0 {} other { # left: incomplete, withdrawn, held back by an import, or changed meanwhile.}}",
      { count, left },
    ),
  );

export function DraftsScreen() {
  const isEditor = useSession().can("editor");
  const paging = useReviewPaging();
  const drafts = useApiQuery(reviewApi.drafts, paging.page, { keepPrevious: true });
  const { data } = drafts;
  const approveAllButton = isEditor && data && data.total > 0 && (
    <Button tone="primary" onPress={() => approveAll(data.asOf)}>
      {t("Approve all {total, number}", { total: data.total })}
    </Button>
  );
  return (
    <ReviewPage
      title={t("Drafts")}
      intro={t("Nothing here is public until an editor approves it.")}
      actions={approveAllButton}
    >
      {!data ? (
        <QueryStatus for={drafts} />
      ) : data.total === 0 ? (
        <EmptyState title={t("Nothing waits for approval")} action={<a href={`${basePath}/`}>{t("See the site")}</a>}>
          {t("What you and your colleagues add or import will be listed here.")}
        </EmptyState>
      ) : (
        <ul className="review-list">
          {data.records.map(({ view, author, at, unmet, isHeldBack }) => {
            const draftAncestor = view.obstacles.find(({ cause, on }) => cause === "not approved" && on.id !== view.id);
            const action = isEditor && (
              <Button
                aria-label={t("Approve {label}", { label: labelFor(view) })}
                isDisabled={unmet.length > 0}
                onPress={() => approve(view.id, labelFor(view))}
              >
                {t("Approve")}
              </Button>
            );
            return (
              <RecordListItem key={view.id} view={view} action={action}>
                <p className="muted">
                  {rich("Added by {author}, {time}.", { author, time: <Timestamp at={at} /> })}{" "}
                  {draftAncestor && t("Public only once {label} is approved too.", { label: draftAncestor.on.label })}
                </p>
                {isHeldBack && (
                  <p className="review-caution">
                    {t("The imported file may not want this public, so “Approve all” leaves it.")}
                  </p>
                )}
                {unmet.length > 0 && (
                  <p className="review-caution">{t("Incomplete: {unmet}.", { unmet: unmet.join(". ") })}</p>
                )}
              </RecordListItem>
            );
          })}
        </ul>
      )}
      <Pager total={data?.total} paging={paging} />
    </ReviewPage>
  );
}
