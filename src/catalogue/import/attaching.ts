// Gives rows their scans.
import { basename, join } from "node:path";
import type { Incoming, Problem, Source } from "../../formats/incoming.ts";
import type { Change } from "../../model/records/record.ts";
import { checksumOf } from "../../store/files.ts";
import { filesKeeping, scanKey } from "../../store/fingerprints.ts";
import type { Stored } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { faultOf } from "../scans/faults.ts";
import type { ScanFolder } from "../scans/folder.ts";
import type { Ingested } from "../scans/ingest.ts";
import { allEnded, DECODERS, turns } from "../scans/turns.ts";
import type { NewScan } from "./embedded.ts";
import type { ImportOptions } from "./options.ts";
import { approvedOnce, imported } from "./origin.ts";
import type { RowPlan } from "./row-plan.ts";
import { sideIn } from "./scan-side.ts";
import { isOfScans, type ScanFile } from "./scan-source.ts";

export interface Attached {
  added: NewScan[];
  /** Scans that the item had, and that this import approves. */
  approved: Change[];
  unchanged: number;
  /** How many of those added have the bytes of another item's scan. */
  duplicates: number;
  problems: Omit<Problem, "source" | "row">[];
}

type Read = ScanFile & ({ fault: string } | { sha256: string; ingested?: Ingested });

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
    const result: Attached = { added: [], approved: [], unchanged: 0, duplicates: 0, problems: [] };
    const note = (severity: Problem["severity"], message: string) =>
      result.problems.push({ severity, field: null, message });
    for (const message of missing) note("warning", message);
    const approve = this.options.approve && row.publishable !== false;
    const held = new Map<string | undefined, Change>();
    for (const child of children) {
      if (child.kind === "digital-file" && (child.origin || !child.removed))
        held.set(child.document.stored?.sha256, child);
    }

    const seen = new Map<string, string>();
    for (const file of await allEnded(files.map((each) => this.inTurn(() => this.read(each, held))))) {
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
      if (other) note("warning", `${shown} is an exact duplicate of ${other}; stored once`);
      result.duplicates += Number(other !== undefined);
      result.added.push({ file: this.recordFor(ingested, plan, sha256, approve), embedded: ingested.embedded });
    }
    return result;
  }

  private async read(file: ScanFile, held: ReadonlyMap<string | undefined, Change>): Promise<Read> {
    if (!file.sha256) this.folder?.claim(file.shown);
    try {
      const sha256 = file.sha256 ?? (await checksumOf(file.path));
      if (held.has(sha256)) return { ...file, sha256 };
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
    return stored && `${stored.document.code ?? "a scan"} of the item ${stored.parent}`;
  }

  private recordFor(ingested: Ingested, { record, photograph }: RowPlan, sha256: string, approve?: boolean) {
    const copying = photograph && { status: "reproduction" as const, source: photograph.id };
    const document = { ...ingested.document, ...copying, side: sideIn(ingested.document.stored?.name ?? "") };
    return imported({ kind: "digital-file", document }, record.id, scanKey(sha256), this.batch, approve);
  }
}
