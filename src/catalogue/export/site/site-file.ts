// What the static site's renderer, in src/site, hands to the writers of a folder and of a ZIP.
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { type Problem, problem } from "../../../problems/problem.ts";
import type { Progress } from "../../progress.ts";

/** The name under which the site is exported. It is no record format, so it is not among those. */
export const SITE_FORMAT = "site";

export interface SiteOptions {
  /** Codes of the site's languages, or "all"; as a list, or joined by commas. The first is at the site's top. */
  languages?: string | readonly string[];
  baseUrl?: string;
  onProgress?: Progress;
}

/** `path` has forward slashes. A picture is rendered only if its `version` is not in the folder yet. */
export type SiteFile =
  { path: string; content: string | Buffer } | { path: string; version: string; render(): Promise<Buffer | Readable> };

/** `records` and `warnings` are complete once all files have been read. */
export interface BuiltSite {
  files(): AsyncIterable<SiteFile>;
  /** Collections, groupings and items. */
  readonly records: number;
  readonly warnings: Problem[];
}

export interface SiteReport {
  /** All that the site has, and their size. */
  files: number;
  bytes: number;
  /** By this run. */
  written: number;
  removed: number;
  warnings: Problem[];
}

/** One damaged scan must not stop an export, or what was withdrawn would stay. It is left out, with a warning. */
export async function bytesOf(file: SiteFile, warnings: Problem[]): Promise<Buffer | undefined> {
  if ("content" in file) return Buffer.from(file.content);
  try {
    const content = await file.render();
    return Buffer.isBuffer(content) ? content : await buffer(content);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    warnings.push(problem("site-picture-failed", { path: file.path, cause }));
    return undefined;
  }
}
