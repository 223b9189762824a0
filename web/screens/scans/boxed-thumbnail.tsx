import "./scans.css";
import type { Rectangle } from "../../../src/model/adjustments/geometry.ts";
import { imageUrl } from "../../api/client.ts";
import { t } from "../../language/words.ts";
import { boxStyle } from "./box-geometry.ts";

/** A picture with one box on it. */
export const BoxedThumbnail = ({ file, version, box }: { file: string; version?: string; box: Rectangle }) => (
  <span className="boxed-thumbnail">
    <img src={imageUrl(file, "preview", version)} alt={t("The suggested box")} />
    <span className="picture-box" style={boxStyle(box)} />
  </span>
);
