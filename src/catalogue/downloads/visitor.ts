// ZIPs for anonymous visitors. What they can cost is bounded, for each server process.
import type { Readable } from "node:stream";
import { LRUCache } from "lru-cache";
import type { Catalogue } from "../catalogue.ts";
import { filesToZip, type PictureZipOptions, pictureZip } from "./picture-zip.ts";

const HOUR_MS = 3_600_000;
const REMEMBERED_ADDRESSES = 10_000;

export const visitorZipLimits = {
  files: 200,
  /** From one address. */
  filesPerHour: 600,
  runningPerAddress: 2,
  running: 6,
  /** After which a download is broken off, so that a slow client cannot keep its place for good. */
  durationMs: HOUR_MS / 2,
};

export type OpenVisitorZip = (
  options: Omit<PictureZipOptions, "audience" | "creditLine">,
  clientAddress: string,
) => Promise<Readable | "empty" | "too large" | "busy">;

export function createVisitorZips(catalogue: Catalogue, limits = visitorZipLimits): OpenVisitorZip {
  const usage = new LRUCache<string, { since: number; files: number }>({ max: REMEMBERED_ADDRESSES });
  const running = new Map<Readable, string>();

  /** Counts the files against the address's allowance, unless they exceed it. */
  function admit(address: string, fileCount: number): boolean {
    const ownCount = [...running.values()].filter((each) => each === address).length;
    if (running.size >= limits.running || ownCount >= limits.runningPerAddress) return false;
    const now = catalogue.now().getTime();
    const earlier = usage.get(address);
    const { since, files } = earlier && now - earlier.since < HOUR_MS ? earlier : { since: now, files: 0 };
    if (files + fileCount > limits.filesPerHour) return false;
    usage.set(address, { since, files: files + fileCount });
    return true;
  }

  return async (wanted, address) => {
    const options = { ...wanted, audience: "public" } as const;
    const files = await filesToZip(catalogue, options);
    if (files.length === 0) return "empty";
    if (files.length > limits.files) return "too large";
    if (!admit(address, files.length)) return "busy";
    const stream = pictureZip(catalogue, { ...options, ids: files.map(({ file }) => file) });
    const deadline = setTimeout(() => stream.destroy(), limits.durationMs).unref();
    running.set(stream, address);
    return stream.once("close", () => {
      clearTimeout(deadline);
      running.delete(stream);
    });
  };
}
