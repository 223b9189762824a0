import { join } from "node:path";
import { checksumOf, copyVerified, type FileStore, originalKey, writeChecksummed } from "../../store/files.ts";
import { fileProblem } from "../file-errors.ts";
import type { Progress } from "../progress.ts";

/** A changed original may still be all that is left of something, so it is set aside and not overwritten. */
async function restoreOriginal(files: FileStore, path: string, sha256: string): Promise<void> {
  const key = originalKey(sha256);
  await files.workFolders.use(async (folder) => {
    const intact = join(folder, "intact");
    const changed = join(folder, "changed");
    await copyVerified(path, intact, sha256);
    // One that is missing or unreadable cannot be set aside. Any other failure, such as a full disk, stops the relink.
    const changedChecksum = await writeChecksummed(changed, files.open(key)).catch((error) => void fileProblem(error));
    if (changedChecksum) await files.moveIn(`damaged/${sha256}.${changedChecksum.slice(0, 8)}`, changed);
    await files.moveIn(key, intact);
  });
}

/** Searches `paths` for lost originals by checksum and copies them in. Returns the checksums that it found. */
export async function relinkOriginals(
  files: FileStore,
  lost: ReadonlySet<string>,
  paths: string[],
  onProgress?: Progress,
) {
  const found = new Set<string>();
  for (const [done, path] of paths.entries()) {
    if (found.size === lost.size) break;
    onProgress?.({ stage: "Looking for lost originals", done, total: paths.length });
    const sha256 = await checksumOf(path).catch(() => "");
    if (!lost.has(sha256) || found.has(sha256)) continue;
    await restoreOriginal(files, path, sha256);
    found.add(sha256);
  }
  return found;
}
