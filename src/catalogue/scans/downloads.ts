// Makes the JPEG for a download. Fetching an original from a bucket is slow, so there the JPEG is cached beside it.
import { buffer } from "node:stream/consumers";
import { downloadFromMaster, downloadFromTiles } from "../../images/download.ts";
import { openPyramid } from "../../images/pyramid.ts";
import { InColdStorage } from "../../problems/unavailable.ts";
import { checksumOf, derivedKey, downloadKey, type FileStore, ignoreNotFound, originalKey } from "../../store/files.ts";
import { limitConcurrency } from "../concurrency.ts";
import { logError } from "../log.ts";
import { TILES } from "./derivatives.ts";

/** Downloads have their own queue, so that they do not delay IIIF requests. */
const limitDownloads = limitConcurrency(1);

async function makeAndCache(files: FileStore, sha256: string, limit: number): Promise<Buffer> {
  const cache = (jpeg: Buffer) => files.put(downloadKey(sha256, limit), jpeg).catch(logError);
  try {
    return await files.withLocalFile(originalKey(sha256), async (path) => {
      const jpeg = await downloadFromMaster(path, limit);
      // A JPEG made from a damaged original is not cached, or it would still be served after the repair.
      if ((await checksumOf(path)) === sha256) await cache(jpeg);
      return jpeg;
    });
  } catch (error) {
    if (!(error instanceof InColdStorage)) throw error;
    const pyramid = await openPyramid((offset, length) => files.readRange(derivedKey(sha256, TILES), offset, length));
    const jpeg = await downloadFromTiles(pyramid, limit);
    await cache(jpeg);
    return jpeg;
  }
}

/**
 * A JPEG whose long side is at most `limit`. It has no metadata: the credit can change, so it is added to each reply.
 */
export async function downloadPixels(files: FileStore, sha256: string, limit: number): Promise<Buffer> {
  if (!files.isRemote) {
    return limitDownloads(() => files.withLocalFile(originalKey(sha256), (path) => downloadFromMaster(path, limit)));
  }
  const readCached = () => buffer(files.open(downloadKey(sha256, limit))).catch(ignoreNotFound);
  // The cache is read again in the queue, because an earlier request may have filled it meanwhile.
  return (await readCached()) ?? limitDownloads(async () => (await readCached()) ?? makeAndCache(files, sha256, limit));
}
