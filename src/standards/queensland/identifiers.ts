import type { View } from "../../model/gate/view.ts";
import type { Links } from "../dublin-core-terms.ts";

/** Section 12: all identifiers are generated. The addresses are absent where there is no picture or no site. */
export function identifiersOf(view: View<"item">, links: Links) {
  const file = view.picture?.file;
  const negativeNumber =
    view.physicalImages.find((image) => image.kind === "photograph" && image.code)?.code ?? undefined;
  return {
    controlNumber: view.id,
    negativeNumber,
    imageNumber: view.document.code ?? (negativeNumber ? undefined : (view.code ?? undefined)),
    thumbnail: file && links.thumbnail(file),
    preview: file && links.preview?.(file),
    research: file && links.research?.(file),
  };
}
