// The pixels of a download. From a bucket a master is dear to fetch, so what is made of it is kept there.
import { buffer } from "node:stream/consumers";
import { downloadFromMaster, downloadFromTiles } from "../../images/download.ts";
import { openPyramid } from "../../images/pyramid.ts";
import { InColdStorage } from "../../problems/unavailable.ts";
import { checksumOf, derivedKey, downloadKey, type FileStore, ignoreNotFound, originalKey } from "../../store/files.ts";
import { limitConcurrency } from "../concurrency.ts";
import { logError } from "../log.ts";
import { TILES } from "./derivatives.ts";

/** A queue of its own, so that downloads hold up neither a cut-out nor a stored tile. */
const making = limitConcurrency(1);

async function makeAndKeep(files: FileStore, sha256: string, limit: number): Promise<Buffer> {
  const keep = (jpeg: Buffer) => files.put(downloadKey(sha256, limit), jpeg).catch(logError);
  try {
    return await files.withLocalFile(originalKey(sha256), async (path) => {
      const jpeg = await downloadFromMaster(path, limit);
      // What is made of a damaged master must not outlast its repair.
      if ((await checksumOf(path)) === sha256) await keep(jpeg);
      return jpeg;
    });
  } catch (error) {
    if (!(error instanceof InColdStorage)) throw error;
    const pyramid = await openPyramid((offset, length) => files.readRange(derivedKey(sha256, TILES), offset, length));
    const jpeg = await downloadFromTiles(pyramid, limit);
    await keep(jpeg);
    return jpeg;
  }
}

/** A JPEG within `limit`, without metadata: the credit can change, and is added to each reply. */
export async function downloadPixels(files: FileStore, sha256: string, limit: number): Promise<Buffer> {
  if (!files.isRemote) {
    return making(() => files.withLocalFile(originalKey(sha256), (path) => downloadFromMaster(path, limit)));
  }
  const kept = () => buffer(files.open(downloadKey(sha256, limit))).catch(ignoreNotFound);
  // Asked again in the queue, where an earlier request may have made it.
  return (await kept()) ?? making(async () => (await kept()) ?? makeAndKeep(files, sha256, limit));
}
