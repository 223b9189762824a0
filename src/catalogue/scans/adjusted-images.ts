// The pictures of adjusted scans. Display sizes are cached under a checksum of all that they are made from, so a
// cached file is never out of date, whoever changes the record and whatever is undone.
import { hash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { adjustPyramid } from "../../images/adjust.ts";
import { displayImageOf, displaySizes } from "../../images/display.ts";
import { openPyramid, type Pyramid } from "../../images/pyramid.ts";
import type { Adjustments } from "../../model/adjustments/geometry.ts";
import {
  ADJUSTED_FOLDER,
  adjustedKey,
  derivedKey,
  type FileStore,
  ignoreNotFound,
  pageChecksum,
} from "../../store/files.ts";
import { DECODER_COUNT, limitConcurrency } from "../concurrency.ts";
import { logError } from "../log.ts";
import { TILES } from "./derivatives.ts";

/** A page of an original, and how it is shown. */
export interface ShownScan {
  sha256: string;
  /** From 1. */
  page: number;
  /** Undefined if it is shown as it was scanned. */
  adjustments?: Adjustments;
}

/** Raise it when the same adjustments come to give other pixels. */
const RENDERING_VERSION = 1;

/** A page of new thumbnails has its own queue, so that it does not delay the tiles of a viewer. */
const limitDisplayImages = limitConcurrency(DECODER_COUNT);

/** Changes whenever the picture's pixels do. */
export function pictureChecksum({ sha256, page, adjustments }: ShownScan): string {
  const scan = pageChecksum(sha256, page);
  return adjustments ? hash("sha256", JSON.stringify([scan, adjustments, RENDERING_VERSION])) : scan;
}

export const tilesKey = ({ sha256, page }: ShownScan) => derivedKey(pageChecksum(sha256, page), TILES);

/** The scan's own tiles, whatever its adjustments. */
export const openScanPyramid = (files: FileStore, scan: ShownScan): Promise<Pyramid> =>
  openPyramid((offset, length) => files.readRange(tilesKey(scan), offset, length));

export const openShownPyramid = async (files: FileStore, scan: ShownScan): Promise<Pyramid> =>
  adjustPyramid(await openScanPyramid(files, scan), scan.adjustments);

export async function adjustedDisplayImage(files: FileStore, scan: ShownScan, size: keyof typeof displaySizes) {
  const key = adjustedKey(pictureChecksum(scan), `${size}.jpg`);
  const readCached = () => buffer(files.open(key)).catch(ignoreNotFound);
  async function makeAndCache() {
    const jpeg = await displayImageOf(await openShownPyramid(files, scan), displaySizes[size]);
    await files.put(key, jpeg).catch(logError);
    return jpeg;
  }
  // The cache is read again in the queue, because an earlier request may have filled it meanwhile.
  return (await readCached()) ?? limitDisplayImages(async () => (await readCached()) ?? makeAndCache());
}

/** Drops the cached pictures, those of earlier adjustments too. Each is made again when it is next asked for. */
export async function clearAdjustedImages(files: FileStore): Promise<void> {
  for await (const key of files.keys(ADJUSTED_FOLDER)) await files.remove(key);
}
