import { vi } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { getUploadJobs } from "../../../src/catalogue/scans/uploads.ts";
import { startUploadWorker } from "../../../src/catalogue/scans/worker.ts";
import { createServer } from "../../../src/server/server.ts";
import { xmp } from "../../images/handmade.ts";
import { importingCatalogue } from "../../support/importing.ts";
import { file, scratch } from "../../support/scratch.ts";
import { afterFile } from "../../support/tidy.ts";

/** A folder of files from `{name: bytes or a sharp image}`. */
export async function folderWith(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) file(name, (await content.toBuffer?.()) ?? content, folder);
  return folder;
}

const list = (kind, values) =>
  `<rdf:${kind}>${values.map((value) => `<rdf:li>${value}</rdf:li>`).join("")}</rdf:${kind}>`;

/** A JPEG with Dublin Core in its XMP. */
export const captioned = (image, values) =>
  image
    .withXmp(
      xmp(
        Object.entries(values)
          .map(
            ([name, value]) => `<dc:${name}>${list(Array.isArray(value) ? "Bag" : "Alt", [value].flat())}</dc:${name}>`,
          )
          .join(""),
      ),
    )
    .jpeg();

/** An empty catalogue with its server, and short ways to import images and to find the items. */
export async function scanCatalogue(options = {}) {
  const made = await importingCatalogue();
  const server = await createServer(made.catalogue, options);
  afterFile(() => server.close());
  const items = async () => (await made.staff.search({}, { limit: 1000 })).hits;
  const loadImages = async (files, flags = { approve: true }) =>
    importFiles(made.catalogue, [typeof files === "string" ? files : await folderWith(files)], flags);
  return { ...made, server, items, loadImages, get: (url, headers) => server.inject({ url, headers }) };
}

/** Runs workers until the queue is empty, and gives the jobs, oldest first. */
export async function drained(...catalogues) {
  const workers = catalogues.map((catalogue) => startUploadWorker(catalogue));
  const isIdle = async () => {
    const { counts } = await getUploadJobs(catalogues[0]);
    return counts.waiting + counts.running === 0;
  };
  await vi.waitUntil(isIdle, { timeout: 60_000 }).finally(() => Promise.all(workers.map((worker) => worker.stop())));
  return (await getUploadJobs(catalogues[0])).jobs.reverse();
}
