// Brings a folder up to date with a static site. The calls are synchronous, which is several times faster for small files.
import { hash } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { wrapIfDiskFull } from "../../../problems/disk-full.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Catalogue } from "../../catalogue.ts";
import { withExclusiveLock } from "../../exclusive-lock.ts";
import { refuseOwnFile } from "../../own-files.ts";
import { FILE_LIST, FileList } from "./file-list.ts";
import { type BuiltSite, bytesOf, type SiteFile, type SiteReport } from "./site-file.ts";

/** What a file manager or a new Git repository leaves in a folder that its owner would call empty. */
const NOT_CONTENT = /^(?:\.git|\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

function claimFolder(folder: string): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new Refusal(problem("site-path-is-file", { path: folder }));
  mkdirSync(folder, { recursive: true });
  const names = readdirSync(folder);
  const foreign = names.find((name) => !NOT_CONTENT.test(name));
  if (foreign && !names.includes(FILE_LIST))
    throw new Refusal(problem("site-folder-foreign", { folder, name: foreign }));
}

const versionOf = (file: SiteFile) => ("content" in file ? hash("sha1", file.content, "base64url") : file.version);

class FolderUpdate {
  readonly counts = { files: 0, bytes: 0, written: 0, removed: 0 };
  private readonly stale: Set<string>;
  /** For file systems that ignore case, where a code that changed only its case still has its old file. */
  private readonly staleByLowerCase = new Map<string, string>();

  constructor(
    private readonly folder: string,
    private readonly list: FileList,
    private readonly warnings: Problem[],
  ) {
    this.stale = new Set(list.files.keys());
    for (const path of this.stale) this.staleByLowerCase.set(path.toLowerCase(), path);
  }

  async put(file: SiteFile): Promise<void> {
    const { path } = file;
    const respelt = this.staleByLowerCase.get(path.toLowerCase());
    if (respelt && respelt !== path && this.stale.has(respelt)) this.remove(respelt);
    this.stale.delete(path);

    const target = join(this.folder, path);
    const listed = this.list.files.get(path);
    const existing = lstatSync(target, { throwIfNoEntry: false });
    if (existing && !(listed && existing.isFile())) {
      this.warnings.push(problem("site-file-kept", { path }));
      return;
    }
    const version = versionOf(file);
    const isCurrent = listed?.version === version && listed.bytes === existing?.size;
    if (!isCurrent) {
      const content = await bytesOf(file, this.warnings);
      if (!content) return this.remove(path);
      this.write(path, content);
      this.list.finish(path, { version, bytes: content.length }, "render" in file);
    }
    this.counts.bytes += this.list.files.get(path)?.bytes ?? 0;
    this.counts.files++;
  }

  removeStale(): void {
    for (const path of this.stale) this.remove(path);
  }

  private write(path: string, content: Buffer): void {
    const target = join(this.folder, path);
    this.list.begin(path);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content);
    this.counts.written++;
  }

  /** A folder's name can be a withdrawn record's code, so empty folders go too. */
  private remove(path: string): void {
    const target = join(this.folder, path);
    if (lstatSync(target, { throwIfNoEntry: false })?.isFile()) {
      rmSync(target);
      this.counts.removed++;
    }
    this.list.files.delete(path);
    this.stale.delete(path);
    for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent)) {
      try {
        rmdirSync(join(this.folder, parent));
      } catch {
        // It is not empty.
        return;
      }
    }
  }
}

async function updateFolder(folder: string, site: BuiltSite): Promise<SiteReport> {
  claimFolder(folder);
  const list = new FileList(folder);
  const update = new FolderUpdate(folder, list, site.warnings);
  try {
    for await (const file of site.files()) await update.put(file);
    update.removeStale();
  } finally {
    list.close();
  }
  return { ...update.counts, warnings: site.warnings };
}

/** Writes what has changed, and removes what an earlier export wrote and the site no longer has. */
export async function writeSiteFolder(catalogue: Catalogue, folder: string, site: BuiltSite): Promise<SiteReport> {
  await refuseOwnFile(catalogue, folder);
  return withExclusiveLock(catalogue, "site-export", problem("site-export-running"), () =>
    updateFolder(folder, site).catch((error) => {
      throw wrapIfDiskFull(error, problem("site-not-finished", { folder }));
    }),
  );
}
