import { randomUUID } from "node:crypto";
import { createWriteStream, renameSync, writeFileSync } from "node:fs";
import { mkdir, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { wrapIfDiskFull } from "../../problems/disk-full.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Catalogue } from "../catalogue.ts";
import { refuseOwnFile } from "../own-files.ts";
import { type Chunks, createExportOutput, type ExportDocuments, exportFileName } from "./output.ts";
import type { ExportOptions } from "./selection.ts";

export type { ExportOptions };

/** After this many, whatever else the process has to do gets its turn. */
const FILES_PER_YIELD = 100;

/** A file that is there is replaced only by a whole new one. */
async function writeAtomically(
  path: string,
  write: (tempPath: string) => unknown,
  move: (from: string, to: string) => unknown = rename,
) {
  const tempPath = `${path}.${randomUUID()}.part`;
  try {
    await write(tempPath);
    await move(tempPath, path);
  } catch (error) {
    await rm(tempPath, { force: true });
    throw wrapIfDiskFull(error, `${path} was not written.`);
  }
}

async function writeToFile(path: string, chunks: Chunks): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new Refusal(`${path} is a folder; this format is written as one file.`);
  if (existing && !existing.isFile()) return pipeline(chunks, createWriteStream(path));
  await mkdir(dirname(path), { recursive: true });
  await writeAtomically(path, (tempPath) => pipeline(chunks, createWriteStream(tempPath)));
}

/** A record that was withdrawn since an earlier export to the same folder must not linger there. */
async function writeToFolder(folder: string, extension: string, documents: ExportDocuments) {
  await mkdir(folder, { recursive: true });
  const exportedName = new RegExp(`^fototeca-[0-9a-z]{16}\\.${extension}$`);
  const stale = new Set((await readdir(folder)).filter((name) => exportedName.test(name)));
  let written = 0;
  for await (const [id, text] of documents) {
    stale.delete(exportFileName(id, extension));
    const path = join(folder, exportFileName(id, extension));
    if (typeof text !== "string") await writeAtomically(path, (tempPath) => writeFile(tempPath, text));
    // A small file is written in less time than it takes to hand its four steps to another thread.
    else await writeAtomically(path, (tempPath) => writeFileSync(tempPath, text), renameSync);
    if (++written % FILES_PER_YIELD === 0) await setImmediate();
  }
  for (const name of stale) await rm(join(folder, name));
}

/** Writes to a stream, which is left open, or to a path: a folder where the format has a document for each record. */
export async function exportTo(catalogue: Catalogue, out: string | Writable, options: ExportOptions) {
  const path = typeof out === "string" ? out : undefined;
  if (path !== undefined) await refuseOwnFile(catalogue, path);
  const { extension, tally, whole, documents, each } = await createExportOutput(catalogue, options, path);
  const writeSingle = (chunks: Chunks) =>
    typeof out === "string" ? writeToFile(out, chunks) : pipeline(chunks, out, { end: false });
  const isSingleFile = !path || (each === "collection" && path.endsWith(`.${extension}`));

  if (whole && (!documents || isSingleFile)) await writeSingle(whole);
  else if (documents && path && !isSingleFile) await writeToFolder(path, extension, documents);
  else {
    const count = Array.isArray(documents) ? `, and there are ${documents.length}` : "";
    throw new Refusal(`${options.format} has one file for each ${each}${count}, so it needs a folder.`);
  }
  return tally;
}
