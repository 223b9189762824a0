import { useState } from "react";
import { mergingApi, type Proposal } from "../../../src/model/api/merging.ts";
import { call, imageAddress } from "../../api/client.ts";
import { refresh, useApi } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Empty, Waiting } from "../../design/notices.tsx";
import { Pager } from "../../design/pager.tsx";
import { StandingBadge } from "../../design/standing.tsx";
import { toast } from "../../design/toasts.tsx";
import { labelFor } from "../../design/words.ts";
import { MergeDialog } from "./merge.tsx";
import { whatItIs } from "./record-row.tsx";
import { ReviewPage, useReviewPaging } from "./review-page.tsx";

function likenessOf({ identical, inverted, mirrored }: Proposal): string {
  if (identical) return "The very same file.";
  if (inverted) return `One seems to be the negative of the other${mirrored ? ", mirrored" : ""}.`;
  return mirrored ? "One seems to mirror the other." : "The scans look alike.";
}

function Pair({ proposal }: { proposal: Proposal }) {
  const [isMerging, setMerging] = useState(false);
  const [one, other] = [proposal.one.view.id, proposal.other.view.id];
  const dismiss = () =>
    call(mergingApi.dismiss, { one, other }).then(() => {
      toast({ message: "These two will not be proposed again. You can still select and merge them." });
      return refresh();
    }, showFailure);
  return (
    <li className="same-pair">
      {[proposal.one, proposal.other].map(({ view, file }) => (
        <figure key={file}>
          <img src={imageAddress(file, "thumbnail")} alt={`Scan of ${labelFor(view)}`} loading="lazy" />
          <figcaption className="review-what">
            <Link to={`/records/${view.id}`}>{labelFor(view)}</Link>
            <p className="aside">{[whatItIs(view), view.date?.text].filter(Boolean).join(" · ")}</p>
            <StandingBadge view={view} />
          </figcaption>
        </figure>
      ))}
      <div className="row">
        <p>{likenessOf(proposal)}</p>
        <span className="row push">
          <Button tone="quiet" onPress={dismiss}>
            Not the same
          </Button>
          <Button onPress={() => setMerging(true)}>Merge…</Button>
        </span>
      </div>
      {isMerging && <MergeDialog selection={{ ids: [one, other] }} onClose={() => setMerging(false)} />}
    </li>
  );
}

export function SamePictureScreen() {
  const paging = useReviewPaging();
  const found = useApi(mergingApi.proposals, paging.page, { keep: true });
  return (
    <ReviewPage
      title="Same picture"
      lede="A negative and its prints belong in one item. These pairs look alike, but only you can tell."
    >
      {!found.data ? (
        <Waiting for={found} />
      ) : found.data.total === 0 ? (
        <Empty title="No likely pairs">
          Each new scan is compared with the others. To merge items yourself, select them in the catalogue.
        </Empty>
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
