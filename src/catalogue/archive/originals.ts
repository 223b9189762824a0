// Finds the original files that records refer to, and gives their paths in a bag.
import { extname } from "node:path";
import type { ArchivedRecord } from "../../formats/archive/record.ts";
import { elementsOf } from "../../model/elements/by-kind.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { isSha256 } from "../../store/files.ts";

export interface OriginalFile {
  name: string;
  /** The pages, from 1, that have a preview. */
  shownPages: Set<number>;
}

/** Earlier revisions count too, as an undo may bring them back. */
export function collectOriginals({ id, kind, revisions }: ArchivedRecord, into: Map<string, OriginalFile>): void {
  if (kind !== "digital-file") return;
  for (const { document } of revisions) {
    const stored = elementsOf["digital-file"].stored.schema.safeParse(isPlainObject(document) && document.stored);
    const { sha256 = "", name = id, colour, page = 1 } = stored.data ?? {};
    if (!isSha256(sha256)) continue;
    const original = into.get(sha256) ?? { name, shownPages: new Set<number>() };
    if (colour !== undefined) original.shownPages.add(page);
    into.set(sha256, original);
  }
}

/** The extension lets a person open the file. */
export function originalPath(sha256: string, name: string): string {
  const extension = /^\.[a-z\d]{1,5}$/.exec(extname(name).toLowerCase())?.[0] ?? "";
  return `data/originals/${sha256.slice(0, 2)}/${sha256}${extension}`;
}

/** The checksum in an original's file name. Undefined for any other path. */
export const checksumFromPath = (path: string) => /^data\/originals\/..\/([\da-f]{64})(\.\w+)?$/.exec(path)?.[1];
