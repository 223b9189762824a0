import { recordsApi } from "../../src/model/api/records.ts";
import type { Selection } from "../../src/model/api/shapes.ts";
import { parentKinds } from "../../src/model/elements/kinds.ts";
import { call } from "../api/client.ts";
import { undoable } from "../api/undoable.ts";
import { Dialog, DialogButton } from "../design/dialog.tsx";
import { counted, nounFor } from "../design/words.ts";
import { RecordPicker } from "../form/fields/picker.tsx";
import type { ActionProps } from "./action.ts";

/** The type under which a selection is dragged, as JSON. */
export const DRAGGED = "application/x-fototeca-selection";

export const moveTo = (selection: Selection, { id, label }: { id: string; label: string }) =>
  undoable(
    call(recordsApi.move, { selection, parent: id }),
    ({ count }) => `${counted(count, "record")} moved to ${label}.`,
  );

export function MoveAction({ selection, kind, count, done }: ActionProps) {
  const kinds = parentKinds[kind].filter((parent) => parent !== "institute");
  if (kinds.length === 0) return null;
  return (
    <DialogButton label="Move…">
      {(close) => (
        <Dialog title={`Move ${counted(count, nounFor(kind))}`} onClose={close}>
          <p className="aside">
            Type the first letters of the {kinds.map(nounFor).join(" or ")}, or press the down arrow for a list.
          </p>
          <RecordPicker
            autoFocus
            kinds={kinds}
            labelling={{ "aria-label": "Move to" }}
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
