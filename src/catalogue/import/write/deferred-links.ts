// Links between records are made after all rows are in: a row may name a later one, and two may name each other.
import type { ImportProblem, ImportSource, MappedDocuments } from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { fieldsOf, linksOf } from "../../../model/elements/walk.ts";
import type { Change } from "../../../model/records/record.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { recordsBy } from "../../../store/records.ts";
import type { LinkTargetResolver } from "../match/link-target-resolver.ts";
import type { ImportOptions } from "../options.ts";
import type { PlannedRow } from "../plan/planner.ts";
import { mergeSlotsIntoRecord } from "../plan/row-plan.ts";
import { plannedScans } from "../plan/scan-columns.ts";
import { isSameValue } from "../plan/three-way-merge.ts";
import type { SourceContext } from "../source-context.ts";

const PARTS = ["document", "photograph", "scan"] as const;
const STEP_SIZE = 500;

/** The restrictions on a physical image's source and shelf hold for it too, so it is not shown before they can. */
const TEMPORARY_RESTRICTION = {
  effect: "hide record",
  note: "An import has not yet linked it to its source or shelf",
} as const;

export type DeferredValues = Partial<Record<(typeof PARTS)[number], Document>>;
type LinkContext = Pick<SourceContext, "db" | "writer" | "batch" | "authorities" | "options" | "report">;

interface PendingRow {
  source: ImportSource;
  row: number;
  /** Whether the row is counted as unchanged so far. */
  unchanged: boolean;
  records: { planned: Change; values: Document }[];
}

/** Takes the slots that hold ties out of a row's description. */
export function extractDeferredLinks(description: MappedDocuments, slots: readonly string[]): DeferredValues {
  const deferred: DeferredValues = {};
  for (const part of PARTS) {
    const entries = Object.entries(description[part] ?? {});
    if (!entries.some(([name]) => slots.includes(name))) continue;
    deferred[part] = Object.fromEntries(entries.filter(([name]) => slots.includes(name)));
    description[part] = Object.fromEntries(entries.filter(([name]) => !slots.includes(name)));
  }
  return deferred;
}

/** The elements in which these values should give the record a guard. */
const restrictingElements = ({ kind }: Change, values: Document) =>
  linksOf(kind, values).flatMap(({ element, top }) => (element.guards ? [top] : []));

function setTemporaryRestriction(record: Change, isRestricted: boolean): Change {
  const all = ("restrictions" in record.document && record.document.restrictions) || [];
  const others = all.filter((each) => !isSameValue(each, TEMPORARY_RESTRICTION));
  if (isRestricted === others.length < all.length) return record;
  return {
    ...record,
    document: { ...record.document, restrictions: isRestricted ? [...others, TEMPORARY_RESTRICTION] : others },
  } as Change;
}

export class DeferredLinks {
  /** By source and row, since a step may be planned twice. */
  private readonly pendingRows = new Map<string, PendingRow>();

  constructor(
    readonly targets: LinkTargetResolver,
    private readonly options: ImportOptions,
  ) {}

  /** `changes` are the step's, by id. Those that must wait for a guard are replaced. */
  registerRow(each: PlannedRow, { source, sourceNumber }: SourceContext, changes: Map<string, Change>): void {
    const { row, match, plan, deferred } = each;
    if (!plan) return;
    const own = plan.record.kind === "item" && source.scanSlots?.length ? plannedScans(each) : [];
    const parts = [
      { planned: plan.record, values: deferred?.document ?? {} },
      ...(plan.photograph ? [{ planned: plan.photograph, values: deferred?.photograph ?? {} }] : []),
      ...own.map((planned) => ({ planned, values: deferred?.scan ?? {} })),
    ];
    const key = `${sourceNumber} ${row.row}`;
    this.targets.registerRow(
      key,
      [plan.record, plan.photograph ?? [], (each.scans?.added ?? []).map(({ file }) => file)].flat(),
    );
    if (!deferred) return;

    const hadDeferredLinks = ({ origin }: Change) => source.deferredLinkSlots?.some((slot) => origin?.digests[slot]);
    const records = parts.filter(({ planned, values }) => Object.keys(values).length > 0 || hadDeferredLinks(planned));
    for (const { planned, values } of this.options.approve ? records : []) {
      const change = changes.get(planned.id);
      const isBare = (name: string) => !planned.origin?.digests[name];
      if (change?.approved && restrictingElements(planned, values).some(isBare))
        changes.set(change.id, setTemporaryRestriction(change, true));
    }
    for (const record of records) record.planned = changes.get(record.planned.id) ?? record.planned;
    const touched = [...plan.changes, ...(each.scans?.approved ?? []), ...(each.scans?.added ?? [])];
    if (records.length > 0)
      this.pendingRows.set(key, { source, row: row.row, unchanged: Boolean(match) && touched.length === 0, records });
  }

  async writeAll(run: LinkContext): Promise<void> {
    const all = [...this.pendingRows.values()];
    for (let at = 0; at < all.length; at += STEP_SIZE) await this.writeStep(all.slice(at, at + STEP_SIZE), run);
  }

  /** A step that is refused, as for images made from one another, is taken again row by row. */
  private async writeStep(rows: PendingRow[], run: LinkContext): Promise<void> {
    const { db, writer, report } = run;
    const ids = rows.flatMap(({ records }) => records.map(({ planned }) => planned.id));
    const stored = new Map((await recordsBy(db, "id", ids)).map((record) => [record.id, record]));
    const linked = [];
    for (const row of rows) linked.push({ row, ...(await this.planLinks(row, stored, run)) });
    try {
      await writer.writeStep(linked.flatMap(({ changes }) => changes));
    } catch (error) {
      const [only, second] = rows;
      if (!(error instanceof Refusal) || !only) throw error;
      if (second) for (const row of rows) await this.writeStep([row], run);
      else
        report.problems.push({
          severity: "error",
          source: only.source.name,
          row: only.row,
          field: null,
          message: `${error.message} Not linked.`,
        });
      return;
    }
    for (const { row, changes, problems } of linked) {
      for (const problem of problems) report.problems.push({ ...problem, source: row.source.name, row: row.row });
      if (!row.unchanged || changes.length === 0) continue;
      report.unchanged--;
      report.updated++;
    }
  }

  private async planLinks({ source, records }: PendingRow, stored: ReadonlyMap<string, Change>, run: LinkContext) {
    const [changes, problems]: [Change[], Omit<ImportProblem, "source" | "row">[]] = [[], []];
    for (const { planned, values } of records) {
      const current = stored.get(planned.id) ?? planned;
      const { document, faults } = await this.targets.resolve(current, values);
      const unresolved = restrictingElements(current, values).filter((name) => !fieldsOf(document)[name]);
      // A mistyped code must not take away the guard that a record has.
      const slots = (source.deferredLinkSlots ?? []).filter((slot) => !unresolved.includes(slot));
      const { record, remarks } = mergeSlotsIntoRecord(current, document, slots, run);
      const next = unresolved.length > 0 ? record : setTemporaryRestriction(record, false);
      if (next !== current) changes.push(next);
      const isHidden = setTemporaryRestriction(next, false) !== next;
      const outcome = isHidden ? "not linked, and hidden until it is" : "not linked";
      for (const { field, message } of faults)
        problems.push({ severity: "error", field, message: `${message}; ${outcome}` });
      for (const remark of remarks) problems.push({ severity: "warning", ...remark });
    }
    return { changes, problems };
  }
}
