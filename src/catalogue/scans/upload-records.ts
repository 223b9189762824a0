// The records that an ingested upload makes.
import { ancestorsOf } from "../../model/gate/graph.ts";
import type { Change } from "../../model/records/record.ts";
import { StaleRevision } from "../../model/refusal.ts";
import { filesKeeping, scanKey } from "../../store/fingerprints.ts";
import type { Catalogue } from "../catalogue.ts";
import { Authorities } from "../import/authorities.ts";
import { fillFromScans } from "../import/embedded.ts";
import { imported } from "../import/origin.ts";
import { Places } from "../import/places.ts";
import { sideIn } from "../import/scan-side.ts";
import { itemKey } from "../import/scan-source.ts";
import { physicalImagesOf } from "../read/graph.ts";
import { Batch } from "../write/batch.ts";
import type { Ingested } from "./ingest.ts";
import { destinationOf, type JobRequest, type JobResult } from "./uploads.ts";

const ATTEMPTS = 5;

async function write(catalogue: Catalogue, id: string, request: JobRequest, scan: Ingested): Promise<JobResult> {
  const { db } = catalogue.store;
  const { name, author, sha256 } = request;
  const same = await filesKeeping(db, [sha256]);
  const othersThan = (file: string) => same.map((each) => each.id).filter((each) => each !== file);
  // The job's own record is there if a worker died between writing it and ending the job.
  const own = same.find((file) => file.id === id);
  const held = own ?? same.find((file) => file.parent === request.item);
  if (held?.parent) {
    return { item: held.parent, file: held.id, batch: own?.origin?.batch ?? null, duplicates: othersThan(held.id) };
  }

  const { record, lineage } = await destinationOf(catalogue, request);
  const batch = new Batch(catalogue, { kind: "import", label: `Uploaded ${name}`, author });
  const item =
    record.kind === "item" ? record : imported({ kind: "item", document: {} }, record.id, itemKey(sha256), batch.id);
  const images = await physicalImagesOf(db, [record]);
  const [source, rival] = images.filter(({ kind }) => kind === "photograph");
  const copying = source && { status: "reproduction" as const, source: rival ? undefined : source.id };
  const document = { ...scan.document, ...copying, side: sideIn(name) };
  const file = { ...imported({ kind: "digital-file", document }, item.id, scanKey(sha256), batch.id), id };

  const ancestors = ancestorsOf(item, lineage);
  const places = await Places.in(db, batch.id, { institute: ancestors[0]?.id }, undefined);
  const authorities = new Authorities(db, batch.id, places);
  const filled = await fillFromScans(item, [{ file, embedded: scan.embedded }], {
    db,
    authorities,
    around: [...ancestors, ...images],
    mayPublish: false,
  });
  const items: Change[] = filled.item !== item || item.revision === 0 ? [filled.item] : [];
  const written = await batch.finish([
    ...authorities.unwritten,
    ...(await authorities.actorsWithAddedDates()),
    ...items,
    ...filled.files,
  ]);
  return { item: item.id, file: id, batch: written, duplicates: othersThan(id) };
}

/** Writes a draft digital file with the job's id, and a draft item if need be. Doing it again changes nothing. */
export async function recordUpload(catalogue: Catalogue, id: string, request: JobRequest, scan: Ingested) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write(catalogue, id, request, scan);
    } catch (error) {
      if (!(error instanceof StaleRevision) || attempt === ATTEMPTS) throw error;
    }
  }
}
