// Where a catalogue keeps its scans, if not beside its SQLite file. That is settled once, when the catalogue is made.

import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { type FileStore, ignoreNotFound } from "./files.ts";
import { LocalFileStore } from "./local-file-store.ts";
import { readMeta, writeMeta } from "./meta.ts";
import { isDatabaseUrl } from "./postgres/address.ts";
import type { Db } from "./tables.ts";

/** Stored as JSON in the `meta` table, so the keys cannot be renamed. */
export interface FileStorageLocation {
  /** A folder, or s3://BUCKET/PREFIX. */
  place: string;
  /**
   * A random id, also written to a marker file there. On another machine or endpoint the same path may lead elsewhere.
   */
  mark: string;
}

const MARKER_FILE = "fototeca.id";

export const isBucket = (place: string) => place.startsWith("s3://");

export function parseStorageLocation(name: string): string {
  if (/^s3:\/\/[\w.-]+(\/|$)/.test(name)) return `s3://${name.slice(5).split("/").filter(Boolean).join("/")}`;
  if (isDatabaseUrl(name) || name.startsWith("s3:")) throw new Refusal(problem("invalid-files-location"));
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
      throw new Refusal(problem("files-location-taken", { location: place, marker: MARKER_FILE }));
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
  const params = { location: place, marker: MARKER_FILE };
  throw new Refusal(
    isBucket(place) ? problem("bucket-marker-missing", params) : problem("folder-marker-missing", params),
  );
}
