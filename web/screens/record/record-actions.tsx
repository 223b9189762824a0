import type { RecordDetail } from "../../../src/api/records.ts";
import { isPhysicalKind } from "../../../src/model/elements/kinds.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { formatDay, pluralise } from "../../design/format.ts";
import { MoveAction } from "../../selection/move.tsx";
import { RemoveAction } from "../../selection/status-actions.tsx";
import { useSearch } from "../catalogue/search-state.ts";

export function Registration({ registration }: RecordDetail) {
  const first = registration[0];
  const last = registration.at(-1);
  if (!first || !last) return null;
  return (
    <p className="muted">
      Added by {first.cataloguer} on {formatDay(first.date)}.
      {first !== last &&
        ` Last saved by ${last.cataloguer} on ${formatDay(last.date)}; ${pluralise(registration.length, "version")}.`}
    </p>
  );
}

export function RecordActions({
  view: { id, kind, approved, ancestors, obstacles },
  editable,
  isOthers,
}: RecordDetail) {
  const { can } = useSession();
  const { urlInSearch, parameters } = useSearch();
  if (!editable || isOthers || kind === "institute" || obstacles.some(({ cause }) => cause === "in the bin"))
    return null;
  const action = { selection: { ids: [id] }, kind, count: 1 };
  const toItem = () => navigate(urlInSearch(`/records/${ancestors.at(-1)?.id}`));
  const toList = () => navigate(urlInSearch("/", parameters.get("in") === id ? { in: null } : {}));
  return (
    <div className="row">
      <MoveAction {...action} done={() => isPhysicalKind(kind) && toItem()} />
      {(can("editor") || !approved) && <RemoveAction {...action} done={isPhysicalKind(kind) ? toItem : toList} />}
    </div>
  );
}
