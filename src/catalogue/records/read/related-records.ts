// Adds to a view its parts and the labels of its related images, which take further reads.
import { isPhysicalKind } from "../../../model/elements/kinds.ts";
import { isDescribedView, type View } from "../../../model/gate/view.ts";
import { imageLabel } from "../../../standards/cdwa/label.ts";
import type { PublicReader, Reader } from "./reader.ts";

/** More would make a record too large. Every part names its whole in any case. */
const MAX_PARTS = 500;

async function partNumbers(reader: PublicReader, { id, kind }: View): Promise<number[]> {
  if (kind !== "collection" && kind !== "grouping") return [];
  const numbers = await reader.recordNumbers({ parent: id, kinds: ["grouping", "item"], sort: "code" });
  return numbers.slice(0, MAX_PARTS);
}

/**
 * An export for staff lists only the public parts too. OAI-PMH lists none, since a record's datestamp does not move when a
 * part comes or goes.
 */
export async function withParts<Each extends View>(reader: PublicReader, view: Each): Promise<Each> {
  const parts = await reader.viewsBy("n", await partNumbers(reader, view));
  if (parts.length === 0) return view;
  return { ...view, parts: parts.map(({ id, title, code }) => ({ id, name: title ?? code ?? undefined })) };
}

type ViewSource = Pick<Reader<View>, "view" | "views">;

/** A physical image is labelled as its item would be if it had no other. */
async function labelOfImage(reader: ViewSource, image: View): Promise<string | undefined> {
  if (isDescribedView(image)) return imageLabel(image);
  const item = isPhysicalKind(image.kind) ? await reader.view(image.ancestors.at(-1)?.id ?? "") : undefined;
  if (item?.kind !== "item") return undefined;
  const physicalImages = item.physicalImages.filter(({ id }) => id === image.id);
  return imageLabel({ ...item, physicalImages, code: image.code ?? item.code });
}

export async function withImageLabels<Each extends View>(reader: ViewSource, view: Each): Promise<Each> {
  const ids = [view, ...view.physicalImages]
    .flatMap(({ document }) => ("relatedImages" in document && document.relatedImages) || [])
    .flatMap(({ record }) => record ?? []);
  if (ids.length === 0) return view;
  const imageLabels: Record<string, string> = {};
  for (const image of await reader.views(ids)) {
    const label = await labelOfImage(reader, image);
    if (label) imageLabels[image.id] = label;
  }
  return { ...view, imageLabels, physicalImages: view.physicalImages.map((image) => ({ ...image, imageLabels })) };
}
