// Image files with no table: each is a row that says nothing but where it stands.
import { basename, dirname, join, resolve } from "node:path";
import type { Incoming, Skipped, Source } from "../../formats/incoming.ts";
import { fileType, SIGNATURE_LENGTH } from "../../images/file-type.ts";
import { withFile } from "../../images/read-range.ts";
import { Refusal } from "../../model/refusal.ts";
import { checksumOf } from "../../store/files.ts";
import { faultOf } from "../scans/faults.ts";
import { listFolder } from "../scans/folder.ts";

export interface ScanFile {
  path: string;
  /** As problems name it. */
  shown: string;
  sha256?: string;
}

export interface ScanSource extends Source {
  /** The file of each row that has been read, by key. */
  scans: Map<string, ScanFile>;
}

export const isOfScans = (source: Source): source is ScanSource => "scans" in source;

/** An item made from a file is known by its bytes, wherever the file has moved and whatever it is called now. */
export const itemKey = (sha256: string, copy = 1) => `uri:sha256:${sha256}${copy > 1 ? `\n${copy}` : ""}`;

const formatOf = (path: string) => withFile(path, async (read) => fileType(await read(0, SIGNATURE_LENGTH)).format);

/** By its content. A file that only has an image's name counts as one, so that it is reported as damaged. */
export async function sortOfFile(path: string): Promise<"image" | "pdf" | "other"> {
  const format = await formatOf(path);
  if (format !== "unknown") return format === "pdf" ? "pdf" : "image";
  // A table need not wait for the image libraries to load.
  if (/\.(csv|tsv|txt|xlsx)$/i.test(path)) return "other";
  return (await import("../scans/ingest.ts")).isNamedAsImage(path) ? "image" : "other";
}

type Entry = ScanFile & { groupings: string[] };

function sourceOf(folder: string, entries: Entry[], warnings: string[] = []): ScanSource {
  const scans = new Map<string, ScanFile>();
  async function rowOf({ path, shown, groupings }: Entry, row: number): Promise<Incoming | Skipped> {
    const skipped = (severity: Skipped["severity"], fault: string): Skipped => ({
      ...{ row, skipped: true, severity, field: null },
      message: `${shown} ${fault}; not imported`,
    });
    try {
      if ((await sortOfFile(path)) === "other") return skipped("warning", "is not an image");
      const sha256 = await checksumOf(path);
      let copy = 1;
      while (scans.has(itemKey(sha256, copy))) copy++;
      const key = itemKey(sha256, copy);
      scans.set(key, { path, shown, sha256 });
      return { row, key, level: "item", groupings, files: [], describe: () => ({ document: {}, remarks: [] }) };
    } catch (error) {
      return skipped("error", faultOf(error));
    }
  }
  return {
    name: basename(resolve(folder)) || "Scans",
    total: entries.length,
    problems: warnings.map((message) => ({ severity: "warning", row: null, field: null, message })),
    codes: [],
    namedFiles: [],
    covers: () => false,
    places: false,
    scans,
    async *records() {
      scans.clear();
      for (const [at, entry] of entries.entries()) yield await rowOf(entry, at + 1);
    },
  };
}

/** Subfolders become groupings. */
export async function folderSource(folder: string): Promise<ScanSource> {
  const { files, warnings } = await listFolder(folder);
  if (files.length === 0) throw new Refusal(`${[`The folder ${folder} holds no files`, ...warnings].join("; ")}.`);
  return sourceOf(
    folder,
    files.map((shown) => ({ path: join(folder, shown), shown, groupings: shown.split("/").slice(0, -1) })),
    warnings,
  );
}

/** Files that were named one by one go together, under the name of the first one's folder. */
export const filesSource = (paths: string[]): ScanSource =>
  sourceOf(
    dirname(paths[0] ?? "."),
    paths.map((path) => ({ path, shown: path, groupings: [] })),
  );
