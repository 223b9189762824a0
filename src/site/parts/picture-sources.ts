// The sizes of a picture that a page offers, and how wide it will be, so that a browser fetches no more than it needs.
import { versionedImageId } from "../../model/adjustments/renditions.ts";
import type { Picture } from "../../model/gate/view.ts";
import { type DisplaySize, displaySizes, type ScreenSize, screenSizes } from "../../model/picture-sizes.ts";
import type { PageContext } from "../page-context.ts";

/** In a site of plain files every size is a file for each scan, so it has only the one that spares a phone the most. */
const STATIC_SCREEN_SIZES: Record<DisplaySize, ScreenSize[]> = { thumbnail: [], preview: [800] };

const PHONE = "(max-width: 44rem)";
/** A photograph looks no sharper at three dots to the pixel than at two, and takes twice the bytes. */
const DENSE_PHONE = `${PHONE} and (min-resolution: 2.5dppx)`;

/** About how wide the stylesheets make a picture of this shape, on a phone and on a wider screen. */
function sizesAttribute(size: DisplaySize, ratio: number): string {
  if (size === "preview") return `${DENSE_PHONE} 64vw, ${PHONE} 92vw, min(70vw, ${Math.ceil(75 * ratio)}vh)`;
  // Upright pictures stand two to a row on a phone.
  const share = ratio < 1.15 ? 46 : 92;
  return `${DENSE_PHONE} ${Math.round(share * 0.66)}vw, ${PHONE} ${share}vw, ${Math.ceil(16 * ratio)}rem`;
}

/** The attributes of an `img`. `size` is the largest that it may come to. */
export function pictureSources(
  { links, staticSite }: PageContext,
  picture: Picture,
  size: DisplaySize,
  shownWidth?: string,
) {
  const { width, height } = picture;
  const id = versionedImageId(picture);
  const src = links.image(id, size);
  const longSide = Math.max(width, height);
  const largest = Math.min(displaySizes[size], longSide);
  const smaller = (staticSite ? STATIC_SCREEN_SIZES[size] : screenSizes).filter((side) => side < largest);
  if (smaller.length === 0) return { src };
  const candidate = (url: string, side: number) => `${url} ${Math.ceil((width * side) / longSide)}w`;
  const candidates = smaller.map((side) => candidate(links.screenImage(id, side), side));
  // The largest WebP is nearly as large as the thumbnail, at half its bytes.
  const offersJpeg = size === "preview" || largest < displaySizes.thumbnail;
  if (offersJpeg) candidates.push(candidate(src, largest));
  return { src, srcSet: candidates.join(", "), sizes: shownWidth ?? sizesAttribute(size, width / height) };
}
