// Stops an export, archive or saved mapping from overwriting the catalogue's own database, scans or mappings.

import { readdir, readlink, realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { isBucket, readStorageLocation } from "../store/storage-location.ts";
import type { Catalogue } from "./catalogue.ts";

/** Names in the catalogue's folder, and in that of its scans. Users may keep files of their own beside these. */
const OWN_NAMES = [
  /^catalogue(\.format-\d+)?\.sqlite/i,
  /\.lock([.-]\w+)?$/i,
  /^(search-index\.cache|fototeca\.id|originals|derived|uploads|imports|work|trial-demo|restore\.json|gazetteer)$/i,
];
const isOwnName = (name: string) => OWN_NAMES.some((pattern) => pattern.test(name));

/** The limit that Linux has, which ends a loop of symbolic links. */
const MAX_SYMLINK_HOPS = 40;

/** Device and inode, which are the same whatever path, link or mount leads to a file. Undefined if there is no file. */
async function identityOf(path: string): Promise<string | undefined> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found?.ino ? `${found.dev}:${found.ino}` : undefined;
}

export async function isSameFile(one: string, other: string): Promise<boolean> {
  const identity = await identityOf(one);
  return identity !== undefined && identity === (await identityOf(other));
}

/** The real path that a write would reach, even if the file, its folder or a link's target does not exist yet. */
async function destinationOf(path: string, hops = 0): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  if (real) return real;
  if (dirname(path) === path) return resolve(path);
  const folder = await destinationOf(dirname(path), hops);
  const named = join(folder, basename(path));
  const target = hops < MAX_SYMLINK_HOPS ? await readlink(named).catch(() => undefined) : undefined;
  if (target === undefined) return named;
  // Not `join`, which would cancel a ".." against the link before it.
  return destinationOf(isAbsolute(target) ? target : folder + sep + target, hops + 1);
}

const namesIn = (folder: string) => readdir(folder).catch((): string[] => []);

/** The catalogue's folder, and that of its scans if they lie elsewhere. */
export async function foldersOf({ store, folder }: Catalogue): Promise<string[]> {
  const scans = (await readStorageLocation(store.db))?.place;
  return scans && !isBucket(scans) ? [folder, scans] : [folder];
}

/**
 * The paths to protect. Any may be a link to another disk. Saved mappings are listed singly, so new ones can be added.
 */
async function ownEntriesIn(folder: string): Promise<string[]> {
  const own = (await namesIn(folder)).filter(isOwnName);
  const mappings = (await namesIn(join(folder, "mappings"))).map((name) => join("mappings", name));
  return [...own, ...mappings].map((name) => join(folder, name));
}

async function isOwn(destination: string, folder: string): Promise<boolean> {
  const own = new Set(await Promise.all((await ownEntriesIn(folder)).map(identityOf)));
  own.delete(undefined);
  if (basename(destination) === "mappings" && (await isSameFile(dirname(destination), folder))) return true;
  for (let path = destination; dirname(path) !== path; path = dirname(path)) {
    if (own.has(await identityOf(path))) return true;
    if (isOwnName(basename(path)) && (await isSameFile(dirname(path), folder))) return true;
  }
  return false;
}

/** Call it before writing a file or folder whose path a user has given. */
export async function refuseOwnFile(catalogue: Catalogue, path: string): Promise<void> {
  // Some callers collapse ".." as text and others follow links first, so both destinations are checked.
  const destinations = new Set([await destinationOf(path), await destinationOf(resolve(path))]);
  for (const folder of await foldersOf(catalogue)) {
    for (const destination of destinations) {
      if (await isOwn(destination, folder)) throw new Refusal(problem("path-is-catalogue-file", { path }));
    }
  }
}
