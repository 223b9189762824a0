// What the benchmarks on real scans share.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const SHARED_SCANS = fileURLToPath(new URL("../../../shared/data/collection/images", import.meta.url));

/** The folder that `--scans` names, or else the photographs beside the project. */
export function scansFolder(given: string | undefined): string {
  const folder = given ?? SHARED_SCANS;
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}. Name a folder of scans with --scans.`);
  return folder;
}

export const kilobytes = (bytes: number) => `${Math.round(bytes / 1000).toLocaleString("en-GB")} kB`;
