// The pictures that one digital file has. An image's id is the file's, and may go on with "~" and a rendition.
import type { Document } from "../elements/by-kind.ts";
import { visibleAdjustments } from "./changes.ts";
import { type Adjustments, adjustedSize } from "./geometry.ts";

/** The whole object, the right way up. The public gets it only where staff offer it. */
export const WHOLE_OBJECT = "whole";
/** The scan with no adjustment at all. For staff only. */
export const AS_SCANNED = "scan";

/** A positive's levels are set so that its average is near this. */
const POSITIVE_COLOUR = "#787878";

/** `rendition` is one of the two above, or the version of the adjusted picture. */
export const imageIdOf = (file: string, rendition: string | undefined) => (rendition ? `${file}~${rendition}` : file);

/** An id that changes with the adjustments, so that a browser does not show its copy of an earlier picture. */
export const versionedImageId = ({ file, version }: { file: string; version?: string }) => imageIdOf(file, version);

export function parseImageId(id: string): { file: string; rendition?: string } {
  const [file = "", rendition] = id.split("~", 2);
  return { file, rendition };
}

/** What is applied to the scan to give a rendition. Any version gives the picture as it is now. */
export function adjustmentsFor(rendition: string | undefined, adjustments: Adjustments | undefined) {
  if (rendition === AS_SCANNED) return undefined;
  return visibleAdjustments(rendition === WHOLE_OBJECT ? { turn: adjustments?.turn } : adjustments);
}

/** FNV-1a, since the model runs in the browser too, where hashing is asynchronous. */
function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** What adjustments, or a scan that replaced another, change in a file's `Picture`. Undefined if there are neither. */
export function adjustedPictureOf(file: Document<"digital-file">) {
  const adjustments = visibleAdjustments(file.adjustments);
  if (!adjustments && !file.earlierScans) return undefined;
  const version = shortHash(JSON.stringify([file.stored?.sha256, adjustments]));
  if (!adjustments) return { version };
  return {
    ...adjustedSize(file),
    version,
    ...(adjustments.negative && { colour: POSITIVE_COLOUR }),
    ...(adjustments.crop && file.adjustments?.offerWhole && { offersWhole: true as const }),
  };
}
