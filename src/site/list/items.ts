import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { PublicView, View } from "../../model/gate/view.ts";
import { longSides, visitorSizes } from "../../model/picture-sizes.ts";
import type { PageContext } from "../page-context.ts";

/** A list's public items, in order. A merged one gives way to its successor; a hidden or unknown one drops out. */
export async function listedItems(reader: PublicReader, ids: readonly string[]): Promise<PublicView<"item">[]> {
  const found = new Map((await reader.views(ids)).map((view) => [view.id, view]));
  const items = new Map<string, PublicView<"item">>();
  for (const id of ids) {
    const view = found.get(id) ?? (await reader.successorOf(id));
    if (view?.kind === "item") items.set(view.id, view);
  }
  return [...items.values()];
}

/** As on the item's own page, a picture under an advisory is offered only once that is acknowledged. */
export const isDownloadable = (item: View, { needsAcknowledgement }: PageContext) =>
  !needsAcknowledgement(item) && item.physicalImages.some(({ picture, access }) => picture && access.download);

/** No picture is enlarged, so a size is offered only if it gives more than the one before it, and says what it gives. */
export function offeredSizes(items: View[]) {
  const scans = items.flatMap(({ physicalImages }) => physicalImages).filter(({ access }) => access.download);
  const longest = Math.max(...scans.flatMap(({ picture }) => (picture ? [picture.width, picture.height] : [])));
  const sizes = visitorSizes.map((size) => ({ size, longSide: Math.min(longSides[size], longest) }));
  return sizes.filter(({ longSide }, index) => longSide !== sizes[index - 1]?.longSide);
}
