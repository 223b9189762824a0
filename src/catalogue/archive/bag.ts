// A bag on disk, as it is to be read.
import { createReadStream, existsSync, statSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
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
import { checksumOf, ignoreNotFound, isFileNotFound } from "../../store/files.ts";
import { describeFileError } from "../file-errors.ts";

/** A run writes its files here first. BagIt allows such a folder beside the payload. */
export const STAGING_FOLDER = ".fototeca-next";
/** Once this list of moves is there, the staged files are the bag's. */
export const COMMIT_PLAN = join(STAGING_FOLDER, "plan.json");

export class Bag {
  private readonly isMidCommit: boolean;

  constructor(readonly folder: string) {
    this.isMidCommit = existsSync(join(folder, COMMIT_PLAN));
  }

  /** A bag is whole even where a run was killed while it moved its files into place. */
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
  async checkFile(path: string, sha256: string | undefined): Promise<string | undefined> {
    try {
      return (await checksumOf(this.locate(path))) === sha256 ? undefined : `${path} has changed`;
    } catch (error) {
      return `${path} ${isFileNotFound(error) ? "is missing" : describeFileError(error)}`;
    }
  }

  async checkTagFiles(): Promise<string[]> {
    if (!existsSync(this.locate(TAG_MANIFEST_FILE))) return [`${TAG_MANIFEST_FILE} is missing`];
    const tags = await this.manifest(TAG_MANIFEST_FILE).catch(describeFileError);
    if (typeof tags === "string") return [tags];
    const faults = await Promise.all(
      [BAG_DECLARATION_FILE, BAG_INFO_FILE, MANIFEST_FILE].map((tag) => this.checkFile(tag, tags.get(tag))),
    );
    return faults.filter((fault) => fault !== undefined);
  }

  /** The path and size of every file that lies in the payload's folder. */
  async *payloadFiles(within = "data"): AsyncGenerator<[path: string, bytes: number]> {
    for (const entry of (await readdir(join(this.folder, within), { withFileTypes: true }).catch(ignoreNotFound)) ??
      []) {
      const path = `${within}/${entry.name}`;
      if (entry.isDirectory()) yield* this.payloadFiles(path);
      else yield [path, statSync(join(this.folder, path), { throwIfNoEntry: false })?.size ?? 0];
    }
  }
}
