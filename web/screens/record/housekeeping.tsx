import type { Opened } from "../../../src/model/api/records.ts";
import { isPhysical } from "../../../src/model/elements/kinds.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { counted, dayInWords } from "../../design/words.ts";
import { MoveAction } from "../../selection/move.tsx";
import { RemoveAction } from "../../selection/remove.tsx";
import { useSearch } from "../catalogue/search-state.ts";

export function Registration({ registration }: Opened) {
  const [first, last] = [registration[0], registration.at(-1)];
  if (!first || !last) return null;
  return (
    <p className="aside">
      Added by {first.cataloguer} on {dayInWords(first.date)}.
      {first !== last &&
        ` Last saved by ${last.cataloguer} on ${dayInWords(last.date)}; ${counted(registration.length, "revision")}.`}
    </p>
  );
}

export function RecordActions({ view: { id, kind, approved, ancestors, obstacles }, editable, isOthers }: Opened) {
  const { can } = useSession();
  const { addressOf, parameters } = useSearch();
  if (!editable || isOthers || kind === "institute" || obstacles.some(({ cause }) => cause === "in the bin"))
    return null;
  const action = { selection: { ids: [id] }, kind, count: 1 };
  const toItem = () => navigate(addressOf(`/records/${ancestors.at(-1)?.id}`));
  const toList = () => navigate(addressOf("/", parameters.get("in") === id ? { in: null } : {}));
  return (
    <div className="row">
      <MoveAction {...action} done={() => isPhysical(kind) && toItem()} />
      {(can("editor") || !approved) && <RemoveAction {...action} done={isPhysical(kind) ? toItem : toList} />}
    </div>
  );
}
