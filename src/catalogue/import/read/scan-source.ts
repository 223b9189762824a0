// Image files with no table: each becomes an item with no values, in groupings named after its subfolders.

import { basename, dirname, join, resolve } from "node:path";
import { skippedRow, sourceProblem } from "../../../formats/common/source.ts";
import type { ImportSource, SkippedRow, SourceRecord } from "../../../formats/import-source.ts";
import { detectFileType, SIGNATURE_LENGTH } from "../../../images/file-type.ts";
import { withFile } from "../../../images/read-range.ts";
import type { Problem } from "../../../problems/problem.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { checksumOf } from "../../../store/files.ts";
import { fileProblem } from "../../file-errors.ts";
import { listFolder } from "../../scans/folder.ts";

export interface ScanFile {
  path: string;
  /** The name by which the user knows it. */
  displayName: string;
  sha256?: string;
  /** For a downloaded file, whose path says nothing: its name, and the address that it came from. */
  download?: { name: string; address: string };
}

export interface ScanSource extends ImportSource {
  /** The file of each row that has been read, by key. */
  scans: Map<string, ScanFile>;
  /** The names of all its files, without their folders. */
  fileNames: ReadonlySet<string>;
}

export const isScanSource = (source: ImportSource): source is ScanSource => "scans" in source;

const SCAN_KEY_PREFIX = "uri:sha256:";

export const isScanItemKey = (key: string) => key.startsWith(SCAN_KEY_PREFIX);

/** An item made from a file is known by its bytes, wherever the file has moved and whatever it is called now. */
export const scanItemKey = (sha256: string, copy = 1) => `${SCAN_KEY_PREFIX}${sha256}${copy > 1 ? `\n${copy}` : ""}`;

const detectFormat = (path: string) =>
  withFile(path, async (read) => detectFileType(await read(0, SIGNATURE_LENGTH)).format);

/** By its content. A file that only has an image's name counts as one, so that it is reported as damaged. */
export async function detectFileKind(path: string): Promise<"image" | "pdf" | "other"> {
  const format = await detectFormat(path);
  if (format !== "unknown") return format === "pdf" ? "pdf" : "image";
  // A table need not wait for the image libraries to load.
  if (/\.(csv|tsv|txt|xlsx?|ods|jsonl?|xml)$/i.test(path)) return "other";
  return (await import("../../scans/ingest.ts")).hasImageExtension(path) ? "image" : "other";
}

type ScanEntry = ScanFile & { groupings: string[] };

function createScanSource(folder: string, entries: ScanEntry[], warnings: readonly Problem[] = []): ScanSource {
  const scans = new Map<string, ScanFile>();
  async function toSourceRow(
    { path, displayName, groupings }: ScanEntry,
    row: number,
  ): Promise<SourceRecord | SkippedRow> {
    try {
      if ((await detectFileKind(path)) === "other")
        return skippedRow(row, "warning", problem("file-not-an-image", { file: displayName }));
      const sha256 = await checksumOf(path);
      let copy = 1;
      while (scans.has(scanItemKey(sha256, copy))) copy++;
      const key = scanItemKey(sha256, copy);
      scans.set(key, { path, displayName, sha256 });
      return { row, key, level: "item", groupings, files: [], toDocuments: () => ({ document: {}, remarks: [] }) };
    } catch (error) {
      return skippedRow(row, "error", problem("scan-not-imported", { file: displayName, cause: fileProblem(error) }));
    }
  }
  return {
    name: basename(resolve(folder)) || "Scans",
    total: entries.length,
    problems: warnings.map((warning) => sourceProblem("warning", warning)),
    codes: [],
    namedFiles: [],
    coversSlot: () => false,
    hasHierarchy: false,
    scans,
    fileNames: new Set(entries.map(({ path }) => basename(path))),
    async *records() {
      scans.clear();
      for (const [index, entry] of entries.entries()) yield await toSourceRow(entry, index + 1);
    },
  };
}

/** Subfolders become groupings. */
export async function folderSource(folder: string): Promise<ScanSource> {
  const listing = await listFolder(folder);
  const { files } = listing;
  const warnings = listing.warnings;
  if (files.length === 0 && warnings.length > 0)
    throw new Refusal(problem("scan-folder-unreadable", { folder, causes: warnings }));
  if (files.length === 0) throw new Refusal(problem("scan-folder-empty", { folder }));
  return createScanSource(
    folder,
    files.map((displayName) => ({
      path: join(folder, displayName),
      displayName,
      groupings: displayName.split("/").slice(0, -1),
    })),
    warnings,
  );
}

/** Files that were named one by one go together, under the name of the first one's folder. */
export const filesSource = (paths: string[]): ScanSource =>
  createScanSource(
    dirname(paths[0] ?? "."),
    paths.map((path) => ({ path, displayName: path, groupings: [] })),
  );
