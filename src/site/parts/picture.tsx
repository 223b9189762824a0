import type { Picture, View } from "../../model/gate/view.ts";
import type { DisplaySize } from "../../model/picture-sizes.ts";
import { usePageContext } from "../page-context.ts";
import { cssVariables } from "./css-variables.ts";
import { pictureSources } from "./picture-sources.ts";

export const aspectRatioOf = ({ width, height }: Picture) => Number((width / height).toFixed(4));

interface PictureImageProps {
  picture: Picture;
  /** The record that it is a picture of. */
  of: View;
  size?: DisplaySize;
  /** Where it is shown much smaller than a picture in a list, its width as a CSS length. */
  width?: string;
  /** Default: the picture's alternative text, or none, since a caption stands beside it. */
  alt?: string;
  eager?: boolean;
}

/** Reserves its space in its average colour while it loads. Under an unacknowledged advisory it is a placeholder. */
export function PictureImage({
  picture,
  of,
  size = "thumbnail",
  width,
  alt = picture.altText ?? "",
  eager = false,
}: PictureImageProps) {
  const context = usePageContext();
  const { words, needsAcknowledgement } = context;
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
      {...pictureSources(context, picture, size, width)}
      width={picture.width}
      height={picture.height}
      alt={alt}
      loading={eager ? undefined : "lazy"}
      fetchPriority={eager ? "high" : undefined}
      style={cssVariables({ "--colour": colour, "--ratio": aspectRatioOf(picture) })}
    />
  );
}
