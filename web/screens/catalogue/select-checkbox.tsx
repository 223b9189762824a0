import type { StaffView } from "../../../src/model/gate/view.ts";
import { labelFor } from "../../design/format.ts";
import { t } from "../../language/words.ts";
import type { SelectionState } from "../../selection/selection.ts";

export const SelectCheckbox = ({
  hit,
  index,
  selectionState,
}: {
  hit: StaffView;
  index: number;
  selectionState: SelectionState;
}) => (
  <label className="select-checkbox">
    <input
      type="checkbox"
      tabIndex={-1}
      aria-label={t("Select {label}", { label: labelFor(hit) })}
      checked={selectionState.has(hit.id)}
      onChange={({ nativeEvent }) =>
        selectionState.toggle(index, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
      }
    />
  </label>
);
