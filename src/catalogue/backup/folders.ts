// Browsing the server's folders, to choose a place for backups or to find one. Files are never listed.
import { existsSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import type { FolderListing } from "../../api/backups.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { summariseBackup, summariseBackups } from "./backup-folder.ts";

const MAX_LISTED = 1000;
const byName = new Intl.Collator("en", { numeric: true }).compare;

/** The path of a folder that exists. It may be typed with ~ for the home folder, or in quotes as Windows copies it. */
export async function requireFolder(typed: string): Promise<string> {
  const unquoted = typed.trim().replace(/^"(.*)"$/, "$1");
  const path = unquoted.replace(/^~(?=$|[\\/])/, () => homedir());
  if (!isAbsolute(path)) throw new Refusal(problem("folder-not-absolute", { example: homedir() }));
  const found = await stat(path).catch(() => undefined);
  if (!found?.isDirectory()) throw new Refusal(problem("folder-not-found", { path }));
  return resolve(path);
}

async function subfoldersOf(path: string): Promise<string[]> {
  const entries = await readdir(path, { withFileTypes: true });
  const folders: string[] = [];
  for (const entry of entries.filter(({ name }) => !/^[.$]/.test(name))) {
    const target = entry.isSymbolicLink() ? await stat(join(path, entry.name)).catch(() => undefined) : entry;
    if (target?.isDirectory()) folders.push(entry.name);
  }
  return folders.sort(byName).map((name) => join(path, name));
}

/** Where each system shows the disks that are plugged in. */
async function attachedDisks(): Promise<string[]> {
  if (process.platform === "win32")
    return [..."CDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `${letter}:\\`).filter((drive) => existsSync(drive));
  const user = basename(homedir());
  const parents = ["/Volumes", `/media/${user}`, `/run/media/${user}`, "/mnt"];
  const found = await Promise.all(parents.map((parent) => subfoldersOf(parent).catch(() => [])));
  return found.flat();
}

const toEntry = (path: string) => ({ name: basename(path) || path, path });

export async function listFolder(typed = homedir()): Promise<FolderListing> {
  const path = await requireFolder(typed);
  const subfolders = await subfoldersOf(path).catch(() => {
    throw new Refusal(problem("folder-not-readable", { path }));
  });
  const itself = await summariseBackup(path);
  const listed = itself ? [] : subfolders.slice(0, MAX_LISTED);
  const backups = itself ? [itself] : await summariseBackups(listed);
  return {
    path,
    parent: dirname(path) === path ? null : dirname(path),
    folders: listed.filter((folder) => !backups.some((backup) => backup.path === folder)).map(toEntry),
    shortcuts: [homedir(), ...(await attachedDisks())].map(toEntry),
    backups,
  };
}
