// Proposes crops and positives. The pixels say what lies around an object, and the catalogue says what the object is.
import type { AdjustmentProposal } from "../../api/adjustments.ts";
import type { RecordSelection } from "../../api/schemas.ts";
import { rasterWithin } from "../../images/display.ts";
import { cropRaster, type Raster } from "../../images/raster.ts";
import { EXAMINED_SIDE, findSurroundings } from "../../images/surroundings/find.ts";
import { hasOrangeMask, looksPositive } from "../../images/surroundings/polarity.ts";
import { cropOf, normaliseAdjustments } from "../../model/adjustments/changes.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { type FileStore, ignoreNotFound } from "../../store/files.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { limitConcurrency } from "../concurrency.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";
import { findIds } from "../records/staff/search.ts";
import { displayImage } from "../scans/display-images.ts";
import { itemsOf, type ScanRecord, scansAmong, toAdjustableScan } from "./scans.ts";

type Photograph = Document<"photograph">;

interface ProposalRequest {
  selection: RecordSelection;
  offset: number;
  limit: number;
  again: boolean;
}

const limitExamining = limitConcurrency(1);

const CASED_PROCESSES: unknown[] = ["daguerreotype", "ambrotype"];

const hasMountOrCase = ({ mounting, framing, housing, process }: Photograph) =>
  Boolean(mounting?.mounted || mounting?.material || framing?.framed || housing) || CASED_PROCESSES.includes(process);

/** The photograph that a scan names as its source; or else all of its item's, since it could be of any. */
function scannedPhotographs(scan: ScanRecord, images: StoredRecord[]): Photograph[] {
  const { source } = scan.document;
  const candidates = images.filter(({ id, parent }) => (source ? id === source : parent === scan.parent));
  return candidates.flatMap((image) => (image.kind === "photograph" ? [image.document] : []));
}

async function examinedPixels(files: FileStore, { document }: ScanRecord): Promise<Raster | undefined> {
  const { sha256 = "", page = 1 } = document.stored ?? {};
  const preview = await displayImage(files, { sha256, page }, "preview").catch(ignoreNotFound);
  return preview && rasterWithin(preview, EXAMINED_SIDE);
}

function negativeKindOf(photographs: Photograph[], object: Raster): AdjustmentProposal["negative"] {
  const stated = photographs.find(({ colour }) => colour)?.colour;
  const isColour = stated ? stated === "polychromatic" : hasOrangeMask(object);
  return isColour ? "colour" : "black and white";
}

async function propose(
  files: FileStore,
  scan: ScanRecord,
  photographs: Photograph[],
  again: boolean,
): Promise<Omit<AdjustmentProposal, "scan"> | undefined> {
  const { adjustments = {}, corrections = [], side = "recto" } = scan.document;
  const isNegative = photographs.length > 0 && photographs.every(({ polarity }) => polarity === "negative");
  const wantsPositive = isNegative && !adjustments.negative && side === "recto";
  const wantsCrop = again || !(adjustments.crop || adjustments.straighten);
  if ((adjustments.proposalDeclined && !again) || !(wantsCrop || wantsPositive)) return undefined;
  const pixels = await examinedPixels(files, scan);
  if (!pixels) return undefined;

  const keepsBorders = photographs.some(hasMountOrCase);
  const surroundings = wantsCrop ? findSurroundings(pixels, { keepsBorders }) : undefined;
  if (!surroundings && !wantsPositive) return undefined;
  const crop = surroundings?.crop ?? cropOf(adjustments);
  const object = cropRaster(pixels, crop);
  const negative = wantsPositive ? negativeKindOf(photographs, object) : undefined;
  const doubts: AdjustmentProposal["doubts"] = [];
  if (surroundings?.mayBeMount) doubts.push("may be a mount");
  const wasCorrected = corrections.some(({ corrected }) => corrected);
  if (negative && (wasCorrected || looksPositive(object))) doubts.push("may be a positive");
  const proposed = normaliseAdjustments({ ...adjustments, crop, ...(negative && { negative }) }) ?? {};
  return { proposed, croppedOff: surroundings?.found ?? [], negative, doubts };
}

async function pageOfSelection(staff: StaffContext, { selection, offset, limit }: ProposalRequest) {
  if ("ids" in selection) return { total: selection.ids.length, ids: selection.ids.slice(offset, offset + limit) };
  const { total, ids } = await findIds(staff, selection.query, { offset, limit });
  return { total, ids: ids.filter((id) => !selection.except?.includes(id)) };
}

export async function proposeAdjustments(staff: StaffContext, request: ProposalRequest) {
  const { db, files } = staff.catalogue.store;
  const { total, ids } = await pageOfSelection(staff, request);
  const scans = ids.length > 0 ? await scansAmong(db, await requireReadable(staff, ids)) : [];
  const items = await itemsOf(db, scans);
  const sources = scans.flatMap(({ document }) => document.source ?? []);
  const images = [...(await loadPhysicalImages(db, items)), ...(await recordsBy(db, "id", sources))];
  const proposals: AdjustmentProposal[] = [];
  for (const scan of scans) {
    const proposal = await limitExamining(() => propose(files, scan, scannedPhotographs(scan, images), request.again));
    if (proposal) proposals.push({ scan: toAdjustableScan(scan, items), ...proposal });
  }
  return { total, proposals };
}
