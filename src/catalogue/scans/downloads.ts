// Makes the JPEG for a download. Fetching an original from a bucket is slow, so there the JPEG is cached beside it.
import { buffer } from "node:stream/consumers";
import { adjustedDownload, downloadFromMaster, downloadFromTiles } from "../../images/download.ts";
import { withMaster } from "../../images/master.ts";
import { InColdStorage } from "../../problems/unavailable.ts";
import { checksumOf, downloadKey, type FileStore, ignoreNotFound, originalKey } from "../../store/files.ts";
import { limitConcurrency } from "../concurrency.ts";
import { logError } from "../log.ts";
import { openScanPyramid, openShownPyramid, pictureChecksum, type ShownScan } from "./adjusted-images.ts";

/** Downloads have their own queue, so that they do not delay IIIF requests. */
const limitDownloads = limitConcurrency(1);

interface Download extends ShownScan {
  limit: number;
}

const cacheKey = (download: Download) => downloadKey(pictureChecksum(download), download.limit);

function fromOriginal(files: FileStore, path: string, download: Download): Promise<Buffer> {
  const { page, adjustments, limit } = download;
  return withMaster(path, page, async (master) =>
    adjustments
      ? adjustedDownload(master, await openScanPyramid(files, download), adjustments, limit)
      : downloadFromMaster(master, limit),
  );
}

async function makeAndCache(files: FileStore, download: Download): Promise<Buffer> {
  const { sha256, limit } = download;
  const cache = (jpeg: Buffer) => files.put(cacheKey(download), jpeg).catch(logError);
  try {
    return await files.withLocalFile(originalKey(sha256), async (path) => {
      const jpeg = await fromOriginal(files, path, download);
      // A JPEG made from a damaged original is not cached, or it would still be served after the repair.
      if ((await checksumOf(path)) === sha256) await cache(jpeg);
      return jpeg;
    });
  } catch (error) {
    if (!(error instanceof InColdStorage)) throw error;
    const jpeg = await downloadFromTiles(await openShownPyramid(files, download), limit);
    await cache(jpeg);
    return jpeg;
  }
}

/**
 * A JPEG whose long side is at most `limit`. It has no metadata: the credit can change, so it is added to each reply.
 */
export async function downloadPixels(files: FileStore, download: Download): Promise<Buffer> {
  if (!files.isRemote) {
    return limitDownloads(() =>
      files.withLocalFile(originalKey(download.sha256), (path) => fromOriginal(files, path, download)),
    );
  }
  const readCached = () => buffer(files.open(cacheKey(download))).catch(ignoreNotFound);
  // The cache is read again in the queue, because an earlier request may have filled it meanwhile.
  return (await readCached()) ?? limitDownloads(async () => (await readCached()) ?? makeAndCache(files, download));
}
