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

const effects = {
  "hide record": "hides the record",
  "hide images": "hides the images",
  "no download": "forbids download",
};

function Reason({ obstacle: { cause, effect, until, on }, own }: { obstacle: Obstacle; own: boolean }) {
  const named = (
    <>
      {nounFor(on.kind)} <Link to={`/records/${on.id}`}>{on.label}</Link>
    </>
  );
  if (cause !== "restriction")
    return (
      <>
        {own ? "It" : <>Its {named}</>} is {cause === "in the bin" ? cause : "a draft"}.{" "}
      </>
    );
  return (
    <>
      A restriction {!own && <>on the {named}</>} {effects[effect]}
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
  const isBinned = obstacles.some(({ cause, on }) => cause === "in the bin" && on.id === id);
  const hasPage = !isInternalKind(kind) && !isSharedKind(kind) && access.record;
  const reasons = obstacles.filter(({ cause }) => !isInternalKind(kind) || cause !== "not approved");
  const setApproved = async () =>
    (await save()) &&
    runUndoable(callApi(recordsApi.approve, { selection, approved: !approved }), () =>
      approved ? "Withdrawn." : "Approved.",
    );
  return (
    <div className={`notice publicity ${hasPage ? (access.download ? "good" : "caution") : ""}`}>
      <p>
        <strong>{visibilityText(view)}</strong>{" "}
        {reasons.map((obstacle) => (
          <Reason key={JSON.stringify(obstacle)} obstacle={obstacle} own={obstacle.on.id === id} />
        ))}
        {isOthers && "Another institute added it, and alone approves or withdraws it. They see what you change. "}
        {hasPage && <a href={`${basePath}/records/${id}`}>See the public page</a>}
      </p>
      {editable && !isOthers && isBinned && (
        <Button
          onPress={() => runUndoable(callApi(recordsApi.remove, { selection, removed: false }), () => "Restored.")}
        >
          Restore
        </Button>
      )}
      {editable &&
        !isOthers &&
        can("editor") &&
        !isBinned &&
        !isInternalKind(kind) &&
        !(kind === "institute" && approved) && (
          <Button onPress={setApproved}>{approved ? "Withdraw" : "Approve"}</Button>
        )}
    </div>
  );
}
