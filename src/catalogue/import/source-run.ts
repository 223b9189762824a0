// Imports one source, in steps of whole rows.
import { setImmediate as breathe } from "node:timers/promises";
import type { Incoming } from "../../formats/incoming.ts";
import { codeLookup } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal, StaleRevision } from "../../model/refusal.ts";
import { staysDraft, withinObligations } from "./approving.ts";
import { HoldTally } from "./holds.ts";
import { describeInstitute } from "./institute-columns.ts";
import { holdsItems } from "./places.ts";
import { type Planned, Planner } from "./planner.ts";
import type { Outcome } from "./report.ts";
import { checkDocument } from "./row-checks.ts";
import type { Run } from "./run.ts";
import { isOfScans } from "./scan-source.ts";
import { isTable } from "./sources.ts";

/** Short enough that others' saves wait only a moment. */
const STEP = { rows: 500, scans: 16 };
const ATTEMPTS = 5;

/** A step that the thread is writing. */
interface Underway {
  /** The new records that later rows may stand under. */
  places: Change[];
  codes: Set<string>;
  written: Promise<void>;
}

const isNewItem = ({ match, plan }: Planned) => !match && (!plan || plan.record.kind === "item");

export class SourceRun {
  private readonly planner: Planner;
  private readonly tally: HoldTally;
  private done = 0;
  private underway: Underway | undefined;

  constructor(private readonly run: Run) {
    this.planner = new Planner(run);
    this.tally = new HoldTally(run.source.name, isTable(run.source));
  }

  /** The collections that rows have gone into. */
  get collections(): ReadonlySet<string> {
    return this.planner.collections;
  }

  async go(): Promise<void> {
    const { source, report, attaching, sourceNumber } = this.run;
    let [rows, scans]: [Incoming[], number] = [[], 0];
    for await (const row of source.records()) {
      if ("skipped" in row) {
        this.note(row, row.row);
        report.skipped++;
        this.done++;
        continue;
      }
      rows.push(row);
      scans += attaching.filesFor(row, sourceNumber).files.length;
      if (rows.length < STEP.rows && scans < STEP.scans) continue;
      await this.step(rows);
      [rows, scans] = [[], 0];
    }
    await this.step(rows);
    await this.underway?.written;
    await this.addLifeDates();
    for (const remark of this.planner.institute ? await describeInstitute(this.planner.institute, this.run) : [])
      report.problems.push({ severity: "warning", source: source.name, row: null, ...remark });
    report.heldByColumn.push(...this.tally.columns);
    report.problems.push(...this.tally.problems());
    for (const message of this.planner.placing.notices) {
      report.problems.push({ severity: "warning", source: source.name, row: null, field: null, message });
    }
  }

  /** The rows are in by now, so an actor that this user may not change is worth a warning and no more. */
  private async addLifeDates(): Promise<void> {
    const { writer, authorities } = this.run;
    for (const actor of await authorities.actorsWithAddedDates()) {
      try {
        await writer.step([actor]);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const dates = actor.kind === "actor" ? actor.document.lifeDates : "";
        this.planner.placing.notices.add(`"${labelOf(actor)}" was not given the dates ${dates}: ${error.message}`);
      }
    }
  }

  /** If someone saves one of the step's records meanwhile, the step is planned again on their version. */
  private async step(rows: Incoming[], attempt = 1): Promise<void> {
    const { writer, thread, places, authorities, attaching, options, source } = this.run;
    const codes = rows.flatMap(({ code }) => (code ? [codeLookup(code)] : []));
    // A row is matched by its code to what has been written, which must not hang on how fast the thread is.
    if (codes.some((code) => this.underway?.codes.has(code))) await this.underway?.written;
    const planned = await this.planner.plan(rows);
    // New items cannot be stale, and later rows need not read them, so the next step is planned meanwhile.
    const goesAhead = thread && !attaching.hasScans && planned.every(isNewItem);
    if (!goesAhead) await this.underway?.written;
    const changes = await this.planner.changesOf(planned);
    // Where every file was bad, no collection is made for them.
    const needed = () => (changes.length > 0 ? [places.unwritten, authorities.unwritten] : []);
    for (const { kind, document } of places.unwritten) checkDocument(`${source.name}, its ${kind}`, kind, document);
    const allowed = await this.allowed([...needed().flat(), ...changes], planned);
    const isAllNew = allowed.length > 0 && allowed.every(({ revision }) => revision === 0);
    const writeAhead = goesAhead && isAllNew ? thread.ready(allowed) : undefined;
    await this.underway?.written;
    this.underway = undefined;
    if (writeAhead) {
      const written = writeAhead().then(() => this.advance(rows.length));
      // A failure is thrown where the next step waits for this one.
      written.catch(() => undefined);
      this.underway = { places: allowed.filter(holdsItems), codes: new Set(codes), written };
    } else {
      try {
        await writer.step(allowed);
      } catch (error) {
        if (error instanceof StaleRevision && attempt < ATTEMPTS) return this.step(rows, attempt + 1);
        throw error;
      }
      this.advance(rows.length);
    }
    for (const written of needed()) written.length = 0;
    if (options.dryRun) places.pretend(allowed);
    const written = new Set(allowed.map(({ id }) => id));
    for (const each of planned) this.count(each, written);
    // The database answers at once, so without this a server would take no request until the file was through.
    await breathe();
  }

  private advance(rows: number): void {
    const { source, options } = this.run;
    this.done += rows;
    options.onProgress?.({ stage: source.name, done: this.done, total: source.total });
  }

  private async allowed(wanted: Change[], planned: Planned[]): Promise<Change[]> {
    const { catalogue, places, options } = this.run;
    if (!options.approve) return wanted;
    const { changes, unmet } = await withinObligations(catalogue, wanted, this.underway?.places ?? places.pretended);
    for (const record of wanted) {
      const missing = unmet.get(record.id);
      if (!missing) continue;
      const each = planned.find(({ plan }) => plan?.record.id === record.id);
      if (each) each.problems.push({ severity: "warning", field: "Approval", message: staysDraft(missing) });
      else this.planner.placing.notices.add(`the ${record.kind} "${labelOf(record)}" ${staysDraft(missing)}`);
    }
    return changes;
  }

  private count(each: Planned, written: ReadonlySet<string>): void {
    const { row, match, plan, scans, filled, problems, holds = [], isEmpty = false } = each;
    const { report } = this.run;
    const own = [...(plan?.changes ?? []), ...(scans?.approved ?? []), ...(filled?.files ?? [])];
    const changed = own.some(({ id }) => written.has(id));
    const outcome: Outcome = !plan ? "skipped" : !match ? "created" : changed ? "updated" : "unchanged";
    report[outcome]++;
    if (outcome === "created" && this.run.options.approve && row.publishable === false) report.heldBack++;
    const isDraft = plan !== undefined && !plan.record.approved;
    if (isDraft && match?.record.approved) report.withdrawn++;
    if (isDraft && this.run.options.approve) this.tally.count(row.row, holds, isEmpty);
    report.images.attached += scans?.added.length ?? 0;
    report.images.duplicates += scans?.duplicates ?? 0;
    report.images.described += Number(filled !== undefined && filled.item !== plan?.record);
    report.images.unchanged += scans?.unchanged ?? 0;
    for (const problem of [...problems, ...(scans?.problems ?? [])]) this.note(problem, row.row);
  }

  private note({ severity, field, message }: Planned["problems"][number], row: number): void {
    const { report, source } = this.run;
    report.problems.push({ severity, source: source.name, row: isOfScans(source) ? null : row, field, message });
  }
}
