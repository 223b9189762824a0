// Gives rows their scans.

import { basename, join } from "node:path";
import type { Incoming, Problem, Source } from "../../formats/incoming.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { fromSlots, slotsOf } from "../../model/records/slots.ts";
import { validDocument } from "../../model/records/validate.ts";
import { checksumOf } from "../../store/files.ts";
import { filesKeeping, scanKey } from "../../store/fingerprints.ts";
import type { Stored } from "../../store/records.ts";
import { recordById } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { faultOf } from "../scans/faults.ts";
import type { ScanFolder } from "../scans/folder.ts";
import type { Ingested } from "../scans/ingest.ts";
import { allEnded, DECODERS, turns } from "../turns.ts";
import type { NewScan } from "./embedded.ts";
import type { ImportOptions } from "./options.ts";
import { approvedOnce, imported, ROW } from "./origin.ts";
import type { RowPlan } from "./row-plan.ts";
import { sideIn } from "./scan-side.ts";
import { isOfScans, type ScanFile } from "./scan-source.ts";

export interface Attached {
  added: NewScan[];
  /** Scans that the item had, and that this import approves or describes. */
  approved: Change[];
  unchanged: number;
  /** How many of those added have the bytes of another item's scan. */
  duplicates: number;
  problems: Omit<Problem, "source" | "row">[];
}

type Read = ScanFile & ({ fault: string } | { sha256: string; ingested?: Ingested });

const duplicate = (shown: string, other: string) => `${shown} is an exact duplicate of ${other}; stored once`;

function begun(missing: string[]) {
  const result: Attached = { added: [], approved: [], unchanged: 0, duplicates: 0, problems: [] };
  const note = (severity: Problem["severity"], message: string) =>
    result.problems.push({ severity, field: null, message });
  for (const message of missing) note("warning", message);
  return { result, note };
}

const documentOf = ({ document }: Ingested, photograph: Change | undefined) => ({
  ...document,
  ...(photograph && { status: "reproduction" as const, source: photograph.id }),
  side: sideIn(document.stored?.name ?? ""),
});

export class Attaching {
  /** The first row and file of this import to bring each original. */
  private readonly firsts = new Map<string, { row: Incoming; shown: string }>();
  /** One more than the decoders, so that the next file's checksum is ready when one is free. */
  private readonly inTurn = turns(DECODERS + 1);

  constructor(
    private readonly catalogue: Catalogue,
    private readonly sources: readonly Source[],
    private readonly folder: ScanFolder | undefined,
    private readonly batch: string,
    private readonly options: ImportOptions,
  ) {}

  get hasScans(): boolean {
    return this.folder !== undefined || this.sources.some(isOfScans);
  }

  filesFor(row: Incoming, sourceNumber: number): { files: ScanFile[]; missing: string[] } {
    const { folder } = this;
    const source = this.sources[sourceNumber];
    if (source && isOfScans(source)) return { files: [source.scans.get(row.key) ?? []].flat(), missing: [] };
    if (!folder) return { files: [], missing: [] };
    const named = row.files.map((cell) => folder.named(cell));
    const files = new Set([...named.flatMap((each) => each.files), ...folder.ofRow(`${sourceNumber} ${row.key}`)]);
    return {
      files: [...files].map((shown) => ({ shown, path: join(folder.path, shown) })),
      missing: named.flatMap((each) => each.problem ?? []),
    };
  }

  /** A scan is known by its bytes: one that the item has, even in the bin, is not attached again. */
  async attach(row: Incoming, source: number, plan: RowPlan, children: readonly Stored[]): Promise<Attached> {
    const { files, missing } = this.filesFor(row, source);
    const { result, note } = begun(missing);
    const approve = this.options.approve && row.publishable !== false;
    const held = new Map<string | undefined, Change>();
    for (const child of children) {
      if (child.kind === "digital-file" && (child.origin || !child.removed))
        held.set(child.document.stored?.sha256, child);
    }

    const seen = new Map<string, string>();
    for (const file of await allEnded(
      files.map((each) => this.inTurn(() => this.read(each, (sha256) => !held.has(sha256)))),
    )) {
      if ("fault" in file) {
        note("error", `${file.shown} ${file.fault}; not attached`);
        continue;
      }
      const { shown, sha256, ingested } = file;
      const [twin, earlier] = [seen.get(sha256), held.get(sha256)];
      seen.set(sha256, twin ?? shown);
      if (twin || !ingested) {
        const approved = earlier && approve && !twin && approvedOnce(earlier, this.options.overwrite ?? false);
        if (approved) result.approved.push(approved);
        if (twin && !earlier) note("warning", `${shown} is an exact duplicate of ${twin}; attached once`);
        result.unchanged++;
        continue;
      }
      const other = await this.duplicateOf(sha256, row, shown);
      if (other) note("warning", duplicate(shown, other));
      result.duplicates += Number(other !== undefined);
      const scan = { kind: "digital-file" as const, document: documentOf(ingested, plan.photograph) };
      const record = imported(scan, plan.record.id, scanKey(sha256), this.batch, approve);
      result.added.push({ file: record, embedded: ingested.embedded });
    }
    return result;
  }

  /** Gives the record of a digital file's own row the scan that the row names. `photograph` is the one that it copies. */
  async attachTo(row: Incoming, source: number, plan: RowPlan, photograph: Change | undefined): Promise<Attached> {
    const { files, missing } = this.filesFor(row, source);
    const { result, note } = begun(missing);
    const [{ record }, [first, ...others]] = [plan, files];
    for (const { shown } of others) note("error", `${shown} needs a row of its own; not attached`);
    if (!first || record.kind !== "digital-file") return result;

    const held = record.document.stored?.sha256;
    const file = await this.inTurn(() => this.read(first, () => held === undefined));
    if ("fault" in file) note("error", `${first.shown} ${file.fault}; not attached`);
    else if (file.sha256 === held) result.unchanged++;
    else if (!file.ingested) note("error", `${first.shown} is not the scan that this digital file has; not attached`);
    else {
      const other = await this.duplicateOf(file.sha256, row, first.shown);
      if (other) note("warning", duplicate(first.shown, other));
      result.duplicates += Number(other !== undefined);
      // What the row says goes before what the scan says of itself.
      const slots = [documentOf(file.ingested, photograph), record.document].flatMap((each) => [
        ...slotsOf("digital-file", each),
      ]);
      const document = validDocument("digital-file", fromSlots(new Map(slots)));
      const digests = { ...record.origin?.digests, [ROW]: row.key };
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

  private async read(file: ScanFile, isWanted: (sha256: string) => boolean): Promise<Read> {
    if (!file.sha256) this.folder?.claim(file.shown);
    try {
      const sha256 = file.sha256 ?? (await checksumOf(file.path));
      if (!isWanted(sha256)) return { ...file, sha256 };
      // The image libraries take long to load, and most tables come without scans.
      const { ingest } = await import("../scans/ingest.ts");
      const scan = { path: file.path, name: basename(file.path), sha256 };
      return { ...file, sha256, ingested: await ingest(this.catalogue, scan, this.options.dryRun) };
    } catch (error) {
      return { ...file, fault: faultOf(error) };
    }
  }

  private async duplicateOf(sha256: string, row: Incoming, shown: string): Promise<string | undefined> {
    const first = this.firsts.get(sha256) ?? { row, shown };
    this.firsts.set(sha256, first);
    if (first.row !== row) return first.shown;
    const [stored] = await filesKeeping(this.catalogue.store.db, [sha256]);
    const item = stored && (await recordById(this.catalogue.store.db, stored.parent ?? ""));
    return item && `${stored.document.code ?? "a scan"} of the item "${labelOf(item)}"`;
  }
}
