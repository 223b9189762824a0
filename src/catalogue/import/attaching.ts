// Gives rows their scans.
import { join } from "node:path";
import type { Incoming, Problem } from "../../formats/incoming.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import { checksumOf } from "../../store/files.ts";
import type { Stored } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { baseNameOf, type ScanFolder } from "../scans/folder.ts";
import { ingest } from "../scans/ingest.ts";
import type { ImportOptions } from "./options.ts";
import { approvedOnce, imported } from "./origin.ts";
import type { RowPlan } from "./row-plan.ts";

export interface Attached {
  changes: Change[];
  attached: number;
  unchanged: number;
  problems: Omit<Problem, "source" | "row">[];
}

/** What went wrong with a file, if it is the file's fault and not the program's. */
export function faultOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  if (code === "ENOENT") return "does not exist";
  if (code === "EACCES" || code === "EIO" || code === "EISDIR") return `cannot be read (${code})`;
  throw error;
}

export class Attaching {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly folder: ScanFolder,
    private readonly batch: string,
    private readonly options: ImportOptions,
  ) {}

  filesFor(row: Incoming, source: number): { files: string[]; missing: string[] } {
    const named = row.files.map((cell) => this.folder.named(cell));
    const files = [...named.flatMap((each) => each.files), ...this.folder.ofRow(`${source} ${row.key}`)];
    return { files: [...new Set(files)], missing: named.flatMap((each) => each.problem ?? []) };
  }

  /** A scan is known by its bytes: one that the item has, even in the bin, is not attached again. */
  async attach(row: Incoming, source: number, plan: RowPlan, children: readonly Stored[]): Promise<Attached> {
    const { files, missing } = this.filesFor(row, source);
    const result: Attached = { changes: [], attached: 0, unchanged: 0, problems: [] };
    for (const message of missing) result.problems.push({ severity: "warning", field: null, message });
    const approve = this.options.approve && row.publishable !== false;
    const held = new Map<string | undefined, Change | undefined>();
    for (const child of children) {
      if (child.kind === "digital-file" && (child.origin || !child.removed))
        held.set(child.document.stored?.sha256, child);
    }
    for (const file of files) {
      this.folder.claim(file);
      try {
        const path = join(this.folder.path, file);
        const sha256 = await checksumOf(path);
        const earlier = held.get(sha256);
        if (held.has(sha256)) {
          const approved = earlier && approve ? approvedOnce(earlier, this.options.overwrite ?? false) : undefined;
          if (approved) result.changes.push(approved);
          result.unchanged++;
        } else {
          const described = await ingest(this.catalogue, { path, name: baseNameOf(file), sha256 }, this.options.dryRun);
          result.changes.push(this.recordFor(described, plan, sha256, approve));
          result.attached++;
        }
        held.set(sha256, undefined);
      } catch (error) {
        result.problems.push({ severity: "error", field: null, message: `${file} ${faultOf(error)}; not attached` });
      }
    }
    return result;
  }

  private recordFor(
    described: Document<"digital-file">,
    { record, photograph }: RowPlan,
    sha256: string,
    approve?: boolean,
  ) {
    const document = { ...described, ...(photograph && { status: "reproduction" as const, source: photograph.id }) };
    return imported({ kind: "digital-file", document }, record.id, `scan:${sha256}`, this.batch, approve);
  }
}
