// Keeps exports, archives and saved mappings from being written over what the catalogue is made of.
import { readdir, readlink, realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { Refusal } from "../problems/refusal.ts";
import { isBucket, readStorageLocation } from "../store/storage-location.ts";
import type { Catalogue } from "./catalogue.ts";

/** Names in the catalogue's folder, and in that of its scans. Users may keep files of their own beside these. */
const OWN_NAMES = [
  /^catalogue(\.format-\d+)?\.sqlite/i,
  /\.lock([.-]\w+)?$/i,
  /^(search-index\.cache|fototeca\.id|originals|derived|uploads|imports|work)$/i,
];
const isOwnName = (name: string) => OWN_NAMES.some((pattern) => pattern.test(name));

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** The same under every spelling, link and mount of a file. Undefined where there is none. */
async function identityOf(path: string): Promise<string | undefined> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found?.ino ? `${found.dev}:${found.ino}` : undefined;
}

export async function isSameFile(one: string, other: string): Promise<boolean> {
  const identity = await identityOf(one);
  return identity !== undefined && identity === (await identityOf(other));
}

/** Where a write to the path would end, also if the file, its folder or a link's target is not there yet. */
async function destinationOf(path: string, links = 0): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  if (real) return real;
  if (dirname(path) === path) return resolve(path);
  const folder = await destinationOf(dirname(path), links);
  const named = join(folder, basename(path));
  const target = links < MOST_LINKS ? await readlink(named).catch(() => undefined) : undefined;
  if (target === undefined) return named;
  // Not `join`, which would cancel a ".." against the link before it.
  return destinationOf(isAbsolute(target) ? target : folder + sep + target, links + 1);
}

const namesIn = (folder: string) => readdir(folder).catch((): string[] => []);

async function foldersOf({ store, folder }: Catalogue): Promise<string[]> {
  const scans = (await readStorageLocation(store.db))?.place;
  return scans && !isBucket(scans) ? [folder, scans] : [folder];
}

/** Any of these may be a link to another disk. A new file among the saved mappings harms none of them. */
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
  // Some writers resolve ".." by the letter and some through links, so both readings count.
  const destinations = new Set([await destinationOf(path), await destinationOf(resolve(path))]);
  for (const folder of await foldersOf(catalogue)) {
    for (const destination of destinations) {
      if (await isOwn(destination, folder))
        throw new Refusal(`${path} is among the catalogue's own files, and was not written. Name another place.`);
    }
  }
}
