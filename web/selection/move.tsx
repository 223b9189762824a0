import { recordsApi } from "../../src/api/records.ts";
import type { RecordSelection } from "../../src/api/schemas.ts";
import { parentKinds } from "../../src/model/elements/kinds.ts";
import { callApi } from "../api/client.ts";
import { runUndoable } from "../api/undoable.ts";
import { Dialog, DialogButton } from "../design/dialog.tsx";
import { formatList } from "../design/format.ts";
import { countOf, nounFor } from "../design/kind-words.ts";
import { RecordPicker } from "../form/fields/picker.tsx";
import { t } from "../language/words.ts";
import type { ActionProps } from "./action-props.ts";

/** The media type of a dragged selection. Its data is a RecordSelection as JSON. */
export const SELECTION_DRAG_TYPE = "application/x-fototeca-selection";

export const moveTo = (selection: RecordSelection, { id, label }: { id: string; label: string }) =>
  runUndoable(callApi(recordsApi.move, { selection, parent: id }), ({ count }) =>
    t("{count, plural, one {# record} other {# records}} moved to {label}.", { count, label }),
  );

export function MoveAction({ selection, kind, count, done }: ActionProps) {
  const kinds = parentKinds[kind].filter((parent) => parent !== "institute");
  if (kinds.length === 0) return null;
  return (
    <DialogButton label={t("Move…")}>
      {(close) => (
        <Dialog title={t("Move {records}", { records: countOf(kind, count) })} onClose={close}>
          <p className="muted">
            {t("Type the first letters of the {nouns}, or press the down arrow for a list.", {
              nouns: formatList(kinds.map(nounFor), "disjunction"),
            })}
          </p>
          <RecordPicker
            autoFocus
            kinds={kinds}
            labelProps={{ "aria-label": t("Move to") }}
            onPick={async (target) => {
              close();
              if (await moveTo(selection, target)) done();
            }}
          />
        </Dialog>
      )}
    </DialogButton>
  );
}
