// Reads a BagIt bag on disk. Writing is in staging-area.ts.

import { createReadStream, existsSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import {
  BAG_DECLARATION_FILE,
  BAG_INFO_FILE,
  type BagInfo,
  type BagManifest,
  MANIFEST_FILE,
  parseBagInfo,
  parseManifest,
  TAG_MANIFEST_FILE,
} from "../../formats/archive/bagit.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { checksumOf, ignoreNotFound, isFileNotFound } from "../../store/files.ts";
import { folderEntries } from "../../store/portable-fs.ts";
import { fileProblem } from "../file-errors.ts";

/** A run writes its files here first. BagIt allows such a folder beside the payload. */
export const STAGING_FOLDER = ".fototeca-next";
/** The list of staged files to move into place. Once it exists, the staged files count as the bag's content. */
export const COMMIT_PLAN = join(STAGING_FOLDER, "plan.json");

export class Bag {
  private readonly isMidCommit: boolean;

  constructor(readonly folder: string) {
    this.isMidCommit = existsSync(join(folder, COMMIT_PLAN));
  }

  /** Where a file is on disk. If a run was killed while committing, some files are still in the staging folder. */
  locate(path: string): string {
    const staged = join(this.folder, STAGING_FOLDER, path);
    return this.isMidCommit && existsSync(staged) ? staged : join(this.folder, path);
  }

  async info(): Promise<BagInfo | undefined> {
    const text = await readFile(this.locate(BAG_INFO_FILE), "utf8").catch(ignoreNotFound);
    return text === undefined ? undefined : parseBagInfo(text, this.folder);
  }

  manifest(name = MANIFEST_FILE): Promise<BagManifest> {
    const lines = createInterface({ input: createReadStream(this.locate(name)), crlfDelay: Number.POSITIVE_INFINITY });
    return parseManifest(lines, join(this.folder, name));
  }

  /** What is wrong with a file, if anything. */
  async checkFile(path: string, sha256: string | undefined): Promise<Problem | undefined> {
    try {
      const actual = await checksumOf(this.locate(path));
      return actual === sha256 ? undefined : problem("bag-file-changed", { path });
    } catch (error) {
      if (isFileNotFound(error)) return problem("bag-file-missing", { path });
      return problem("bag-file-unreadable", { path, cause: fileProblem(error) });
    }
  }

  /** Tag files are BagIt's own: the declaration, bag-info.txt and the manifest. */
  async checkTagFiles(): Promise<Problem[]> {
    if (!existsSync(this.locate(TAG_MANIFEST_FILE))) return [problem("bag-file-missing", { path: TAG_MANIFEST_FILE })];
    let checksums: BagManifest;
    try {
      checksums = await this.manifest(TAG_MANIFEST_FILE);
    } catch (error) {
      return [fileProblem(error)];
    }
    const tagFiles = [BAG_DECLARATION_FILE, BAG_INFO_FILE, MANIFEST_FILE];
    const faults = await Promise.all(tagFiles.map((path) => this.checkFile(path, checksums.get(path))));
    return faults.filter((fault) => fault !== undefined);
  }

  /** The path and size of every file that lies in the payload's folder. */
  async *payloadFiles(within = "data"): AsyncGenerator<[path: string, bytes: number]> {
    const entries = await folderEntries(join(this.folder, within)).catch(ignoreNotFound);
    for (const entry of entries ?? []) {
      const path = `${within}/${entry.name}`;
      if (entry.isDirectory()) yield* this.payloadFiles(path);
      else yield [path, statSync(join(this.folder, path), { throwIfNoEntry: false })?.size ?? 0];
    }
  }
}
