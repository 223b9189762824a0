import type { RecordDetail } from "../../../src/api/records.ts";
import { isPhysicalKind } from "../../../src/model/elements/kinds.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { formatDay } from "../../design/format.ts";
import { t } from "../../language/words.ts";
import { MoveAction } from "../../selection/move.tsx";
import { RemoveAction } from "../../selection/status-actions.tsx";
import { useSearch } from "../catalogue/search-state.ts";

export function Registration({ registration }: RecordDetail) {
  const first = registration[0];
  const last = registration.at(-1);
  if (!first || !last) return null;
  return (
    <p className="muted">
      {t("Added by {name} on {day}.", { name: first.cataloguer, day: formatDay(first.date) })}{" "}
      {first !== last &&
        t("Last saved by {name} on {day}; {count, plural, one {# version} other {# versions}}.", {
          name: last.cataloguer,
          day: formatDay(last.date),
          count: registration.length,
        })}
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
