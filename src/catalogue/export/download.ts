// Any export as one file for a browser.
import { PassThrough, Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { ZipFile } from "yazl";
import type { Catalogue } from "../catalogue.ts";
import { createExportOutput, type ExportDocuments, exportFileName } from "./output.ts";
import type { ExportOptions } from "./selection.ts";

export interface Download {
  fileName: string;
  mediaType: string;
  /** Records are read only as the stream is consumed. Destroy it to stop. */
  stream: Readable;
}

/** Each document is generated after the previous one has been consumed, so a slow client does not fill memory. */
function zipDocuments(documents: ExportDocuments, extension: string): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  let entry: Readable | undefined;
  zip.on("error", (error) => output.destroy(error));
  output.on("close", () => entry?.destroy());

  async function addEntries() {
    for await (const [id, text] of documents) {
      if (output.destroyed) return;
      entry = Readable.from(text, { objectMode: false });
      zip.addReadStream(entry, exportFileName(id, extension));
      await finished(entry);
    }
    zip.end();
  }
  addEntries().catch((error) => output.destroy(error));
  return output;
}

/** Several documents come as a ZIP. This checks no permissions: without `public` it reads as staff. */
export async function exportDownload(catalogue: Catalogue, options: ExportOptions): Promise<Download> {
  const { extension, mediaType, singleFile, documents = [] } = await createExportOutput(catalogue, options);
  const name = `fototeca-${options.format}-${catalogue.today()}`;
  if (singleFile)
    return { fileName: `${name}.${extension}`, mediaType, stream: Readable.from(singleFile, { objectMode: false }) };
  return { fileName: `${name}.zip`, mediaType: "application/zip", stream: zipDocuments(documents, extension) };
}
