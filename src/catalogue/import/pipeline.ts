// Imports one source, in steps of whole rows.
import { setImmediate as breathe } from "node:timers/promises";
import type { SourceRecord } from "../../formats/import-source.ts";
import { codeLookupKey } from "../../model/records/lookup-keys.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { Refusal, StaleRevision } from "../../problems/refusal.ts";
import { checkDocument } from "./map/row-checks.ts";
import { isContainer } from "./match/container-resolver.ts";
import { keepIncompleteAsDrafts, staysDraftMessage } from "./plan/approval.ts";
import { HoldTally } from "./plan/holds.ts";
import { ImportPlanner, type PlannedRow } from "./plan/planner.ts";
import { isScanSource } from "./read/scan-source.ts";
import { isTableSource } from "./read/sources.ts";
import type { RowOutcome } from "./report.ts";
import type { SourceContext } from "./source-context.ts";
import { describeInstitute } from "./write/institute-columns.ts";

/** Short enough that others' saves wait only a moment. */
const STEP_LIMITS = { rows: 500, scans: 16 };
const MAX_ATTEMPTS = 5;

/** A step that the thread is writing. */
interface PendingWrite {
  /** The new records that later rows may stand under. */
  containers: Change[];
  codes: Set<string>;
  written: Promise<void>;
}

const isNewItem = ({ match, plan }: PlannedRow) => !match && (!plan || plan.record.kind === "item");

export class SourceImporter {
  private readonly planner: ImportPlanner;
  private readonly tally: HoldTally;
  private done = 0;
  private pendingWrite: PendingWrite | undefined;

  constructor(private readonly run: SourceContext) {
    this.planner = new ImportPlanner(run);
    this.tally = new HoldTally(run.source.name, isTableSource(run.source));
  }

  /** The collections that rows have gone into. */
  get collections(): ReadonlySet<string> {
    return this.planner.collections;
  }

  async importRows(): Promise<void> {
    const { source, report, attacher, sourceNumber } = this.run;
    let [rows, scans]: [SourceRecord[], number] = [[], 0];
    for await (const row of source.records()) {
      if ("skipped" in row) {
        this.addProblem(row, row.row);
        report.skipped++;
        this.done++;
        continue;
      }
      rows.push(row);
      scans += attacher.filesFor(row, sourceNumber).files.length;
      if (rows.length < STEP_LIMITS.rows && scans < STEP_LIMITS.scans) continue;
      await this.importStep(rows);
      [rows, scans] = [[], 0];
    }
    await this.importStep(rows);
    await this.pendingWrite?.written;
    await this.addLifeDates();
    for (const remark of this.planner.institute ? await describeInstitute(this.planner.institute, this.run) : [])
      report.problems.push({ severity: "warning", source: source.name, row: null, ...remark });
    report.heldByColumn.push(...this.tally.columns);
    report.problems.push(...this.tally.problems());
    for (const message of this.planner.locator.notices) {
      report.problems.push({ severity: "warning", source: source.name, row: null, field: null, message });
    }
  }

  /** The rows are in by now, so an actor that this user may not change is worth a warning and no more. */
  private async addLifeDates(): Promise<void> {
    const { writer, authorities } = this.run;
    for (const actor of await authorities.actorsWithAddedDates()) {
      try {
        await writer.writeStep([actor]);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const dates = actor.kind === "actor" ? actor.document.lifeDates : "";
        this.planner.locator.notices.add(`"${labelOf(actor)}" was not given the dates ${dates}: ${error.message}`);
      }
    }
  }

  /** If someone saves one of the step's records meanwhile, the step is planned again on their version. */
  private async importStep(rows: SourceRecord[], attempt = 1): Promise<void> {
    const { writer, thread, containers, authorities, attacher, options, source } = this.run;
    const codes = rows.flatMap(({ code }) => (code ? [codeLookupKey(code)] : []));
    // A row is matched by its code to what has been written, which must not hang on how fast the thread is.
    if (codes.some((code) => this.pendingWrite?.codes.has(code))) await this.pendingWrite?.written;
    const planned = await this.planner.plan(rows);
    // New items cannot be stale, and later rows need not read them, so the next step is planned meanwhile.
    const canWriteInBackground = thread && !attacher.hasScans && planned.every(isNewItem);
    if (!canWriteInBackground) await this.pendingWrite?.written;
    const changes = await this.planner.collectChanges(planned);
    // Where every file was bad, no collection is made for them.
    const pendingLists = () => (changes.length > 0 ? [containers.pending, authorities.pending] : []);
    for (const { kind, document } of containers.pending) checkDocument(`${source.name}, its ${kind}`, kind, document);
    const toWrite = await this.applyObligations([...pendingLists().flat(), ...changes], planned);
    const isAllNew = toWrite.length > 0 && toWrite.every(({ revision }) => revision === 0);
    const startWrite = canWriteInBackground && isAllNew ? thread.prepareStep(toWrite) : undefined;
    await this.pendingWrite?.written;
    this.pendingWrite = undefined;
    if (startWrite) {
      const written = startWrite().then(() => this.reportProgress(rows.length));
      // A failure is thrown where the next step waits for this one.
      written.catch(() => undefined);
      this.pendingWrite = { containers: toWrite.filter(isContainer), codes: new Set(codes), written };
    } else {
      try {
        await writer.writeStep(toWrite);
      } catch (error) {
        if (error instanceof StaleRevision && attempt < MAX_ATTEMPTS) return this.importStep(rows, attempt + 1);
        throw error;
      }
      this.reportProgress(rows.length);
    }
    for (const written of pendingLists()) written.length = 0;
    if (options.dryRun) containers.rememberForDryRun(toWrite);
    const written = new Set(toWrite.map(({ id }) => id));
    for (const each of planned) this.countOutcome(each, written);
    // The database answers at once, so without this a server would take no request until the file was through.
    await breathe();
  }

  private reportProgress(rows: number): void {
    const { source, options } = this.run;
    this.done += rows;
    options.onProgress?.({ stage: source.name, done: this.done, total: source.total });
  }

  private async applyObligations(wanted: Change[], planned: PlannedRow[]): Promise<Change[]> {
    const { catalogue, containers, options } = this.run;
    if (!options.approve) return wanted;
    const { changes, unmet } = await keepIncompleteAsDrafts(
      catalogue,
      wanted,
      this.pendingWrite?.containers ?? containers.dryRunContainers,
    );
    for (const record of wanted) {
      const missing = unmet.get(record.id);
      if (!missing) continue;
      const each = planned.find(({ plan }) => plan?.record.id === record.id);
      if (each) each.problems.push({ severity: "warning", field: "Approval", message: staysDraftMessage(missing) });
      else this.planner.locator.notices.add(`the ${record.kind} "${labelOf(record)}" ${staysDraftMessage(missing)}`);
    }
    return changes;
  }

  private countOutcome(each: PlannedRow, written: ReadonlySet<string>): void {
    const { row, match, plan, scans, filled, problems, holds = [], isEmpty = false } = each;
    const { report } = this.run;
    const own = [...(plan?.changes ?? []), ...(scans?.approved ?? []), ...(filled?.files ?? [])];
    const changed = own.some(({ id }) => written.has(id));
    const outcome: RowOutcome = !plan ? "skipped" : !match ? "created" : changed ? "updated" : "unchanged";
    report[outcome]++;
    if (outcome === "created" && this.run.options.approve && row.publishable === false) report.heldBack++;
    const isDraft = plan !== undefined && !plan.record.approved;
    if (isDraft && match?.record.approved) report.withdrawn++;
    if (isDraft && this.run.options.approve) this.tally.count(row.row, holds, isEmpty);
    report.images.attached += scans?.added.length ?? 0;
    report.images.duplicates += scans?.duplicates ?? 0;
    report.images.described += Number(filled !== undefined && filled.item !== plan?.record);
    report.images.unchanged += scans?.unchanged ?? 0;
    for (const problem of [...problems, ...(scans?.problems ?? [])]) this.addProblem(problem, row.row);
  }

  private addProblem({ severity, field, code, params, message }: PlannedRow["problems"][number], row: number): void {
    const { report, source } = this.run;
    const where = { source: source.name, row: isScanSource(source) ? null : row, field };
    report.problems.push({ severity, ...where, code, params, message });
  }
}
