import { recordsApi } from "../../../src/api/records.ts";
import { isSharedKind } from "../../../src/model/accounts/roles.ts";
import { isInternalKind } from "../../../src/model/elements/kinds.ts";
import type { Obstacle } from "../../../src/model/gate/obstacles.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { basePath, callApi } from "../../api/client.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { formatDay, nounFor } from "../../design/format.ts";

const restrictionEffects = {
  "hide record": "hides the record",
  "hide images": "hides the images",
  "no download": "forbids download",
};

function ObstacleText({ obstacle: { cause, effect, until, on }, isOwn }: { obstacle: Obstacle; isOwn: boolean }) {
  const sourceLink = (
    <>
      {nounFor(on.kind)} <Link to={`/records/${on.id}`}>{on.label}</Link>
    </>
  );
  if (cause !== "restriction")
    return (
      <>
        {isOwn ? "It" : <>Its {sourceLink}</>} is {cause === "in the bin" ? cause : "a draft"}.{" "}
      </>
    );
  return (
    <>
      A restriction {!isOwn && <>on the {sourceLink}</>} {restrictionEffects[effect]}
      {until && ` until ${formatDay(until)}`}.{" "}
    </>
  );
}

function visibilityText({ kind, access, approved }: StaffView): string {
  if (isInternalKind(kind)) return "For staff only: it is never public.";
  if (isSharedKind(kind))
    return approved
      ? "Shown wherever a public record uses it."
      : "Only its name is shown, wherever a public record uses it.";
  if (!access.record) return "Not public.";
  if (!access.images) return "Public, without images.";
  return access.download ? "Public." : "Public, without download.";
}

interface Props {
  view: StaffView;
  editable: boolean;
  isOthers: boolean;
  save(): Promise<boolean>;
}

/** Says plainly what the public gets of a record, and why. `save` stores what was typed before it is approved. */
export function VisibilityNotice({ view, editable, isOthers, save }: Props) {
  const { can } = useSession();
  const { id, kind, approved, access, obstacles } = view;
  const selection = { ids: [id] };
  const isInBin = obstacles.some(({ cause, on }) => cause === "in the bin" && on.id === id);
  const hasPublicPage = !isInternalKind(kind) && !isSharedKind(kind) && access.record;
  const reasons = obstacles.filter(({ cause }) => !isInternalKind(kind) || cause !== "not approved");
  const canChangeStatus = editable && !isOthers;
  const isApprovedInstitute = kind === "institute" && approved;
  const canToggleApproval =
    canChangeStatus && can("editor") && !isInBin && !isInternalKind(kind) && !isApprovedInstitute;
  const publicTone = access.download ? "good" : "caution";

  async function toggleApproval() {
    if (!(await save())) return;
    const request = callApi(recordsApi.approve, { selection, approved: !approved });
    await runUndoable(request, () => (approved ? "Withdrawn." : "Approved."));
  }
  return (
    <div className={`notice visibility-notice ${hasPublicPage ? publicTone : ""}`}>
      <p>
        <strong>{visibilityText(view)}</strong>{" "}
        {reasons.map((obstacle) => (
          <ObstacleText key={JSON.stringify(obstacle)} obstacle={obstacle} isOwn={obstacle.on.id === id} />
        ))}
        {isOthers && "Another institute added it, and alone approves or withdraws it. They see what you change. "}
        {hasPublicPage && <a href={`${basePath}/records/${id}`}>See the public page</a>}
      </p>
      {canChangeStatus && isInBin && (
        <Button
          onPress={() => runUndoable(callApi(recordsApi.remove, { selection, removed: false }), () => "Restored.")}
        >
          Restore
        </Button>
      )}
      {canToggleApproval && <Button onPress={toggleApproval}>{approved ? "Withdraw" : "Approve"}</Button>}
    </div>
  );
}
