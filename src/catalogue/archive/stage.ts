// Changing a bag all at once. Files are written beside it, a plan is put down, and only then are they moved in.
import { hash } from "node:crypto";
import { mkdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { z } from "zod";
import {
  type BagInfo,
  DECLARATION,
  declarationText,
  INFO,
  infoText,
  isBagPath,
  MANIFEST,
  type Manifest,
  manifestPieces,
  TAG_MANIFEST,
} from "../../formats/archive/bagit.ts";
import { chunksOf } from "../../store/chunks.ts";
import { checksumOf, copyChecked, flush, flushFolder, orAbsent, writeChecksummed } from "../../store/files.ts";
import { allEnded } from "../turns.ts";
import { Bag, PLAN, STAGE } from "./bag.ts";

const paths = z.array(z.string().refine(isBagPath));
const planSchema = z.object({ move: paths, remove: paths });

/** Carries out the plan, if there is one. It can be cut off and run again at any point. */
export async function finishMoving(folder: string): Promise<void> {
  const text = await readFile(join(folder, PLAN), "utf8").catch(orAbsent);
  if (text === undefined) return;
  const { move, remove } = planSchema.parse(JSON.parse(text));
  const folders = [...new Set(move.map((path) => join(folder, dirname(path))))];
  for (const each of folders) await mkdir(each, { recursive: true });
  for (const some of chunksOf(move, 100))
    await allEnded(some.map((path) => rename(join(folder, STAGE, path), join(folder, path)).catch(orAbsent)));
  for (const path of remove) await rm(join(folder, path), { force: true });
  for (const each of folders) await flushFolder(each);
  await rm(join(folder, PLAN));
  await rm(join(folder, STAGE), { recursive: true, force: true });
}

export class Stage {
  readonly written: string[] = [];
  readonly removed: string[] = [];

  /** `manifest` and `bytes` start as what the bag holds, and become what it will hold. */
  constructor(
    private readonly folder: string,
    readonly manifest: Manifest,
    private bytes: number,
  ) {}

  async put(path: string, content: string): Promise<void> {
    const sha256 = hash("sha256", content);
    if (this.manifest.get(path) === sha256) return;
    await writeFile(await this.roomFor(path), content, { flush: true });
    await this.enter(path, sha256, Buffer.byteLength(content));
  }

  /** What a killed run has copied is not copied again. */
  async copy(path: string, from: string, sha256: string): Promise<void> {
    const target = await this.roomFor(path);
    if ((await checksumOf(target).catch(orAbsent)) === sha256) await flush(target);
    else await copyChecked(from, target, sha256);
    await this.enter(path, sha256, (await stat(target)).size);
  }

  async remove(path: string): Promise<void> {
    await this.forget(path);
    this.removed.push(path);
  }

  async commit(info: Omit<BagInfo, "oxum">, today: string): Promise<void> {
    const tags: Manifest = new Map();
    const tag = async (name: string, pieces: Iterable<Buffer>) => {
      const target = await this.roomFor(name);
      tags.set(name, await writeChecksummed(target, Readable.from(pieces)));
      await flush(target);
    };
    await tag(DECLARATION, [Buffer.from(declarationText)]);
    await tag(INFO, [Buffer.from(infoText({ ...info, oxum: `${this.bytes}.${this.manifest.size}` }, today))]);
    await tag(MANIFEST, manifestPieces(this.manifest));
    await tag(TAG_MANIFEST, manifestPieces(tags));

    const plan = join(this.folder, PLAN);
    const steps = { move: [...this.written, ...tags.keys()], remove: this.removed };
    await writeFile(`${plan}.part`, JSON.stringify(steps), { flush: true });
    await this.dropLeftovers(new Set(steps.move));
    await rename(`${plan}.part`, plan);
    await finishMoving(this.folder);
  }

  discard(): Promise<void> {
    return rm(join(this.folder, STAGE), { recursive: true, force: true });
  }

  /** A killed run may have staged a version of a file that this one leaves as it is; no reader must find that. */
  private async dropLeftovers(staged: ReadonlySet<string>): Promise<void> {
    for await (const [path] of new Bag(join(this.folder, STAGE)).payload()) {
      if (!staged.has(path)) await rm(join(this.folder, STAGE, path));
    }
  }

  private async roomFor(path: string): Promise<string> {
    const target = join(this.folder, STAGE, path);
    await mkdir(dirname(target), { recursive: true });
    return target;
  }

  private async forget(path: string): Promise<void> {
    if (!this.manifest.delete(path)) return;
    const { size } = await stat(join(this.folder, path));
    this.bytes -= size;
  }

  private async enter(path: string, sha256: string, bytes: number): Promise<void> {
    await this.forget(path);
    this.manifest.set(path, sha256);
    this.bytes += bytes;
    this.written.push(path);
  }
}
