// Where a catalogue keeps its scans, if not beside its SQLite file. That is settled once, when the catalogue is made.
import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { Refusal } from "../problems/refusal.ts";
import { type FileStore, ignoreNotFound } from "./files.ts";
import { LocalFileStore } from "./local-file-store.ts";
import { readMeta, writeMeta } from "./meta.ts";
import { isDatabaseUrl } from "./postgres/address.ts";
import type { Db } from "./tables.ts";

export interface FileStorageLocation {
  /** A folder, or s3://BUCKET/PREFIX. */
  place: string;
  /** Also in a file in that place, since on another machine or endpoint the same name may be another place. */
  mark: string;
}

const MARKER_FILE = "fototeca.id";

export const isBucket = (place: string) => place.startsWith("s3://");

export function parseStorageLocation(name: string): string {
  if (/^s3:\/\/[\w.-]+(\/|$)/.test(name)) return `s3://${name.slice(5).split("/").filter(Boolean).join("/")}`;
  if (isDatabaseUrl(name) || name.startsWith("s3:"))
    throw new Refusal("Files are kept in a folder, or in s3://BUCKET/PREFIX.");
  return resolve(name);
}

/** `local` is the folder to work in where the place is a bucket. */
export const openFileStore = async (place: string, local: string): Promise<FileStore> =>
  isBucket(place) ? new (await import("./s3/s3-file-store.ts")).S3FileStore(place, local) : new LocalFileStore(place);

const readMarker = (files: FileStore) => text(files.open(MARKER_FILE)).catch(ignoreNotFound);

export async function readStorageLocation(db: Db): Promise<FileStorageLocation | undefined> {
  const saved = await readMeta(db, "files");
  return saved === undefined ? undefined : JSON.parse(saved);
}

export async function initStorageLocation(
  db: Db,
  place: string,
  localFolderFor: (mark: string) => string,
): Promise<void> {
  const mark = randomUUID();
  const files = await openFileStore(place, localFolderFor(mark));
  try {
    if ((await readMarker(files)) !== undefined) {
      throw new Refusal(
        `${place} holds another catalogue's files. If that catalogue is gone, remove ${MARKER_FILE} there.`,
      );
    }
    await writeMeta(db, "files", JSON.stringify({ place, mark }));
    await files.put(MARKER_FILE, Buffer.from(mark));
  } finally {
    files.close();
  }
}

export async function requireMarker(files: FileStore, { place, mark }: FileStorageLocation): Promise<void> {
  if ((await readMarker(files)) === mark) return;
  files.close();
  const advice = isBucket(place) ? "Check AWS_ENDPOINT_URL." : "Is it mounted on this machine?";
  throw new Refusal(`This catalogue's files are in ${place}, but its ${MARKER_FILE} is not there. ${advice}`);
}
