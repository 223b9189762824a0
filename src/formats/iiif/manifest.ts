import type { View } from "../../model/gate/view.ts";
import type { SiteUrls } from "../site-urls.ts";
import { annotationPagesOf } from "./annotations.ts";
import {
  descriptiveProperties,
  escapeForViewer,
  languageMap,
  PRESENTATION_CONTEXT,
  thumbnailOf,
} from "./description.ts";

interface Size {
  width: number;
  height: number;
}

/** A digital file as its image service offers it. */
export interface CanvasImage {
  file: string;
  code: string | null;
  size: Size;
  /** What the size `max` gives, which is less for a very large picture. */
  maxSize: Size;
}

function canvas({ file, code, size, maxSize }: CanvasImage, number: number, item: View, urls: SiteUrls) {
  const id = `${urls.manifest(item.id)}/canvas/${file}`;
  const service = urls.imageService(file);
  const { altText, regions = [] } = item.physicalImages.find((image) => image.id === file)?.picture ?? {};
  const body = {
    id: `${service}/full/max/0/default.jpg`,
    type: "Image",
    format: "image/jpeg",
    label: altText ? languageMap(altText) : undefined,
    ...maxSize,
    service: [{ id: service, type: "ImageService3", profile: "level2" }],
  };
  const painting = { id: `${id}/painting`, type: "Annotation", motivation: "painting", body, target: id };
  return {
    id,
    type: "Canvas",
    label: languageMap(code ?? String(number)),
    summary: altText ? languageMap(escapeForViewer(altText)) : undefined,
    ...size,
    thumbnail: thumbnailOf(item, file, urls),
    items: [{ id: `${id}/page`, type: "AnnotationPage", items: [painting] }],
    annotations: annotationPagesOf(regions, { id, ...size }, item),
  };
}

/** Only a date that is one known day: any other would claim a precision that it does not have. */
const navDateOf = ({ date }: View) =>
  /^\d{4}-\d\d-\d\d$/.test(date?.edtf ?? "") ? `${date?.edtf}T00:00:00Z` : undefined;

/** An item without a picture has no manifest. */
export function manifestOf(item: View<"item">, pictures: CanvasImage[], urls: SiteUrls) {
  if (pictures.length === 0) return undefined;
  const id = urls.manifest(item.id);
  return {
    "@context": PRESENTATION_CONTEXT,
    id,
    type: "Manifest",
    ...descriptiveProperties(item, urls),
    navDate: navDateOf(item),
    thumbnail: thumbnailOf(item, pictures[0]?.file, urls),
    items: pictures.map((picture, index) => canvas(picture, index + 1, item, urls)),
  };
}
