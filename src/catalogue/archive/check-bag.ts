import { hash } from "node:crypto";
import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { BagInfo, BagManifest } from "../../formats/archive/bagit.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { chunksOf } from "../../store/chunks.ts";
import type { Progress } from "../progress.ts";
import { Bag } from "./bag.ts";

const MAX_FAULTS_LISTED = 20;

export class DamagedArchive extends Refusal {
  override name = "DamagedArchive";

  /** Every fault in words. The message lists only the first few. */
  readonly faults: string[];

  constructor(
    folder: string,
    readonly problems: Problem[],
  ) {
    const listed = problems.slice(0, MAX_FAULTS_LISTED);
    // A list parameter would be joined by commas; nesting puts each fault on a line of its own.
    const faults = listed.reduceRight((rest, first) => problem("archive-fault-lines", { first, rest }));
    super(problem("archive-damaged", { folder, faults, unlisted: problems.length - listed.length }));
    this.faults = problems.map(({ message }) => message);
  }
}

/** A bag whose files all matched their checksums when it was checked. */
export interface CheckedBag {
  bag: Bag;
  info: BagInfo;
  manifest: BagManifest;
}

export async function checkBag(folder: string, onProgress?: Progress): Promise<CheckedBag> {
  const bag = new Bag(resolve(folder));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Refusal(problem("archive-folder-missing", { folder }));
  const info = await bag.info();
  if (!info) throw new Refusal(problem("archive-bag-info-missing", { folder }));
  const faults = await bag.checkTagFiles();
  if (faults.length > 0) throw new DamagedArchive(folder, faults);

  const manifest = await bag.manifest();
  let done = 0;
  for (const paths of chunksOf([...manifest.keys()], 16)) {
    const found = await Promise.all(paths.map((path) => bag.checkFile(path, manifest.get(path))));
    faults.push(...found.filter((fault) => fault !== undefined));
    done += paths.length;
    onProgress?.({ stage: "Checking the archive", done, total: manifest.size });
  }
  if (faults.length > 0) throw new DamagedArchive(folder, faults);
  return { bag, info, manifest };
}

/** The XML files below a folder of the bag. Each is checked again, as a server may be keeping the bag up to date. */
export async function* readXmlFiles({ bag, manifest }: CheckedBag, folder: string) {
  for (const [path, sha256] of manifest) {
    if (!path.startsWith(folder)) continue;
    const bytes = await readFile(bag.locate(path));
    if (hash("sha256", bytes) !== sha256)
      throw new DamagedArchive(bag.folder, [problem("bag-file-changed-while-read", { path })]);
    yield { path, xml: bytes.toString() };
  }
}
