// Links between records are made after all rows are in: a row may name a later one, and two may name each other.

import type { ImportSource } from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { fieldsOf, linksOf } from "../../../model/elements/walk.ts";
import type { Change } from "../../../model/records/record.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import type { Batch } from "../../records/write/batch.ts";
import type { LinkTargetResolver } from "../match/link-target-resolver.ts";
import type { PlannedRow } from "../plan/planned-row.ts";
import type { MergeContext } from "../plan/row-plan.ts";
import { mergeSlotsIntoRecord } from "../plan/row-plan.ts";
import { plannedScans } from "../plan/scan-columns.ts";
import { isSameValue } from "../plan/three-way-merge.ts";
import type { ImportReport, RowProblem } from "../report.ts";
import { addProblem, remarkAsWarning, rowError } from "../report.ts";

const STEP_SIZE = 500;

/** A physical image inherits the restrictions of its source and its shelf, so it is hidden until it is linked to them. */
const TEMPORARY_RESTRICTION = {
  effect: "hide record",
  note: "An import has not yet linked it to its source or shelf",
} as const;

interface PendingRow {
  source: ImportSource;
  row: number;
  /** Whether the row is counted as unchanged so far. */
  unchanged: boolean;
  records: { planned: Change; values: Document }[];
}

/** The elements in which these values link to a record whose restrictions this one inherits. */
const restrictingElements = ({ kind }: Change, values: Document) =>
  linksOf(kind, values).flatMap(({ element, top }) => (element.guards ? [top] : []));

const restrictionsIn = ({ document }: Change) => ("restrictions" in document && document.restrictions) || [];

const isTemporary = (restriction: unknown) => isSameValue(restriction, TEMPORARY_RESTRICTION);

const hasTemporaryRestriction = (record: Change) => restrictionsIn(record).some(isTemporary);

function setTemporaryRestriction(record: Change, isRestricted: boolean): Change {
  if (hasTemporaryRestriction(record) === isRestricted) return record;
  const others = restrictionsIn(record).filter((restriction) => !isTemporary(restriction));
  const restrictions = isRestricted ? [...others, TEMPORARY_RESTRICTION] : others;
  return { ...record, document: { ...record.document, restrictions } } as Change;
}

/** The records of a row that get deferred links, or that had some from an earlier import and may lose them. */
function recordsWithDeferredLinks(row: PlannedRow, source: ImportSource): PendingRow["records"] {
  const { plan, deferred } = row;
  if (!plan || !deferred) return [];
  const scans = plan.record.kind === "item" && source.scanSlots?.length ? plannedScans(row) : [];
  const records = [
    { planned: plan.record, values: deferred.document ?? {} },
    ...(plan.photograph ? [{ planned: plan.photograph, values: deferred.photograph ?? {} }] : []),
    ...scans.map((planned) => ({ planned, values: deferred.scan ?? {} })),
  ];
  const hadLinks = ({ origin }: Change) => source.deferredLinkSlots?.some((slot) => origin?.digests[slot]);
  return records.filter(({ planned, values }) => Object.keys(values).length > 0 || hadLinks(planned));
}

export class DeferredLinks {
  /** By source and row, since a step may be planned twice. */
  private readonly pendingRows = new Map<string, PendingRow>();
  private readonly sources: ImportSource[] = [];

  constructor(
    private readonly db: Db,
    readonly targets: LinkTargetResolver,
    private readonly context: MergeContext,
  ) {}

  /** `changes` are the step's, by id. Those that must stay hidden until they are linked are replaced in it. */
  registerRow(plannedRow: PlannedRow, source: ImportSource, changes: Map<string, Change>): void {
    const { row, match, plan, scans } = plannedRow;
    if (!plan) return;
    if (!this.sources.includes(source)) this.sources.push(source);
    const key = `${this.sources.indexOf(source)} ${row.row}`;
    const newScans = (scans?.added ?? []).map(({ file }) => file);
    this.targets.registerRow(key, [plan.record, plan.photograph ?? [], newScans].flat());
    if (row.exported?.hasEveryElement) this.targets.registerExportedId(row.exported.id, plan.record);

    const records = recordsWithDeferredLinks(plannedRow, source);
    if (records.length === 0) return;
    for (const record of records) {
      const { planned, values } = record;
      const change = changes.get(planned.id);
      const isFirstLink = (name: string) => !planned.origin?.digests[name];
      if (this.context.options.approve && change?.approved && restrictingElements(planned, values).some(isFirstLink))
        changes.set(change.id, setTemporaryRestriction(change, true));
      record.planned = changes.get(planned.id) ?? planned;
    }
    const changeCount = plan.changes.length + (scans?.approved.length ?? 0) + newScans.length;
    this.pendingRows.set(key, { source, row: row.row, unchanged: match !== undefined && changeCount === 0, records });
  }

  async writeAll(batch: Batch, report: ImportReport): Promise<void> {
    const rows = [...this.pendingRows.values()];
    for (let start = 0; start < rows.length; start += STEP_SIZE)
      await this.writeStep(rows.slice(start, start + STEP_SIZE), batch, report);
  }

  /** A step that is refused, as when two images are each other's source, is written again row by row. */
  private async writeStep(rows: PendingRow[], batch: Batch, report: ImportReport): Promise<void> {
    const ids = rows.flatMap(({ records }) => records.map(({ planned }) => planned.id));
    const stored = new Map((await recordsBy(this.db, "id", ids)).map((record) => [record.id, record]));
    const linked = [];
    for (const row of rows) linked.push({ row, ...(await this.planLinks(row, stored)) });
    try {
      await batch.writeStep(linked.flatMap(({ changes }) => changes));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const refused = rowError(problem("link-refused", { cause: error.problem }));
      for (const row of rows) {
        if (rows.length > 1) await this.writeStep([row], batch, report);
        else addProblem(report, row.source.name, refused, row.row);
      }
      return;
    }
    for (const { row, changes, problems } of linked) {
      for (const found of problems) addProblem(report, row.source.name, found, row.row);
      if (!row.unchanged || changes.length === 0) continue;
      report.unchanged--;
      report.updated++;
    }
  }

  private async planLinks({ source, records }: PendingRow, stored: ReadonlyMap<string, Change>) {
    const changes: Change[] = [];
    const problems: RowProblem[] = [];
    for (const { planned, values } of records) {
      const current = stored.get(planned.id) ?? planned;
      const { document, brokenLinks } = await this.targets.resolve(current, values);
      const unresolved = restrictingElements(current, values).filter((name) => !fieldsOf(document)[name]);
      // A mistyped code must not remove a link through which the record is restricted.
      const slots = (source.deferredLinkSlots ?? []).filter((slot) => !unresolved.includes(slot));
      const { record, remarks } = mergeSlotsIntoRecord(current, document, slots, this.context);
      const next = unresolved.length > 0 ? record : setTemporaryRestriction(record, false);
      if (next !== current) changes.push(next);
      const code = hasTemporaryRestriction(next) ? "link-not-made-record-hidden" : "link-not-made";
      for (const { column, cause } of brokenLinks)
        problems.push({ severity: "error", field: column, ...problem(code, { cause }) });
      problems.push(...remarks.map(remarkAsWarning));
    }
    return { changes, problems };
  }
}
