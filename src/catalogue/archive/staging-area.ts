// Updates a bag atomically. New files go to a staging folder, then a commit plan that lists them is written, and only
// then are they moved into place.
import { hash } from "node:crypto";
import { link, mkdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { z } from "zod";
import {
  BAG_DECLARATION_FILE,
  BAG_INFO_FILE,
  type BagInfo,
  type BagManifest,
  declarationText,
  formatBagInfo,
  isBagPath,
  MANIFEST_FILE,
  manifestChunks,
  TAG_MANIFEST_FILE,
} from "../../formats/archive/bagit.ts";
import { chunksOf } from "../../store/chunks.ts";
import { checksumOf, copyVerified, flush, flushFolder, ignoreNotFound, writeChecksummed } from "../../store/files.ts";
import { renameFile } from "../../store/portable-fs.ts";
import { awaitAll } from "../concurrency.ts";
import { Bag, COMMIT_PLAN, STAGING_FOLDER } from "./bag.ts";

const paths = z.array(z.string().refine(isBagPath));
const planSchema = z.object({ move: paths, remove: paths });

/** Carries out the plan, if there is one. It can be cut off and run again at any point. */
export async function applyCommitPlan(folder: string): Promise<void> {
  const text = await readFile(join(folder, COMMIT_PLAN), "utf8").catch(ignoreNotFound);
  if (text === undefined) return;
  const { move, remove } = planSchema.parse(JSON.parse(text));
  const folders = [...new Set(move.map((path) => join(folder, dirname(path))))];
  for (const targetFolder of folders) await mkdir(targetFolder, { recursive: true });
  for (const chunk of chunksOf(move, 100))
    await awaitAll(
      chunk.map((path) => renameFile(join(folder, STAGING_FOLDER, path), join(folder, path)).catch(ignoreNotFound)),
    );
  for (const path of remove) await rm(join(folder, path), { force: true });
  for (const targetFolder of folders) await flushFolder(targetFolder);
  await rm(join(folder, COMMIT_PLAN));
  await rm(join(folder, STAGING_FOLDER), { recursive: true, force: true });
}

export class StagingArea {
  readonly written: string[] = [];
  readonly removed: string[] = [];

  /** `manifest` and `bytes` start as what the bag holds, and become what it will hold. */
  constructor(
    private readonly folder: string,
    readonly manifest: BagManifest,
    private bytes: number,
  ) {}

  async put(path: string, content: string): Promise<void> {
    const sha256 = hash("sha256", content);
    if (this.manifest.get(path) === sha256) return;
    await writeFile(await this.prepareStagedPath(path), content, { flush: true });
    await this.addToManifest(path, sha256, Buffer.byteLength(content));
  }

  /** Skips the copy if an interrupted run has staged the file already. */
  async copy(path: string, from: string, sha256: string): Promise<void> {
    const target = await this.prepareStagedPath(path);
    if ((await checksumOf(target).catch(ignoreNotFound)) === sha256) await flush(target);
    else await copyVerified(from, target, sha256);
    await this.addToManifest(path, sha256, (await stat(target)).size);
  }

  /** Shares another bag's file as a hard link. False if that is missing or damaged, or the disk has no such links. */
  async link(path: string, from: string, sha256: string): Promise<boolean> {
    const target = await this.prepareStagedPath(path);
    await link(from, target).catch(() => undefined);
    if ((await checksumOf(target).catch(() => undefined)) !== sha256) {
      // Writing to a link would change the other bag too.
      await rm(target, { force: true });
      return false;
    }
    await flush(target);
    await this.addToManifest(path, sha256, (await stat(target)).size);
    return true;
  }

  async remove(path: string): Promise<void> {
    await this.removeFromManifest(path);
    this.removed.push(path);
  }

  async commit(info: Omit<BagInfo, "oxum" | "day">, today: string): Promise<void> {
    const tags: BagManifest = new Map();
    const writeTagFile = async (name: string, pieces: Iterable<Buffer>) => {
      const target = await this.prepareStagedPath(name);
      tags.set(name, await writeChecksummed(target, Readable.from(pieces)));
      await flush(target);
    };
    await writeTagFile(BAG_DECLARATION_FILE, [Buffer.from(declarationText)]);
    await writeTagFile(BAG_INFO_FILE, [
      Buffer.from(formatBagInfo({ ...info, oxum: `${this.bytes}.${this.manifest.size}`, day: today })),
    ]);
    await writeTagFile(MANIFEST_FILE, manifestChunks(this.manifest));
    await writeTagFile(TAG_MANIFEST_FILE, manifestChunks(tags));

    const plan = join(this.folder, COMMIT_PLAN);
    const steps = { move: [...this.written, ...tags.keys()], remove: this.removed };
    await writeFile(`${plan}.part`, JSON.stringify(steps), { flush: true });
    await this.removeStaleFiles(new Set(steps.move));
    await renameFile(`${plan}.part`, plan);
    await applyCommitPlan(this.folder);
  }

  discard(): Promise<void> {
    return rm(join(this.folder, STAGING_FOLDER), { recursive: true, force: true });
  }

  /** Removes what an interrupted run staged and this run did not, or `Bag.locate` would take it for current. */
  private async removeStaleFiles(staged: ReadonlySet<string>): Promise<void> {
    for await (const [path] of new Bag(join(this.folder, STAGING_FOLDER)).payloadFiles()) {
      if (!staged.has(path)) await rm(join(this.folder, STAGING_FOLDER, path));
    }
  }

  private async prepareStagedPath(path: string): Promise<string> {
    const target = join(this.folder, STAGING_FOLDER, path);
    await mkdir(dirname(target), { recursive: true });
    return target;
  }

  private async removeFromManifest(path: string): Promise<void> {
    if (!this.manifest.delete(path)) return;
    const { size } = await stat(join(this.folder, path));
    this.bytes -= size;
  }

  private async addToManifest(path: string, sha256: string, bytes: number): Promise<void> {
    await this.removeFromManifest(path);
    this.manifest.set(path, sha256);
    this.bytes += bytes;
    this.written.push(path);
  }
}
