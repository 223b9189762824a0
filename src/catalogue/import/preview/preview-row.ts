// One row as the public would see it. It takes the import's own pipeline and the gate, and nothing is written.

import type { ImportSource, SourceRecord } from "../../../formats/import-source.ts";
import { createGate } from "../../../model/gate/gate.ts";
import type { PublicView } from "../../../model/gate/view.ts";
import type { Change } from "../../../model/records/record.ts";
import type { Catalogue } from "../../catalogue.ts";
import { Batch } from "../../records/write/batch.ts";
import { ContainerResolver } from "../match/container-resolver.ts";
import type { ImportOptions } from "../options.ts";
import { ImportPipeline } from "../pipeline.ts";
import type { PlannedRow, PlannedStep } from "../plan/planned-row.ts";
import type { ImportInput } from "../read/sources.ts";
import { emptyImportReport, type ImportReport } from "../report.ts";
import { DryRunWriter } from "../write/step-writer.ts";
import { graphAfterChanges } from "./graph-after-changes.ts";

export interface PreviewedRow {
  /** Absent for a row that is skipped, or that a restriction hides. */
  view: PublicView | undefined;
  planned: PlannedRow | undefined;
  report: ImportReport;
}

class CapturingWriter extends DryRunWriter {
  readonly rows: PlannedRow[] = [];
  readonly changes: Change[] = [];

  override async write(step: PlannedStep, onWritten: () => void): Promise<void> {
    await super.write(step, onWritten);
    this.rows.push(...step.rows);
    this.changes.push(...step.changes);
  }
}

/** The source's item at `position`, counted from 0, after the rows that it stands under; and whether another follows. */
export async function findItemRow(source: ImportSource, position: number) {
  const containers = new Map<string, SourceRecord>();
  let item: SourceRecord | undefined;
  let items = 0;
  for await (const row of source.records()) {
    if ("skipped" in row) continue;
    if (row.level === "collection" || row.level === "grouping") containers.set(row.key, row);
    if (row.level !== "item") continue;
    if (items++ > position) break;
    item = row;
  }
  const rows = item ? [item] : [];
  for (let above = containers.get(item?.parent?.key ?? ""); above && !rows.includes(above); ) {
    rows.unshift(above);
    above = containers.get(above.parent?.key ?? "");
  }
  return { rows, position: Math.max(0, Math.min(position, items - 1)), hasNext: items > position + 1 };
}

/** Its links to other rows are left out, since those are not there. */
export function narrowSource(source: ImportSource, rows: readonly SourceRecord[]): ImportSource {
  const { name, institute, deferredLinkSlots, scanSlots, hasHierarchy, prepareFor } = source;
  return {
    name,
    institute,
    deferredLinkSlots,
    scanSlots,
    hasHierarchy,
    prepareFor,
    total: rows.length,
    problems: [],
    codes: [],
    namedFiles: [],
    coversSlot: (kind, slot) => source.coversSlot(kind, slot),
    async *records() {
      yield* rows;
    },
  };
}

/** The last row of `input`, as it would be seen once it and its ancestors are approved. */
export async function previewRow(
  catalogue: Catalogue,
  input: ImportInput,
  given: ImportOptions,
): Promise<PreviewedRow> {
  const options = { ...given, dryRun: true, approve: true };
  const batch = new Batch(catalogue, { kind: "import", label: "Preview", dryRun: true });
  const writer = new CapturingWriter(batch);
  const containers = await ContainerResolver.load(catalogue.store.db, batch.id, options, input.sources[0]?.institute);
  const report = emptyImportReport();
  await new ImportPipeline(catalogue, input, containers, writer, options).run(report);

  const planned = writer.rows.at(-1);
  const id = planned?.plan?.record.id;
  if (!id) return { view: undefined, planned, report };
  const graph = await graphAfterChanges(catalogue, id, writer.changes);
  const record = graph.get(id);
  return { view: record && createGate(graph, catalogue.today()).publicView(record), planned, report };
}
