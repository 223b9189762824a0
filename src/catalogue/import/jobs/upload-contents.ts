// Tells which of an import's files describe the pictures, and lays them out for the readers, which need local files.

import { mkdir } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { importableExtensions } from "../../../formats/readers/registry.ts";
import { withoutClutter } from "../../../model/clutter.ts";
import { compareNaturally } from "../../../model/search/fold.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { FileStore } from "../../../store/files.ts";
import type { TaskFile } from "../../../store/tasks.ts";
import { awaitAll, limitConcurrency } from "../../concurrency.ts";
import type { Progress } from "../../progress.ts";
import { hasImageExtension } from "../../scans/ingest.ts";

/** The likeliest first. The last few may be tables too: if not, the refusal says how to save them as one. */
const METADATA_EXTENSIONS = [...importableExtensions, "numbers", "txt", "dat"];
const rankOf = (name: string) => METADATA_EXTENSIONS.indexOf(extname(name).slice(1).toLowerCase());
export const isMetadataFile = (name: string) => rankOf(name) >= 0;

export interface UploadContents {
  /** Where the scans are: the one folder that was dropped, or else all that was. */
  folder: string;
  candidates: string[];
  /** The file that is read, and others like it. Absent for scans alone. */
  chosen?: { name: string; path: string; alike: string[] };
  scans: number;
  /** The names of the uploads that are meant as scans. */
  scanNames: string[];
}

/** The paths are those that the files will have once `fetchUploads` has laid them out below `root`. */
export function classifyUploads(
  uploads: readonly TaskFile[],
  root: string,
  wanted: string | undefined,
): UploadContents {
  const files = withoutClutter(uploads.map(({ name }) => name)).sort(compareNaturally);
  const hasImages = files.some(hasImageExtension);
  const candidates = files.filter((file) => isMetadataFile(file) || (files.length === 1 && !hasImageExtension(file)));
  // A loose file comes before one in a folder, which it is likely to correct.
  candidates.sort((a, b) => rankOf(a) - rankOf(b) || a.split("/").length - b.split("/").length);
  if (wanted && !candidates.includes(wanted)) throw new Refusal(problem("import-file-not-uploaded", { name: wanted }));
  // Among scans, a text file is more likely a note than a table.
  const name = wanted ?? candidates.find((file) => !(hasImages && /\.(txt|dat)$/i.test(file)));
  const scans = files.filter((file) => !isMetadataFile(file) && file !== name);
  const topFolders = new Set(scans.map((file) => (file.includes("/") ? file.slice(0, file.indexOf("/")) : "")));
  const alike = candidates.filter((file) => name && extname(file) === extname(name)).map((file) => join(root, file));
  return {
    folder: topFolders.size === 1 ? join(root, ...topFolders) : root,
    candidates,
    chosen: name ? { name, path: join(root, name), alike } : undefined,
    scans: scans.length,
    scanNames: scans,
  };
}

/** Loose scans go into a collection named after their folder, hence "Scans". */
export const uploadRoot = (workFolder: string) => join(workFolder, "Scans");

const FETCH_CONCURRENCY = 4;

export async function fetchUploads(
  files: FileStore,
  uploads: readonly TaskFile[],
  root: string,
  onProgress?: Progress,
) {
  let done = 0;
  async function fetch({ name, key }: TaskFile) {
    await mkdir(dirname(join(root, name)), { recursive: true });
    await files.copyTo(key, join(root, name)).catch((error) => {
      // Where the disk does not tell capitals from small letters.
      throw error.code === "EEXIST" ? new Refusal(problem("import-file-name-taken", { name })) : error;
    });
    onProgress?.({ stage: "Fetching files", done: ++done, total: uploads.length });
  }
  const limited = limitConcurrency(FETCH_CONCURRENCY);
  await mkdir(root, { recursive: true });
  await awaitAll(uploads.map((upload) => limited(() => fetch(upload))));
}
