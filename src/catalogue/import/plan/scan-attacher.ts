// Gives rows their scans.

import { basename, join } from "node:path";
import type { ImportProblem, ImportSource, SourceRecord } from "../../../formats/import-source.ts";
import type { Change } from "../../../model/records/record.ts";
import { fromSlots, toSlots } from "../../../model/records/slots.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { validateDocument } from "../../../model/records/validate.ts";
import { checksumOf } from "../../../store/files.ts";
import { digitalFilesByChecksum, scanKey } from "../../../store/fingerprints.ts";
import type { StoredRecord } from "../../../store/records.ts";
import { recordById } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { awaitAll, DECODER_COUNT, limitConcurrency } from "../../concurrency.ts";
import { describeFileError } from "../../file-errors.ts";
import type { ScanFolder } from "../../scans/folder.ts";
import type { IngestedScan } from "../../scans/ingest.ts";
import type { ImportOptions } from "../options.ts";
import { approveUnlessWithdrawn, newImportedRecord, ROW_MARKER } from "../origin.ts";
import { isScanSource, type ScanFile } from "../read/scan-source.ts";
import type { NewScan } from "./embedded-metadata.ts";
import type { RowPlan } from "./row-plan.ts";
import { sideFromFileName } from "./scan-side.ts";

export interface AttachResult {
  added: NewScan[];
  /** Scans that the item had, and that this import approves or describes. */
  approved: Change[];
  unchanged: number;
  /** How many of those added have the bytes of another item's scan. */
  duplicates: number;
  problems: Omit<ImportProblem, "source" | "row">[];
}

type ScanReadResult = ScanFile & ({ fault: string } | { sha256: string; ingested?: IngestedScan });

const duplicateMessage = (shown: string, other: string) => `${shown} is an exact duplicate of ${other}; stored once`;

function startResult(missing: string[]) {
  const result: AttachResult = { added: [], approved: [], unchanged: 0, duplicates: 0, problems: [] };
  const note = (severity: ImportProblem["severity"], message: string) =>
    result.problems.push({ severity, field: null, message });
  for (const message of missing) note("warning", message);
  return { result, note };
}

const scanDocument = ({ document }: IngestedScan, photograph: Change | undefined) => ({
  ...document,
  ...(photograph && { status: "reproduction" as const, source: photograph.id }),
  side: sideFromFileName(document.stored?.name ?? ""),
});

export class ScanAttacher {
  /** The first row and file of this import to bring each original. */
  private readonly firstByChecksum = new Map<string, { row: SourceRecord; shown: string }>();
  /** One more than the decoders, so that the next file's checksum is ready when one is free. */
  private readonly limited = limitConcurrency(DECODER_COUNT + 1);

  constructor(
    private readonly catalogue: Catalogue,
    private readonly sources: readonly ImportSource[],
    private readonly folder: ScanFolder | undefined,
    private readonly batch: string,
    private readonly options: ImportOptions,
  ) {}

  get hasScans(): boolean {
    return this.folder !== undefined || this.sources.some(isScanSource);
  }

  filesFor(row: SourceRecord, sourceNumber: number): { files: ScanFile[]; missing: string[] } {
    const { folder } = this;
    const source = this.sources[sourceNumber];
    if (source && isScanSource(source)) return { files: [source.scans.get(row.key) ?? []].flat(), missing: [] };
    if (!folder) return { files: [], missing: [] };
    const named = row.files.map((cell) => folder.filesNamedBy(cell));
    const files = new Set([...named.flatMap((each) => each.files), ...folder.filesOfRow(`${sourceNumber} ${row.key}`)]);
    return {
      files: [...files].map((shown) => ({ shown, path: join(folder.path, shown) })),
      missing: named.flatMap((each) => each.problem?.message ?? []),
    };
  }

  /** A scan is known by its bytes: one that the item has, even in the bin, is not attached again. */
  async attachToItem(
    row: SourceRecord,
    source: number,
    plan: RowPlan,
    children: readonly StoredRecord[],
  ): Promise<AttachResult> {
    const { files, missing } = this.filesFor(row, source);
    const { result, note } = startResult(missing);
    const approve = this.options.approve && row.publishable !== false;
    const existing = new Map<string | undefined, Change>();
    for (const child of children) {
      if (child.kind === "digital-file" && (child.origin || !child.removed))
        existing.set(child.document.stored?.sha256, child);
    }

    const seen = new Map<string, string>();
    for (const file of await awaitAll(
      files.map((each) => this.limited(() => this.readScan(each, (sha256) => !existing.has(sha256)))),
    )) {
      if ("fault" in file) {
        note("error", `${file.shown} ${file.fault}; not attached`);
        continue;
      }
      const { shown, sha256, ingested } = file;
      const [sameInRow, earlier] = [seen.get(sha256), existing.get(sha256)];
      seen.set(sha256, sameInRow ?? shown);
      if (sameInRow || !ingested) {
        const approved =
          earlier && approve && !sameInRow && approveUnlessWithdrawn(earlier, this.options.overwrite ?? false);
        if (approved) result.approved.push(approved);
        if (sameInRow && !earlier) note("warning", `${shown} is an exact duplicate of ${sameInRow}; attached once`);
        result.unchanged++;
        continue;
      }
      const other = await this.findDuplicate(sha256, row, shown);
      if (other) note("warning", duplicateMessage(shown, other));
      result.duplicates += Number(other !== undefined);
      const scan = { kind: "digital-file" as const, document: scanDocument(ingested, plan.photograph) };
      const record = newImportedRecord(scan, plan.record.id, scanKey(sha256), this.batch, approve);
      result.added.push({ file: record, embedded: ingested.embedded });
    }
    return result;
  }

  /** Gives the record of a digital file's own row the scan that the row names. `photograph` is the one that it copies. */
  async attachToDigitalFile(
    row: SourceRecord,
    source: number,
    plan: RowPlan,
    photograph: Change | undefined,
  ): Promise<AttachResult> {
    const { files, missing } = this.filesFor(row, source);
    const { result, note } = startResult(missing);
    const [{ record }, [first, ...others]] = [plan, files];
    for (const { shown } of others) note("error", `${shown} needs a row of its own; not attached`);
    if (!first || record.kind !== "digital-file") return result;

    const existing = record.document.stored?.sha256;
    const file = await this.limited(() => this.readScan(first, () => existing === undefined));
    if ("fault" in file) note("error", `${first.shown} ${file.fault}; not attached`);
    else if (file.sha256 === existing) result.unchanged++;
    else if (!file.ingested) note("error", `${first.shown} is not the scan that this digital file has; not attached`);
    else {
      const other = await this.findDuplicate(file.sha256, row, first.shown);
      if (other) note("warning", duplicateMessage(first.shown, other));
      result.duplicates += Number(other !== undefined);
      // What the row says goes before what the scan says of itself.
      const slots = [scanDocument(file.ingested, photograph), record.document].flatMap((each) => [
        ...toSlots("digital-file", each),
      ]);
      const document = validateDocument("digital-file", fromSlots(new Map(slots)));
      const digests = { ...record.origin?.digests, [ROW_MARKER]: row.key };
      const scan = {
        ...record,
        document,
        origin: { batch: record.origin?.batch ?? this.batch, key: scanKey(file.sha256), digests },
      };
      result.added.push({ file: scan, embedded: file.ingested.embedded });
      [plan.record, plan.changes] = [scan, [scan]];
    }
    return result;
  }

  private async readScan(file: ScanFile, isWanted: (sha256: string) => boolean): Promise<ScanReadResult> {
    if (!file.sha256) this.folder?.markUsed(file.shown);
    try {
      const sha256 = file.sha256 ?? (await checksumOf(file.path));
      if (!isWanted(sha256)) return { ...file, sha256 };
      // The image libraries take long to load, and most tables come without scans.
      const { ingestScan } = await import("../../scans/ingest.ts");
      const scan = { path: file.path, name: basename(file.path), sha256 };
      return { ...file, sha256, ingested: await ingestScan(this.catalogue, scan, this.options.dryRun) };
    } catch (error) {
      return { ...file, fault: describeFileError(error) };
    }
  }

  private async findDuplicate(sha256: string, row: SourceRecord, shown: string): Promise<string | undefined> {
    const first = this.firstByChecksum.get(sha256) ?? { row, shown };
    this.firstByChecksum.set(sha256, first);
    if (first.row !== row) return first.shown;
    const [stored] = await digitalFilesByChecksum(this.catalogue.store.db, [sha256]);
    const item = stored && (await recordById(this.catalogue.store.db, stored.parent ?? ""));
    return item && `${stored.document.code ?? "a scan"} of the item "${labelOf(item)}"`;
  }
}
