import type { CatalogueRecord } from "../records/record.ts";

type PhysicalImage = CatalogueRecord<"photograph" | "digital-file">;

export const positionOf = (image: CatalogueRecord | undefined) =>
  image?.kind === "digital-file" ? image.document.position : undefined;

/** Photographs, then the scans that staff have put in order, then the other scans. Ties keep their order. */
export function inChosenOrder(images: PhysicalImage[]): PhysicalImage[] {
  if (images.every((image) => positionOf(image) === undefined)) return images;
  const rank = (image: PhysicalImage) => (image.kind === "photograph" ? -1 : (positionOf(image) ?? Number.MAX_VALUE));
  return images.toSorted((a, b) => rank(a) - rank(b));
}
