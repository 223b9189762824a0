import type { StaffView } from "../../../src/model/gate/view.ts";
import { labelFor } from "../../design/format.ts";
import type { SelectionState } from "../../selection/selection.ts";

export const SelectCheckbox = ({
  hit,
  index,
  selecting,
}: {
  hit: StaffView;
  index: number;
  selecting: SelectionState;
}) => (
  <label className="tick">
    <input
      type="checkbox"
      tabIndex={-1}
      aria-label={`Select ${labelFor(hit)}`}
      checked={selecting.has(hit.id)}
      onChange={({ nativeEvent }) => selecting.toggle(index, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
    />
  </label>
);
