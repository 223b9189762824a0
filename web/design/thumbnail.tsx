import type { StaffView } from "../../src/model/gate/view.ts";
import { imageUrl } from "../api/client.ts";
import { Icon } from "./icon.tsx";

export const Thumbnail = ({ picture }: Pick<StaffView, "picture">) => (
  <span className="thumbnail">
    {picture ? (
      <img src={imageUrl(picture.file, "thumbnail", picture.version)} alt="" loading="lazy" draggable={false} />
    ) : (
      <Icon name="picture" />
    )}
  </span>
);
