// Thumbnails, previews and screen sizes. Each is made from the tiles on first use and cached: beside the tiles, or for
// an adjusted scan under a checksum of all that it is made from. So a cached file is never out of date, whoever
// changes the record and whatever is undone.
import { posix } from "node:path";
import { buffer } from "node:stream/consumers";
import { type DisplayVariant, displayImageOf } from "../../images/display.ts";
import type { Pyramid } from "../../images/pyramid.ts";
import { displaySizes } from "../../model/picture-sizes.ts";
import { adjustedKey, derivedKey, type FileStore, ignoreNotFound } from "../../store/files.ts";
import { getScanInfo } from "../../store/fingerprints.ts";
import type { Store } from "../../store/store.ts";
import { DECODER_COUNT, limitConcurrency } from "../concurrency.ts";
import { logError } from "../log.ts";
import { openShownPyramid, pictureChecksum, type ShownScan, tilesKey } from "./adjusted-images.ts";
import { derivativeNamesOf } from "./derivatives.ts";

/** A page of new thumbnails has its own queue, so that it does not delay the tiles of a viewer. */
const limitDisplayImages = limitConcurrency(DECODER_COUNT);

export function displayKey(scan: ShownScan, variant: DisplayVariant): string {
  const name = typeof variant === "number" ? `${variant}.webp` : `${variant}.jpg`;
  return (scan.adjustments ? adjustedKey : derivedKey)(pictureChecksum(scan), name);
}

/** The preview of a small scan is only its few tiles joined, and would take as much room again as they do. */
function isWorthCaching(files: FileStore, scan: ShownScan, variant: DisplayVariant, { width, height }: Pyramid) {
  const isWholeScan = variant === "preview" && !scan.adjustments && Math.max(width, height) <= displaySizes.preview;
  return files.isRemote || !isWholeScan;
}

export async function displayImage(files: FileStore, scan: ShownScan, variant: DisplayVariant): Promise<Buffer> {
  const key = displayKey(scan, variant);
  const readCached = () => buffer(files.open(key)).catch(ignoreNotFound);
  async function makeAndCache() {
    const pyramid = await openShownPyramid(files, scan);
    const image = await displayImageOf(pyramid, variant);
    if (isWorthCaching(files, scan, variant, pyramid)) await files.put(key, image).catch(logError);
    return image;
  }
  // The cache is read again in the queue, because an earlier request may have filled it meanwhile.
  return (await readCached()) ?? limitDisplayImages(async () => (await readCached()) ?? makeAndCache());
}

/** Drops what is cached beside a scan's tiles. Each size is made again when it is next asked for. */
export async function clearDisplayImages({ db, files }: Store, scan: ShownScan): Promise<void> {
  const kept = derivativeNamesOf((await getScanInfo(db, pictureChecksum(scan)))?.checksums);
  for await (const key of files.keys(posix.dirname(tilesKey(scan)))) {
    if (!kept.includes(posix.basename(key))) await files.remove(key);
  }
}
