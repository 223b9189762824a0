// Gives previews and further pages to files that were stored when they could not be shown.
import { converters } from "../../images/convert/converters.ts";
import { identifyFile } from "../../images/identify.ts";
import type { Change } from "../../model/records/record.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { InColdStorage } from "../../problems/unavailable.ts";
import { originalKey } from "../../store/files.ts";
import { scanKey } from "../../store/fingerprints.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { newImportedRecord } from "../import/origin.ts";
import type { Progress } from "../progress.ts";
import { Batch } from "../records/write/batch.ts";
import { retryOnStaleRevision } from "../records/write/retry.ts";
import { deriveFromStored } from "../scans/derivatives.ts";
import { type IngestedScan, ingestScan } from "../scans/ingest.ts";
import type { ExpectedOriginal } from "./database.ts";
import type { VerifyFault } from "./report.ts";

/** Undefined where reading the original again would show nothing new. */
function ingestAgain(catalogue: Catalogue, { sha256, name, shownPages }: ExpectedOriginal) {
  return catalogue.store.files.withLocalFile(originalKey(sha256), async (path) => {
    const { type, tiffPages = [] } = await identifyFile(path);
    const [first] = tiffPages;
    // Earlier releases showed a TIFF's first directory, and took every further channel for transparency.
    const wasMisread = first !== undefined && (first.directory > 0 || first.hasOtherChannels);
    if (wasMisread) await deriveFromStored(catalogue.store, sha256, 1);
    const lacksPreview = shownPages.size === 0 && (type.format === "avif" || type.format in converters);
    const lacksPages = tiffPages.length > 1 && shownPages.size < 2;
    return wasMisread || lacksPreview || lacksPages ? ingestScan(catalogue, { path, name, sha256 }) : undefined;
  });
}

/** What people have written stays. Further pages have not been seen by anyone, so they are drafts. */
function changesFor(file: Change<"digital-file">, { document, laterPages }: IngestedScan, batch: string): Change[] {
  const { stored, status, source } = file.document;
  const { width, height, shape } = document;
  const { sha256 = "", colour, page } = document.stored ?? {};
  const isCurrent = stored?.colour === colour && stored?.page === page && file.document.width === width;
  if (isCurrent || !colour || stored?.page || stored?.sha256 !== sha256) return [];
  const shown = { ...document, ...file.document, stored: { ...stored, colour, page }, width, height, shape };
  const pages = (file.removed ? [] : laterPages).map((later) => {
    const record = { kind: "digital-file" as const, document: { ...withAccessOf(file, later), status, source } };
    return newImportedRecord(record, file.parent, scanKey(sha256), batch);
  });
  // A PDF may be a letter or a contract, which was safe to approve while nobody could see it.
  const approved = file.approved && stored.mediaType !== "application/pdf";
  return [{ ...file, document: shown, approved }, ...pages];
}

const withAccessOf = ({ document }: Change<"digital-file">, page: IngestedScan["document"]) => ({
  ...page,
  restrictions: document.restrictions,
});

/** Each file is a batch of its own. One that still cannot be shown is no fault, and is left as it is. */
async function addPreview(catalogue: Catalogue, original: ExpectedOriginal): Promise<VerifyFault | undefined> {
  const { name, sha256 } = original;
  const scan = await ingestAgain(catalogue, original).catch((error) => {
    if (error instanceof Refusal || error instanceof InColdStorage) return undefined;
    throw error;
  });
  if (!scan) return undefined;
  const changes = await retryOnStaleRevision(async () => {
    const batch = new Batch(catalogue, { kind: "import", label: `Made previews of ${name}` });
    const records = await recordsBy(catalogue.store.db, "id", original.records);
    const planned = records.flatMap((file) => (file.kind === "digital-file" ? changesFor(file, scan, batch.id) : []));
    if (planned.length > 0) await batch.finish(planned);
    return planned;
  });
  if (changes.length === 0) return undefined;
  return {
    kind: "derivative missing",
    records: changes.map(({ id }) => id),
    path: originalKey(sha256),
    ...problem("verify-preview-made", { name, drafts: changes.filter(({ revision }) => revision === 0).length }),
    repaired: true,
  };
}

export async function addMissingPreviews(catalogue: Catalogue, originals: ExpectedOriginal[], onProgress?: Progress) {
  const candidates = originals.filter(({ mayShowMore }) => mayShowMore);
  const repaired: VerifyFault[] = [];
  for (const [done, original] of candidates.entries()) {
    onProgress?.({ stage: "Looking for new previews", done, total: candidates.length });
    const fault = await addPreview(catalogue, original);
    if (fault) repaired.push(fault);
  }
  return repaired;
}
