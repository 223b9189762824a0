import "./bar.css";
import type { Kind } from "../../src/model/elements/kinds.ts";
import { useSession } from "../app/session.ts";
import { Button } from "../design/button.tsx";
import { t } from "../language/words.ts";
import { selectionActions } from "./actions.ts";
import type { SelectionState } from "./selection.ts";

export function ActionsBar({
  selectionState,
  kind,
  total,
}: {
  selectionState: SelectionState;
  kind: Kind;
  total: number;
}) {
  const { can } = useSession();
  const { count, selection, clear, selectAll } = selectionState;
  if (count <= 0) return null;
  return (
    <section className="bottom-bar" aria-label={t("Selection")}>
      <Button tone="quiet" icon="close" aria-label={t("Clear the selection")} onPress={clear} />
      <strong role="status">{t("{count, number} selected", { count })}</strong>
      {count < total && (
        <Button tone="link" onPress={selectAll}>
          {t("Select all {total, number} results", { total })}
        </Button>
      )}
      <div className="row push-right selection-actions">
        {selectionActions.map(
          ({ name, role, component: Action }) =>
            can(role) && <Action key={name} selection={selection} kind={kind} count={count} done={clear} />,
        )}
      </div>
    </section>
  );
}
