// Any export as one file for a browser.
import { Readable } from "node:stream";
import type { Catalogue } from "../catalogue.ts";
import { type ZipEntry, zipStream } from "../downloads/zip-stream.ts";
import { createExportOutput, type ExportDocuments, exportFileName } from "./output.ts";
import type { ExportOptions } from "./selection.ts";

export interface Download {
  fileName: string;
  mediaType: string;
  /** Records are read only as the stream is consumed. Destroy it to stop. */
  stream: Readable;
}

async function* zipEntries(documents: ExportDocuments, extension: string): AsyncGenerator<ZipEntry> {
  for await (const [id, text] of documents)
    yield { name: exportFileName(id, extension), content: Readable.from(text, { objectMode: false }) };
}

/** Several documents come as a ZIP. This checks no permissions: without `public` it reads as staff. */
export async function exportDownload(catalogue: Catalogue, options: ExportOptions): Promise<Download> {
  const { extension, mediaType, singleFile, documents = [] } = await createExportOutput(catalogue, options);
  const name = `fototeca-${options.format}-${catalogue.today()}`;
  if (singleFile)
    return { fileName: `${name}.${extension}`, mediaType, stream: Readable.from(singleFile, { objectMode: false }) };
  return { fileName: `${name}.zip`, mediaType: "application/zip", stream: zipStream(zipEntries(documents, extension)) };
}
