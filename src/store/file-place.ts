// Where a catalogue keeps its scans, if not beside its SQLite file. That is settled once, when the catalogue is made.
import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { Refusal } from "../model/refusal.ts";
import { type FileStore, orAbsent } from "./files.ts";
import { FolderFiles } from "./folder-files.ts";
import { readMeta, writeMeta } from "./meta.ts";
import { isAddress } from "./postgres/address.ts";
import type { Db } from "./tables.ts";

export interface FilePlace {
  /** A folder, or s3://BUCKET/PREFIX. */
  place: string;
  /** Also in a file in that place, since on another machine or endpoint the same name may be another place. */
  mark: string;
}

const MARK = "fototeca.id";

export const isBucket = (place: string) => place.startsWith("s3://");

export function placeNamed(name: string): string {
  if (/^s3:\/\/[\w.-]+(\/|$)/.test(name)) return `s3://${name.slice(5).split("/").filter(Boolean).join("/")}`;
  if (isAddress(name) || name.startsWith("s3:"))
    throw new Refusal("Files are kept in a folder, or in s3://BUCKET/PREFIX.");
  return resolve(name);
}

/** `local` is the folder to work in where the place is a bucket. */
export const filesAt = async (place: string, local: string): Promise<FileStore> =>
  isBucket(place) ? new (await import("./s3/bucket.ts")).BucketFiles(place, local) : new FolderFiles(place);

const markIn = (files: FileStore) => text(files.open(MARK)).catch(orAbsent);

export async function rememberedPlace(db: Db): Promise<FilePlace | undefined> {
  const remembered = await readMeta(db, "files");
  return remembered === undefined ? undefined : JSON.parse(remembered);
}

export async function settlePlace(db: Db, place: string, localFor: (mark: string) => string): Promise<void> {
  const mark = randomUUID();
  const files = await filesAt(place, localFor(mark));
  try {
    if ((await markIn(files)) !== undefined) {
      throw new Refusal(`${place} holds another catalogue's files. If that catalogue is gone, remove ${MARK} there.`);
    }
    await writeMeta(db, "files", JSON.stringify({ place, mark }));
    await files.keep(MARK, Buffer.from(mark));
  } finally {
    files.close();
  }
}

export async function requireMark(files: FileStore, { place, mark }: FilePlace): Promise<void> {
  if ((await markIn(files)) === mark) return;
  files.close();
  const advice = isBucket(place) ? "Check AWS_ENDPOINT_URL." : "Is it mounted on this machine?";
  throw new Refusal(`This catalogue's files are in ${place}, but its ${MARK} is not there. ${advice}`);
}
