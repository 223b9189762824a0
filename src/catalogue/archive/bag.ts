// A bag on disk, as it is to be read.
import { createReadStream, existsSync, statSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import {
  type BagInfo,
  DECLARATION,
  INFO,
  infoIn,
  MANIFEST,
  type Manifest,
  manifestIn,
  TAG_MANIFEST,
} from "../../formats/archive/bagit.ts";
import { checksumOf, isAbsence, orAbsent } from "../../store/files.ts";
import { faultOf } from "../scans/faults.ts";

/** A run writes its files here first. BagIt allows such a folder beside the payload. */
export const STAGE = ".fototeca-next";
/** Once this list of moves is there, the staged files are the bag's. */
export const PLAN = join(STAGE, "plan.json");

export class Bag {
  private readonly halfMoved: boolean;

  constructor(readonly folder: string) {
    this.halfMoved = existsSync(join(folder, PLAN));
  }

  /** A bag is whole even where a run was killed while it moved its files into place. */
  locate(path: string): string {
    const staged = join(this.folder, STAGE, path);
    return this.halfMoved && existsSync(staged) ? staged : join(this.folder, path);
  }

  async info(): Promise<BagInfo | undefined> {
    const text = await readFile(this.locate(INFO), "utf8").catch(orAbsent);
    return text === undefined ? undefined : infoIn(text, this.folder);
  }

  manifest(name = MANIFEST): Promise<Manifest> {
    const lines = createInterface({ input: createReadStream(this.locate(name)), crlfDelay: Number.POSITIVE_INFINITY });
    return manifestIn(lines, join(this.folder, name));
  }

  /** What is wrong with a file, if anything. */
  async faultIn(path: string, sha256: string | undefined): Promise<string | undefined> {
    try {
      return (await checksumOf(this.locate(path))) === sha256 ? undefined : `${path} has changed`;
    } catch (error) {
      return `${path} ${isAbsence(error) ? "is missing" : faultOf(error)}`;
    }
  }

  async faultsInTags(): Promise<string[]> {
    if (!existsSync(this.locate(TAG_MANIFEST))) return [`${TAG_MANIFEST} is missing`];
    const tags = await this.manifest(TAG_MANIFEST).catch(faultOf);
    if (typeof tags === "string") return [tags];
    const faults = await Promise.all([DECLARATION, INFO, MANIFEST].map((tag) => this.faultIn(tag, tags.get(tag))));
    return faults.filter((fault) => fault !== undefined);
  }

  /** The path and size of every file that lies in the payload's folder. */
  async *payload(within = "data"): AsyncGenerator<[path: string, bytes: number]> {
    for (const entry of (await readdir(join(this.folder, within), { withFileTypes: true }).catch(orAbsent)) ?? []) {
      const path = `${within}/${entry.name}`;
      if (entry.isDirectory()) yield* this.payload(path);
      else yield [path, statSync(join(this.folder, path), { throwIfNoEntry: false })?.size ?? 0];
    }
  }
}
