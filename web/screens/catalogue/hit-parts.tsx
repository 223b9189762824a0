import type { StaffView } from "../../../src/model/gate/view.ts";
import { imageAddress } from "../../api/client.ts";
import { Icon } from "../../design/icon.tsx";
import type { Selecting } from "../../selection/selection.ts";
import { labelFor } from "./list.ts";

export const Thumbnail = ({ picture }: Pick<StaffView, "picture">) => (
  <span className="thumbnail">
    {picture ? (
      <img src={imageAddress(picture.file, "thumbnail")} alt="" loading="lazy" draggable={false} />
    ) : (
      <Icon name="picture" />
    )}
  </span>
);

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
