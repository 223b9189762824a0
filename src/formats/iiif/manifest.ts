import type { View } from "../../model/gate/view.ts";
import type { Addresses } from "../addresses.ts";
import { CONTEXT, described, plain, thumbnailOf } from "./description.ts";

interface Size {
  width: number;
  height: number;
}

/** A digital file as its image service offers it. */
export interface Presented {
  file: string;
  code: string | null;
  size: Size;
  /** What the size `max` gives, which is less for a very large picture. */
  largestReply: Size;
}

function canvas({ file, code, size, largestReply }: Presented, number: number, item: View, addresses: Addresses) {
  const id = `${addresses.manifest(item.id)}/canvas/${file}`;
  const service = addresses.imageService(file);
  const body = {
    id: `${service}/full/max/0/default.jpg`,
    type: "Image",
    format: "image/jpeg",
    ...largestReply,
    service: [{ id: service, type: "ImageService3", profile: "level2" }],
  };
  const painting = { id: `${id}/painting`, type: "Annotation", motivation: "painting", body, target: id };
  return {
    id,
    type: "Canvas",
    label: plain(code ?? String(number)),
    ...size,
    thumbnail: thumbnailOf(item, file, addresses),
    items: [{ id: `${id}/page`, type: "AnnotationPage", items: [painting] }],
  };
}

/** Only a date that is one known day: any other would claim a precision that it does not have. */
const navDateOf = ({ date }: View) =>
  /^\d{4}-\d\d-\d\d$/.test(date?.edtf ?? "") ? `${date?.edtf}T00:00:00Z` : undefined;

/** An item without a picture has no manifest. */
export function manifestOf(item: View<"item">, pictures: Presented[], addresses: Addresses) {
  if (pictures.length === 0) return undefined;
  const id = addresses.manifest(item.id);
  return {
    "@context": CONTEXT,
    id,
    type: "Manifest",
    ...described(item, addresses),
    navDate: navDateOf(item),
    thumbnail: thumbnailOf(item, pictures[0]?.file, addresses),
    items: pictures.map((picture, at) => canvas(picture, at + 1, item, addresses)),
  };
}
