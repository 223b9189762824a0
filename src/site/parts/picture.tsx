import type { DisplaySize } from "../../catalogue/records/read/reader.ts";
import { versionedImageId } from "../../model/adjustments/renditions.ts";
import type { Picture, View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { cssVariables } from "./css-variables.ts";

export const aspectRatioOf = ({ width, height }: Picture) => Number((width / height).toFixed(4));

interface PictureImageProps {
  picture: Picture;
  /** The record that it is a picture of. */
  of: View;
  size?: DisplaySize;
  /** Default: the picture's alternative text, or none, since a caption stands beside it. */
  alt?: string;
  eager?: boolean;
}

/** Reserves its space in its average colour while it loads. Under an unacknowledged advisory it is a placeholder. */
export function PictureImage({
  picture,
  of,
  size = "thumbnail",
  alt = picture.altText ?? "",
  eager = false,
}: PictureImageProps) {
  const { links, words, needsAcknowledgement } = usePageContext();
  if (needsAcknowledgement(of)) {
    return (
      <span className="print covered" style={cssVariables({ "--ratio": aspectRatioOf(picture) })}>
        <span>{words.sensitive}</span>
      </span>
    );
  }
  const colour = /^#[\da-f]{6}$/i.test(picture.colour) ? picture.colour : "transparent";
  return (
    <img
      className="print"
      src={links.image(versionedImageId(picture), size)}
      width={picture.width}
      height={picture.height}
      alt={alt}
      loading={eager ? undefined : "lazy"}
      style={cssVariables({ "--colour": colour, "--ratio": aspectRatioOf(picture) })}
    />
  );
}
