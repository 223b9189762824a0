// The pictures of scans as they are shown, with their adjustments.
import { hash } from "node:crypto";
import { adjustPyramid } from "../../images/adjust.ts";
import { openPyramid, type Pyramid } from "../../images/pyramid.ts";
import type { Adjustments } from "../../model/adjustments/geometry.ts";
import { ADJUSTED_FOLDER, derivedKey, type FileStore, pageChecksum } from "../../store/files.ts";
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

/** Drops the cached pictures, those of earlier adjustments too. Each is made again when it is next asked for. */
export async function clearAdjustedImages(files: FileStore): Promise<void> {
  for await (const key of files.keys(ADJUSTED_FOLDER)) await files.remove(key);
}
