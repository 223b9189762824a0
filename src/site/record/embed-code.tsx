import { renderToStaticMarkup } from "react-dom/server";
import type { Picture, View } from "../../model/gate/view.ts";
import type { PageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";

const CAPTION_HEIGHT = 96;
const MIN_SIDE = 200;

/** A frame cannot ask for an acknowledgement, since browsers keep our cookie from it. */
export const isEmbeddable = (view: View, picture: Picture | null | undefined): picture is Picture =>
  view.kind === "item" && !view.advisory && Boolean(picture) && !picture?.sensitive;

/** The HTML that shows a picture on another site, in a frame of its shape within the bounds. */
export function embedCodeOf(view: View, picture: Picture, context: PageContext, bounds = { width: 640, height: 720 }) {
  const scale = Math.min(bounds.width / picture.width, Math.max(bounds.height - CAPTION_HEIGHT, 1) / picture.height);
  const width = Math.min(bounds.width, Math.max(MIN_SIDE, Math.round(picture.width * scale)));
  const height = Math.min(bounds.height, Math.round(picture.height * scale) + CAPTION_HEIGHT);
  const query = picture.file === view.picture?.file ? "" : `?image=${picture.file}`;
  const html = renderToStaticMarkup(
    <iframe
      src={`${context.absolute.record(view.id)}/embed${query}`}
      title={headingOf(view, context)}
      width={width}
      height={height}
      loading="lazy"
      style={{ maxWidth: "100%", border: 0 }}
    />,
  );
  return { html, width, height };
}
