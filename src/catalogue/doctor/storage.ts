// The checks of the database, the file store and the disks.
import { existsSync } from "node:fs";
import { access, constants, stat, statfs } from "node:fs/promises";
import { dirname } from "node:path";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { type FileStore, originalKey } from "../../store/files.ts";
import { catalogueName, type Inspection } from "../../store/inspect.ts";
import { isDatabaseUrl } from "../../store/postgres/address.ts";
import { isBucket, openFileStore, parseStorageLocation, requireMarker } from "../../store/storage-location.ts";
import { causeOf, failed, ok, type Result, warning } from "./result.ts";

const GIGABYTE = 1e9;

async function firstUnwritable(paths: string[]): Promise<string | undefined> {
  for (const path of paths.filter((each) => existsSync(each))) {
    const isWritable = await access(path, constants.W_OK).then(
      () => true,
      () => false,
    );
    if (!isWritable) return path;
  }
  return undefined;
}

/** A refusal names its own remedy. */
export function databaseFailure(location: string, error: unknown): Result {
  if (error instanceof Refusal) return failed(error.problem);
  const cause = causeOf(error);
  if (isDatabaseUrl(location)) return failed(problem("doctor-postgres-unusable", { cause }));
  return failed(problem("doctor-sqlite-unusable", { folder: catalogueName(location), cause }));
}

export async function checkDatabase({ name, file, format, latestFormat, damage }: Inspection): Promise<Result> {
  const [cause] = damage ?? [];
  if (cause) return failed(problem("doctor-sqlite-unusable", { folder: name, cause }));
  const path = file && (await firstUnwritable([name, file, `${file}-wal`, `${file}-shm`]));
  if (path) return failed(problem("doctor-not-writable", { path }));
  if (format < latestFormat) return warning(problem("doctor-format-old", { name, format, latestFormat }));
  return ok(damage ? problem("doctor-database-sound", { name }) : problem("doctor-database-answers", { name }));
}

export const filesPlaceOf = ({ files, name }: Inspection) => files?.place ?? name;

async function checkNewestScans(files: FileStore, place: string, { newestScans }: Inspection): Promise<Result> {
  const checksums = newestScans.flatMap((scan) => (scan.kind === "digital-file" && scan.document.stored?.sha256) || []);
  const found = await Promise.all(checksums.map((sha256) => files.stat(originalKey(sha256))));
  const missing = found.filter((each) => each === undefined).length;
  if (missing > 0) return failed(problem("doctor-scans-missing", { place, missing, count: checksums.length }));
  return ok(problem("doctor-files-ok", { place, count: checksums.length }));
}

/** `wanted` is what --files says, if anything. */
export async function checkFileStore(inspection: Inspection, wanted: string | undefined): Promise<Result> {
  const place = filesPlaceOf(inspection);
  const requested = wanted ? parseStorageLocation(wanted) : place;
  if (requested !== place)
    return failed(problem("files-location-differs", { catalogue: inspection.name, actual: place, requested }));
  // Nothing is written, so a bucket needs no folder to work in.
  const files = await openFileStore(place, "");
  try {
    if (inspection.files) await requireMarker(files, inspection.files);
    const folders = isBucket(place) ? [] : ["", "/originals", "/derived", "/work"].map((below) => place + below);
    const path = await firstUnwritable(folders);
    return path ? failed(problem("doctor-not-writable", { path })) : await checkNewestScans(files, place, inspection);
  } finally {
    files.close();
  }
}

const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

/** One result for each disk that the folders are on. */
export async function checkDisks(folders: string[], minFree: number): Promise<Result[]> {
  const byDevice = new Map<number, Result>();
  for (const folder of folders) {
    const path = nearestExisting(folder);
    const [{ dev }, { bavail, bsize }] = await Promise.all([stat(path), statfs(path)]);
    if (byDevice.has(dev)) continue;
    const free = Math.floor(((bavail * bsize) / GIGABYTE) * 10) / 10;
    const isEnough = free >= minFree;
    byDevice.set(
      dev,
      isEnough
        ? ok(problem("doctor-disk-ok", { folder, free }))
        : failed(problem("doctor-disk-low", { folder, free, minFree })),
    );
  }
  return [...byDevice.values()];
}
