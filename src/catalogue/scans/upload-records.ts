// Writes the records for an upload whose file has been stored.
import { ancestorsOf } from "../../model/gate/graph.ts";
import type { Change } from "../../model/records/record.ts";
import { digitalFilesByChecksum, scanKey } from "../../store/fingerprints.ts";
import { authoriseUpload } from "../access/authorise.ts";
import { writingAs } from "../access/staff-writes.ts";
import { requireUser } from "../access/users.ts";
import type { Catalogue } from "../catalogue.ts";
import { AuthorityResolver } from "../import/match/authority-resolver.ts";
import { ContainerResolver } from "../import/match/container-resolver.ts";
import { newImportedRecord } from "../import/origin.ts";
import { fillFromEmbeddedMetadata } from "../import/plan/embedded-metadata.ts";
import { sideFromFileName } from "../import/plan/scan-side.ts";
import { scanItemKey } from "../import/read/scan-source.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";
import { requireRecords } from "../records/read/records.ts";
import { Batch } from "../records/write/batch.ts";
import { retryOnStaleRevision } from "../records/write/retry.ts";
import type { IngestedScan } from "./ingest.ts";
import { ItemFinder } from "./item-finder.ts";
import { withReplacedScan } from "./replace.ts";
import { loadDestination, type UploadJobRequest, type UploadJobResult } from "./uploads.ts";

/** A scan that is dropped on a collection or grouping goes to the one item there that has its code or names it. */
async function withItemOfScan(catalogue: Catalogue, request: UploadJobRequest): Promise<UploadJobRequest> {
  if (request.parent === undefined) return request;
  const [only, second] = await new ItemFinder(catalogue, request.parent).itemsFor(request.name);
  return only && !second ? { ...request, parent: undefined, item: only.item.id } : request;
}

async function writeUploadRecords(
  catalogue: Catalogue,
  id: string,
  given: UploadJobRequest,
  scan: IngestedScan,
): Promise<UploadJobResult> {
  const { db } = catalogue.store;
  const request = await withItemOfScan(catalogue, given);
  const { name, author, sha256 } = request;
  const sameChecksum = await digitalFilesByChecksum(db, [sha256]);
  const othersThan = (file: string) => sameChecksum.map((each) => each.id).filter((each) => each !== file);
  // A file with the job's id exists already if a worker died between writing it and ending the job.
  const fromThisJob = sameChecksum.find((file) => file.id === id);
  const existing = fromThisJob ?? sameChecksum.find((file) => file.parent === request.item);
  if (existing?.parent) {
    return {
      item: existing.parent,
      file: existing.id,
      batch: fromThisJob?.origin?.batch ?? null,
      duplicates: othersThan(existing.id),
    };
  }

  const { record, ancestry } = await loadDestination(catalogue, request);
  const batch = new Batch(catalogue, { kind: "import", label: `Uploaded ${name}`, author });
  const item =
    record.kind === "item"
      ? record
      : newImportedRecord({ kind: "item", document: {} }, record.id, scanItemKey(sha256), batch.id);
  const images = await loadPhysicalImages(db, [record]);
  const [source, secondPhotograph] = images.filter(({ kind }) => kind === "photograph");
  const reproductionFields = source && {
    status: "reproduction" as const,
    source: secondPhotograph ? undefined : source.id,
  };
  const document = { ...scan.document, ...reproductionFields, side: sideFromFileName(name) };
  const [replaced] = request.replaces ? await requireRecords(catalogue, [request.replaces]) : [];
  const file =
    replaced?.kind === "digital-file"
      ? withReplacedScan(replaced, scan.document, batch.id)
      : { ...newImportedRecord({ kind: "digital-file", document }, item.id, scanKey(sha256), batch.id), id };

  const laterPages = scan.laterPages.map((page) =>
    newImportedRecord(
      { kind: "digital-file", document: { ...page, ...reproductionFields } },
      item.id,
      scanKey(sha256),
      batch.id,
    ),
  );

  const ancestors = ancestorsOf(item, ancestry);
  const containers = await ContainerResolver.load(db, batch.id, { institute: ancestors[0]?.id }, undefined);
  const authorities = new AuthorityResolver(db, batch.id, containers);
  const filled = await fillFromEmbeddedMetadata(item, [{ file, embedded: scan.embedded }], {
    db,
    authorities,
    relatedRecords: [...ancestors, ...images],
    mayPublish: false,
  });
  const isNewOrChanged = item.revision === 0 || filled.item !== item;
  const items: Change[] = isNewOrChanged ? [filled.item] : [];
  const written = await batch.finish([
    ...authorities.pending,
    ...(await authorities.actorsWithAddedDates()),
    ...items,
    ...filled.files,
    ...laterPages,
  ]);
  const warnings = scan.warnings.map(({ message }) => message);
  const filledFields = [...new Set(filled.texts.filter(({ skipped }) => !skipped).map(({ field }) => field))];
  return {
    item: item.id,
    file: file.id,
    batch: written,
    duplicates: othersThan(file.id),
    ...(warnings.length > 0 && { warnings }),
    ...(filledFields.length > 0 && { filledFields }),
  };
}

/** Writes a draft digital file with the job's id, and a draft item if need be. Doing it again changes nothing. */
export async function recordUpload(catalogue: Catalogue, id: string, request: UploadJobRequest, scan: IngestedScan) {
  const user = request.user && (await requireUser(catalogue, { id: request.user }));
  const writable = user ? writingAs({ catalogue, user }, authoriseUpload) : catalogue;
  return retryOnStaleRevision(() => writeUploadRecords(writable, id, request, scan));
}
