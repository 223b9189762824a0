// Imports one source, in steps of whole rows.
import { setImmediate as breathe } from "node:timers/promises";
import type { Description, Incoming, Level, Problem, Remark } from "../../formats/incoming.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { codeLookup } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal, StaleRevision } from "../../model/refusal.ts";
import { recordById, recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadLineage } from "../read/graph.ts";
import { allEnded } from "../scans/turns.ts";
import type { Batch } from "../write/batch.ts";
import { checkSize } from "../write/size.ts";
import type { WriterThread } from "../write/thread.ts";
import { staysDraft, withinObligations } from "./approving.ts";
import type { Attached, Attaching } from "./attaching.ts";
import { compare, planEdits } from "./edited-row.ts";
import { fillFromScans } from "./embedded.ts";
import { type Match, Matches } from "./matches.ts";
import { approvedOnce } from "./origin.ts";
import { holdsItems, type Places } from "./places.ts";
import { Placing, placeOf } from "./placing.ts";
import type { ImportReport, Outcome } from "./report.ts";
import { type Planning, planRow, type RowPlan } from "./row-plan.ts";
import { isOfScans } from "./scan-source.ts";

/** Short enough that others' saves wait only a moment. */
const STEP = { rows: 500, scans: 16 };
const ATTEMPTS = 5;

export interface Run extends Planning {
  catalogue: Catalogue;
  db: Db;
  writer: Batch;
  thread?: WriterThread;
  places: Places;
  attaching: Attaching;
  /** The source's place among those of this import. */
  sourceNumber: number;
  report: ImportReport;
}

interface Planned {
  row: Incoming;
  match: Match | undefined;
  /** Absent for a row that is skipped. */
  plan?: RowPlan;
  scans?: Attached;
  /** What its scans change: themselves, and the item that they describe. */
  filled?: Awaited<ReturnType<typeof fillFromScans>>;
  problems: Omit<Problem, "source" | "row">[];
}

/** A step that the thread is writing. */
interface Underway {
  /** The new records that later rows may stand under. */
  places: Change[];
  codes: Set<string>;
  written: Promise<void>;
}

const isNewItem = ({ match, plan }: Planned) => !match && (!plan || plan.record.kind === "item");

const warnings = (remarks: Remark[]) => remarks.map((remark) => ({ severity: "warning" as const, ...remark }));

export class SourceRun {
  private readonly placing: Placing;
  /** The records that rows of this source have stood for, so that no two rows are merged into one. */
  private readonly rowOf = new Map<string, number>();
  /** The collections that rows have gone into. */
  readonly collections = new Set<string>();
  private done = 0;
  private underway: Underway | undefined;

  constructor(private readonly run: Run) {
    this.placing = new Placing(run.source, run.places, run.options);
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
    for (const message of this.placing.notices) {
      report.problems.push({ severity: "warning", source: source.name, row: null, field: null, message });
    }
  }

  /** If someone saves one of the step's records meanwhile, the step is planned again on their version. */
  private async step(rows: Incoming[], attempt = 1): Promise<void> {
    const { writer, thread, places, authorities, attaching, options } = this.run;
    const codes = rows.flatMap(({ code }) => (code ? [codeLookup(code)] : []));
    // A row is matched by its code to what has been written, which must not hang on how fast the thread is.
    if (codes.some((code) => this.underway?.codes.has(code))) await this.underway?.written;
    const planned = await this.plan(rows);
    // New items cannot be stale, and later rows need not read them, so the next step is planned meanwhile.
    const goesAhead = thread && !attaching.hasScans && planned.every(isNewItem);
    if (!goesAhead) await this.underway?.written;
    if (attaching.hasScans) {
      await allEnded(planned.map((each) => this.attach(each)));
      for (const each of planned) await this.fill(each, planned);
    }
    const changes = planned.flatMap((each) => [
      ...this.ancestorsToApprove(each),
      ...(each.filled && each.filled.item !== each.plan?.record ? [each.filled.item] : []),
      ...(each.plan?.changes ?? []),
      ...(each.scans?.approved ?? []),
      ...(each.filled?.files ?? []),
    ]);
    // An ancestor that has a row in this step comes with that row's changes, which are the fuller.
    const once = new Map<string, Change>();
    for (const change of changes) if (!once.has(change.id)) once.set(change.id, change);
    // Where every file was bad, no collection is made for them.
    const needed = () => (once.size > 0 ? [places.unwritten, authorities.unwritten] : []);
    const allowed = await this.allowed([...needed().flat(), ...once.values()], planned);
    await this.underway?.written;
    this.underway = undefined;
    if (goesAhead && allowed.length > 0 && allowed.every(({ revision }) => revision === 0)) {
      const written = thread.step(allowed).then(() => this.advance(rows.length));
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
      else this.placing.notices.add(`the ${record.kind} "${labelOf(record)}" ${staysDraft(missing)}`);
    }
    return changes;
  }

  private async plan(rows: Incoming[]): Promise<Planned[]> {
    const matches = await Matches.of(
      this.run.db,
      rows.flatMap((row) => (row.parent ? [row, row.parent] : [row])),
    );
    const planned: Planned[] = [];
    for (const row of rows) {
      const found = await this.placing.match(row, matches);
      const isTaken = found && (this.rowOf.get(found.record.id) ?? row.row) !== row.row;
      const each: Planned = { row, match: isTaken ? undefined : found, problems: [] };
      if (each.match) this.rowOf.set(each.match.record.id, row.row);
      try {
        if (isTaken && found.record.id === row.exported?.id)
          throw new Refusal(
            `row ${this.rowOf.get(found.record.id)} has the same record id; empty it to make a new record`,
          );
        if (each.match?.inBin) {
          const fate = each.match.merged ? "was merged into another item; left as it is" : "is in the bin; left there";
          each.problems = warnings([{ field: null, message: `"${labelOf(each.match.record)}" ${fate}` }]);
        } else await this.planOne(each, matches);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        each.problems.push({ severity: "error", field: null, message: `${error.message}; not imported` });
      }
      if (!each.plan) this.placing.placed.set(row.key, undefined);
      planned.push(each);
    }
    return planned;
  }

  private async planOne(each: Planned, matches: Matches): Promise<void> {
    const { row, match } = each;
    const { catalogue, source, places, authorities, options } = this.run;
    const level = match?.record.kind ?? row.level;
    const exported = match?.record.id === row.exported?.id ? row.exported : undefined;
    const edits = exported && (await compare(catalogue, exported, options.overwrite));
    const description = exported ? { document: {}, remarks: [] } : row.describe(level);
    const unknown = linksIn(level, description).filter((link) => !authorities.knows(link));
    if (unknown.length > 0) await authorities.learn(unknown);

    const namesPlace = exported ? edits?.moved : source.places && (row.parent || row.groupings?.length);
    const saysWhere = level !== "collection" && (!match || namesPlace);
    const place = saysWhere ? await this.placing.parentOf(row, level, matches, description.remarks) : undefined;
    if (match && place && (await this.wouldHoldItself(match, place.id)))
      throw new Refusal("it would come to stand under itself");
    const parent = place?.id ?? (match ? undefined : places.institute());
    const approve = (options.approve ?? false) && row.publishable !== false;
    const plan =
      match && exported
        ? await planEdits(match, edits, { parent, approve }, this.run)
        : planRow(row, description, { match, parent }, this.run);
    for (const change of plan.changes) checkSize(change);

    const { id } = plan.record;
    const collection = place?.collection ?? (match ? placeOf(match).collection : id);
    if (level === "collection") await places.note(plan.record);
    if (level !== "item" || (source.places && !row.childless))
      this.placing.placed.set(row.key, { id, kind: level, collection });
    this.collections.add(collection);
    each.plan = plan;
    each.problems = warnings([...description.remarks, ...plan.remarks]);
  }

  private async wouldHoldItself({ record }: Match, parent: string): Promise<boolean> {
    if (record.kind !== "grouping" || record.parent === parent) return false;
    return (await loadLineage(this.run.db, await recordsBy(this.run.db, "id", [parent]))).has(record.id);
  }

  private async attach(each: Planned): Promise<void> {
    const { attaching, sourceNumber } = this.run;
    if (each.plan?.record.kind !== "item") return;
    each.scans = await attaching.attach(each.row, sourceNumber, each.plan, each.match?.children ?? []);
    if (isOfScans(this.run.source) && !each.match && each.scans.added.length === 0) each.plan = undefined;
  }

  private async fill(each: Planned, step: Planned[]): Promise<void> {
    const { db, authorities, places, options } = this.run;
    const { plan, scans, match } = each;
    if (plan?.record.kind !== "item" || !scans?.added.length) return;
    const pending = [...places.unwritten, ...step.flatMap((other) => other.plan?.record ?? [])];
    const around: Change[] = [...plan.changes, ...(match?.children ?? [])];
    for (let id = plan.record.parent; id !== null; ) {
      const ancestor = pending.find((record) => record.id === id) ?? (await recordById(db, id));
      if (ancestor) around.push(ancestor);
      id = ancestor?.parent ?? null;
    }
    const mayPublish = options.approve ?? false;
    each.filled = await fillFromScans(plan.record, scans.added, { db, authorities, around, mayPublish });
  }

  /** Approving on a second import reaches the ancestors that the first one made for the row. */
  private ancestorsToApprove({ match, plan }: Planned): Change[] {
    if (!match || match.record.approved || !plan?.record.approved) return [];
    return match.ancestors
      .filter((ancestor) => ancestor.origin?.batch === match.record.origin?.batch && !this.rowOf.has(ancestor.id))
      .flatMap((ancestor) => approvedOnce(ancestor, false) ?? []);
  }

  private count({ row, match, plan, scans, filled, problems }: Planned, written: ReadonlySet<string>): void {
    const { report } = this.run;
    const own = [...(plan?.changes ?? []), ...(scans?.approved ?? []), ...(filled?.files ?? [])];
    const changed = own.some(({ id }) => written.has(id));
    const outcome: Outcome = !plan ? "skipped" : !match ? "created" : changed ? "updated" : "unchanged";
    report[outcome]++;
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

const linksIn = (level: Level, { document, photograph = {} }: Description) =>
  [...linksOf(level, document), ...linksOf("photograph", photograph)].map((link) => link.value);
