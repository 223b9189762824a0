// Downloads the documents that a file refers to, such as the manifests of a IIIF collection.

import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { FetchDocument } from "../../../formats/table/read/table.ts";
import type { ImportOptions } from "../options.ts";
import { Downloader, parseAddress } from "./downloader.ts";
import { DEFAULT_FETCH_LIMITS } from "./limits.ts";

/** Asks for each address once, since a table may be opened again under another mapping. */
export function documentFetcher(options: ImportOptions): FetchDocument {
  const pictureBytes = options.fetchLimits?.documentBytes ?? DEFAULT_FETCH_LIMITS.documentBytes;
  const settings = { ...options, fetchLimits: { ...options.fetchLimits, pictureBytes } };
  const downloader = new Downloader(settings, "application/ld+json, application/json;q=0.9, */*;q=0.1");
  const documents = new Map<string, Promise<Buffer>>();

  async function download(address: string, total: number): Promise<Buffer> {
    const url = parseAddress(address);
    options.onProgress?.({ stage: "Downloading manifests", done: documents.size, total });
    const folder = await mkdtemp(join(tmpdir(), "fototeca-"));
    try {
      const path = join(folder, "document");
      await downloader.download(url, path);
      return await readFile(path);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  return (address, total) => {
    const document = documents.get(address) ?? download(address, total);
    documents.set(address, document);
    return document;
  };
}
