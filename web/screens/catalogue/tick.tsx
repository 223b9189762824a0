import type { StaffView } from "../../../src/model/gate/view.ts";
import { labelFor } from "../../design/words.ts";
import type { Selecting } from "../../selection/selection.ts";

export const Tick = ({ hit, index, selecting }: { hit: StaffView; index: number; selecting: Selecting }) => (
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
