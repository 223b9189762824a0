import { useState } from "react";
import { mergingApi, type SamePicturePair } from "../../../src/api/item-merge.ts";
import { callApi, imageUrl } from "../../api/client.ts";
import { refetchAll, useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager } from "../../design/pager.tsx";
import { toast } from "../../design/toasts.tsx";
import { VisibilityBadge } from "../../design/visibility-badge.tsx";
import { t } from "../../language/words.ts";
import { MergeDialog } from "./merge.tsx";
import { describeRecord } from "./record-row.tsx";
import { ReviewPage, useReviewPaging } from "./review-page.tsx";

function describeSimilarity({ identical, inverted, mirrored }: SamePicturePair): string {
  if (identical) return t("The very same file.");
  if (inverted)
    return t("One seems to be the negative of the other{mirrored, select, true {, mirrored} other {}}.", { mirrored });
  return mirrored ? t("One seems to mirror the other.") : t("The scans look alike.");
}

function Pair({ proposal }: { proposal: SamePicturePair }) {
  const [isMerging, setMerging] = useState(false);
  const one = proposal.one.view.id;
  const other = proposal.other.view.id;
  const dismiss = () =>
    callApi(mergingApi.dismiss, { one, other }).then(() => {
      toast({ message: t("These two will not be proposed again. You can still select and merge them.") });
      return refetchAll();
    }, showFailure);
  return (
    <li className="same-pair">
      {[proposal.one, proposal.other].map(({ view, file }) => (
        <figure key={file}>
          <img
            src={imageUrl(file, "thumbnail", view.physicalImages.find(({ id }) => id === file)?.picture?.version)}
            alt={t("Scan of {label}", { label: labelFor(view) })}
            loading="lazy"
          />
          <figcaption className="review-summary">
            <Link to={`/records/${view.id}`}>{labelFor(view)}</Link>
            <p className="muted">{[describeRecord(view), view.date?.text].filter(Boolean).join(" · ")}</p>
            <VisibilityBadge view={view} />
          </figcaption>
        </figure>
      ))}
      <div className="row">
        <p>{describeSimilarity(proposal)}</p>
        <span className="row push-right">
          <Button tone="quiet" onPress={dismiss}>
            {t("Not the same")}
          </Button>
          <Button onPress={() => setMerging(true)}>{t("Merge…")}</Button>
        </span>
      </div>
      {isMerging && <MergeDialog selection={{ ids: [one, other] }} onClose={() => setMerging(false)} />}
    </li>
  );
}

export function SamePictureScreen() {
  const paging = useReviewPaging();
  const found = useApiQuery(mergingApi.proposals, paging.page, { keepPrevious: true });
  return (
    <ReviewPage
      title={t("Same picture")}
      intro={t("A negative and its prints belong in one item. These pairs look alike, but only you can tell.")}
    >
      {!found.data ? (
        <QueryStatus for={found} />
      ) : found.data.total === 0 ? (
        <EmptyState title={t("No likely pairs")}>
          {t("Each new scan is compared with the others. To merge items yourself, select them in the catalogue.")}
        </EmptyState>
      ) : (
        <ul className="review-list">
          {found.data.proposals.map((proposal) => (
            <Pair key={proposal.one.view.id + proposal.other.view.id} proposal={proposal} />
          ))}
        </ul>
      )}
      <Pager total={found.data?.total} paging={paging} />
    </ReviewPage>
  );
}
