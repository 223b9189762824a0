import { recordsApi } from "../../../src/api/records.ts";
import { storiesApi } from "../../../src/api/stories.ts";
import { isSharedKind } from "../../../src/model/accounts/roles.ts";
import { isInternalKind, isPhysicalKind } from "../../../src/model/elements/kinds.ts";
import type { Obstacle } from "../../../src/model/gate/obstacles.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { basePath, callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { publishRecords } from "../../api/publish-records.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { formatDay } from "../../design/format.ts";
import { nounFor } from "../../design/kind-words.ts";
import { withheldPartOf } from "../../design/visibility-badge.tsx";
import { inSentence, rich, t } from "../../language/words.ts";

export function ObstacleText({
  obstacle: { cause, effect, until, on },
  isOwn,
}: {
  obstacle: Obstacle;
  isOwn: boolean;
}) {
  // The parts of one picture often have no title or code, and need none here.
  const isPartOfPicture = on.kind === "item" || isPhysicalKind(on.kind);
  const sourceLink = isPartOfPicture ? (
    <Link to={`/records/${on.id}`}>{nounFor(on.kind)}</Link>
  ) : (
    <>
      {nounFor(on.kind)} <Link to={`/records/${on.id}`}>{on.label}</Link>
    </>
  );
  const isInBin = cause === "in the bin";
  if (cause !== "restriction") {
    const text = isOwn
      ? t("It is {isInBin, select, true {in the bin} other {a draft}}.", { isInBin })
      : rich("Its {source} is {isInBin, select, true {in the bin} other {a draft}}.", { source: sourceLink, isInBin });
    return <>{text} </>;
  }
  const text = rich(
    "A restriction {isOwn, select, true {} other {on the {source} }}{hides, select, record {hides the record} images {hides the images} other {forbids download}}{ends, select, true { until {day}} other {}}.",
    {
      isOwn,
      source: sourceLink,
      hides: effect.replace(/^hide /, ""),
      ends: Boolean(until),
      day: until && formatDay(until),
    },
  );
  return <>{text} </>;
}

function visibilityText(view: StaffView): string {
  const { kind, access, approved, physicalImages } = view;
  if (isInternalKind(kind)) return t("For staff only: it is never public.");
  if (isSharedKind(kind))
    return approved
      ? t("Shown wherever a public record uses it.")
      : t("Only its name is shown, wherever a public record uses it.");
  if (!access.record) return t("Not public.");
  if (!access.images) return t("Public, without images.");
  const withheld = withheldPartOf(view);
  if (withheld) return t("Partly public: {withheld}.", { withheld: inSentence(withheld) });
  const allowsDownload = [view, ...physicalImages].every((each) => each.access.download);
  return allowsDownload ? t("Public.") : t("Public, without download.");
}

interface Props {
  view: StaffView;
  editable: boolean;
  isOthers: boolean;
  save(): Promise<boolean>;
}

/** Says plainly what the public gets of a record, and why. `save` stores what was typed before it is published. */
export function VisibilityNotice({ view, editable, isOthers, save }: Props) {
  const { can } = useSession();
  const { id, kind, approved, access, obstacles } = view;
  const selection = { ids: [id] };
  const isInBin = obstacles.some(({ cause, on }) => cause === "in the bin" && on.id === id);
  const hasPublicPage = !isInternalKind(kind) && !isSharedKind(kind) && access.record;
  const isDraft = ({ cause }: Obstacle) => cause === "not approved";
  // That a draft's scans are drafts too goes without saying.
  const imageObstacles = (view.imageObstacles ?? []).filter((obstacle) => approved || !isDraft(obstacle));
  const reasons = [...obstacles, ...imageObstacles].filter((obstacle) => !isInternalKind(kind) || !isDraft(obstacle));
  const hasDrafts = !approved || reasons.some(isDraft);
  const canChangeStatus = editable && !isOthers;
  const isApprovedInstitute = kind === "institute" && approved;
  const canToggleApproval =
    canChangeStatus && can("editor") && !isInBin && !isInternalKind(kind) && !isApprovedInstitute;
  const publicTone = access.download && imageObstacles.length === 0 ? "good" : "caution";
  const stories = useApiQuery(storiesApi.showing, { id }, { enabled: kind === "item" && can("editor") }).data ?? [];

  async function publish() {
    if (!(await save())) return;
    const isRestricted = reasons.some(({ cause }) => cause === "restriction");
    const done = isRestricted ? t("Published, as far as its restrictions allow.") : t("Published.");
    if (isSharedKind(kind)) await runUndoable(callApi(recordsApi.approve, { selection }), () => t("Approved."));
    else await publishRecords(selection, () => done);
  }
  function withdraw() {
    const count = stories.filter(({ isPublic }) => isPublic && access.images).length;
    const done =
      count > 0
        ? t("Withdrawn. It drops out of {count, plural, one {# public story} other {# public stories}}.", { count })
        : t("Withdrawn.");
    return runUndoable(callApi(recordsApi.approve, { selection, approved: false }), () => done);
  }
  return (
    <div className={`notice visibility-notice ${hasPublicPage ? publicTone : ""}`}>
      <p>
        <strong>{visibilityText(view)}</strong>{" "}
        {reasons.map((obstacle) => (
          <ObstacleText key={JSON.stringify(obstacle)} obstacle={obstacle} isOwn={obstacle.on.id === id} />
        ))}
        {isOthers &&
          `${t("Another institute added it, and alone approves or withdraws it. They see what you change.")} `}
        {hasPublicPage && <a href={`${basePath}/records/${id}`}>{t("See the public page")}</a>}
      </p>
      {canChangeStatus && isInBin && (
        <Button
          onPress={() => runUndoable(callApi(recordsApi.remove, { selection, removed: false }), () => t("Restored."))}
        >
          {t("Restore")}
        </Button>
      )}
      {canToggleApproval && approved && <Button onPress={withdraw}>{t("Withdraw")}</Button>}
      {canToggleApproval && hasDrafts && (
        <Button onPress={publish}>{isSharedKind(kind) ? t("Approve") : t("Publish")}</Button>
      )}
    </div>
  );
}
