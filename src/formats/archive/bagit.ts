// The tag files of a BagIt 1.0 bag (RFC 8493).
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";

export const BAG_DECLARATION_FILE = "bagit.txt";
export const BAG_INFO_FILE = "bag-info.txt";
export const MANIFEST_FILE = "manifest-sha256.txt";
export const TAG_MANIFEST_FILE = "tagmanifest-sha256.txt";

export const declarationText = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n";

const ARCHIVE_FORMAT = 1;

export interface BagInfo {
  /** The first batch of the catalogue, which no other has; "none" for an empty one. */
  catalogue: string;
  /** The place in the change log as of which the bag is complete. */
  change: number;
  /** Tells the catalogue from a copy of it that is older, or has been changed separately. */
  lastRevision: string;
  lacksOriginals: boolean;
  /** The payload's bytes and files, as "BYTES.FILES". */
  oxum: string;
  /** When it was last written. */
  day: string;
}

export function formatBagInfo(info: BagInfo): string {
  const lines = {
    "External-Description": "A Fototeca catalogue, with its staff-only data. Rebuild it with: fototeca restore DIR",
    "External-Identifier": info.catalogue,
    "Bagging-Date": info.day,
    "Payload-Oxum": info.oxum,
    "Fototeca-Archive-Format": ARCHIVE_FORMAT,
    "Fototeca-Change": info.change,
    "Fototeca-Last-Revision": info.lastRevision,
    "Fototeca-Lacks-Originals": info.lacksOriginals ? "yes" : "no",
  };
  return Object.entries(lines)
    .map(([label, value]) => `${label}: ${value}\n`)
    .join("");
}

/** Undefined for a bag that another program made. */
export function parseBagInfo(text: string, folder: string): BagInfo | undefined {
  const tag = (label: string) => new RegExp(`^${label}:[ \\t]*(.*)$`, "m").exec(text)?.[1]?.trim() ?? "";
  const [format, change] = [tag("Fototeca-Archive-Format"), tag("Fototeca-Change")];
  if (!/^\d+$/.test(format) || !/^\d+$/.test(change)) return undefined;
  if (Number(format) > ARCHIVE_FORMAT)
    throw new Refusal(problem("bag-format-too-new", { folder, format, known: ARCHIVE_FORMAT }));
  return {
    catalogue: tag("External-Identifier"),
    change: Number(change),
    lastRevision: tag("Fototeca-Last-Revision"),
    lacksOriginals: tag("Fototeca-Lacks-Originals") === "yes",
    oxum: tag("Payload-Oxum"),
    day: tag("Bagging-Date"),
  };
}

/** The SHA-256 of each file, by its path in the bag. */
export type BagManifest = Map<string, string>;

/** No path that an archive uses needs escaping, and none of this form leads out of the bag. */
export const isBagPath = (path: string) => /^\w[\w.-]*(\/\w[\w.-]*)*$/.test(path);

export function* manifestChunks(manifest: BagManifest): Generator<Buffer> {
  const paths = [...manifest.keys()].sort();
  for (let index = 0; index < paths.length; index += 1000) {
    const lines = paths.slice(index, index + 1000).map((path) => `${manifest.get(path)}  ${path}\n`);
    yield Buffer.from(lines.join(""));
  }
}

export async function parseManifest(lines: AsyncIterable<string>, name: string): Promise<BagManifest> {
  const manifest: BagManifest = new Map();
  let number = 0;
  for await (const line of lines) {
    number++;
    const [, sha256, path = ""] = /^([\da-f]{64})[ \t]+(.+)$/i.exec(line) ?? [];
    if (sha256 && isBagPath(path)) manifest.set(path, sha256.toLowerCase());
    else if (line.trim()) throw new Refusal(problem("bag-manifest-line-invalid", { file: name, line: number }));
  }
  return manifest;
}
