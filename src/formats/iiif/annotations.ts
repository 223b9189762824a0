// The boxes on a picture as Web Annotations.
import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import type { ShownRegion } from "../../model/pictures/regions.ts";
import { escapeForViewer } from "./description.ts";

interface Canvas {
  id: string;
  width: number;
  height: number;
}

/** A media fragment has whole pixels, and must lie within its canvas. */
function spanOf(start: number, length: number, pixels: number) {
  const from = Math.min(pixels - 1, Math.round(start * pixels));
  const to = Math.min(pixels, Math.round((start + length) * pixels));
  return { from, length: Math.max(1, to - from) };
}

function targetOf({ left, top, width, height }: ShownRegion, canvas: Canvas): string {
  const across = spanOf(left, width, canvas.width);
  const down = spanOf(top, height, canvas.height);
  return `${canvas.id}#xywh=${across.from},${down.from},${across.length},${down.length}`;
}

/** Some viewers take any body for HTML, whatever its format says. */
function textBody(text: string | undefined, purpose: string) {
  if (!text) return [];
  const value = escapeForViewer(text);
  return [{ type: "TextualBody", purpose, value, format: value === text ? "text/plain" : "text/html" }];
}

/** The `annotations` of a canvas; undefined if it has no regions. */
export function annotationPagesOf(regions: readonly ShownRegion[], canvas: Canvas, item: View) {
  if (regions.length === 0) return undefined;
  const id = `${canvas.id}/annotations`;
  const items = regions.map((region, index) => {
    const name = linkedLabelIn(item)(region.actor);
    const bodies = [
      ...textBody(name, "tagging"),
      ...textBody(region.transcription, "describing"),
      ...textBody(region.note, "commenting"),
    ];
    return {
      id: `${id}/${index + 1}`,
      type: "Annotation",
      motivation: name ? "tagging" : "commenting",
      body: bodies.length === 1 ? bodies[0] : bodies,
      target: targetOf(region, canvas),
    };
  });
  return [{ id, type: "AnnotationPage", items }];
}
