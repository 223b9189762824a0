// Works out what the rows of a step change, and writes nothing.
import type { Description, Hold, Incoming, Level, Problem, Remark } from "../../formats/incoming.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import { childrenOfKind, recordById, recordsBy } from "../../store/records.ts";
import { loadLineage } from "../read/graph.ts";
import { allEnded } from "../turns.ts";
import type { Attached } from "./attaching.ts";
import { compare, planEdits } from "./edited-row.ts";
import { fillFromScans, remarksOnOverlong } from "./embedded.ts";
import { HoldFinder, showsNothing } from "./holds.ts";
import { type Match, Matches } from "./matches.ts";
import { approvedOnce } from "./origin.ts";
import { Placing, placeOf } from "./placing.ts";
import { checkAncestorNames, checkChange, checkMentions } from "./row-checks.ts";
import { planRow, type RowPlan } from "./row-plan.ts";
import type { Run } from "./run.ts";
import { describeScans } from "./scan-columns.ts";
import { isOfScans } from "./scan-source.ts";
import { type Withheld, withhold } from "./ties.ts";
import { UsualProcess } from "./usual-process.ts";
import { underEditedHolds, underHolds } from "./withdrawing.ts";

export interface Planned {
  row: Incoming;
  match: Match | undefined;
  /** Absent for a row that is skipped. */
  plan?: RowPlan;
  /** What keeps the row from being approved. */
  holds?: Hold[];
  /** True for an item that would have no public value and no picture. */
  isEmpty?: boolean;
  /** What an item's row says of its scans. */
  scan?: Description["scan"];
  /** What waits for other rows. */
  withheld?: Withheld;
  scans?: Attached;
  /** What its scans change: themselves, and the item that they describe. */
  filled?: Awaited<ReturnType<typeof fillFromScans>>;
  problems: Omit<Problem, "source" | "row">[];
}

const OF_OTHER_INSTITUTE =
  "its record belongs to another institute of this catalogue; not imported. " +
  "Import the file for that institute to change the record, or empty its record id to make a copy";

const warnings = (remarks: Remark[]) => remarks.map((remark) => ({ severity: "warning" as const, ...remark }));

const linksIn = (level: Level, { document, photograph = {}, scan }: Description) =>
  [
    ...linksOf(level, document),
    ...linksOf("photograph", photograph),
    ...(scan ? linksOf("digital-file", scan) : []),
  ].map((link) => link.value);

export class Planner {
  readonly placing: Placing;
  /** The records that rows of this source have stood for, so that no two rows are merged into one. */
  private readonly rowOf = new Map<string, number>();
  /** The collections that rows have gone into. */
  readonly collections = new Set<string>();

  private readonly holdFinder: HoldFinder;

  /** From the first row that describes the institute. */
  institute: Description["institute"];
  private readonly usualProcess: UsualProcess;

  constructor(private readonly run: Run) {
    this.usualProcess = new UsualProcess(run);
    this.holdFinder = new HoldFinder(run.catalogue.today(), run.options.mapping);
    this.placing = new Placing(run.source, run.places, run.options);
  }

  async plan(rows: Incoming[]): Promise<Planned[]> {
    const matches = await Matches.of(
      this.run.db,
      rows.flatMap((row) => (row.parent ? [row, row.parent] : [row])),
    );
    const described = await this.readAhead(rows);
    const planned: Planned[] = [];
    for (const row of rows) {
      if (matches.isOfOtherInstitute(row.exported?.id, this.run.places.instituteId)) {
        planned.push({ row, match: undefined, problems: warnings([{ field: null, message: OF_OTHER_INSTITUTE }]) });
        this.placing.placed.set(row.key, undefined);
        continue;
      }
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
        } else await this.planOne(each, matches, described.get(row));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        each.problems.push({ severity: "error", field: null, message: `${error.message}; not imported` });
      }
      if (!each.plan) this.placing.placed.set(row.key, undefined);
      planned.push(each);
    }
    return planned;
  }

  /** Takes in the rows' scans, and gives one change for each record. */
  async changesOf(planned: Planned[]): Promise<Change[]> {
    const { attaching, authorities, source, ties } = this.run;
    if (attaching.hasScans) await allEnded(planned.map((each) => this.attach(each, planned)));
    if (source.scanSlots?.length) for (const each of planned) describeScans(each, this.run);
    if (attaching.hasScans) for (const each of planned) await this.fill(each, planned);
    for (const doubt of authorities.doubts()) this.placing.notices.add(doubt);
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
    if (ties) for (const each of planned) ties.note(each, this.run, once);
    return [...once.values()];
  }

  /** Learns the names of all the rows first, so that a name without dates is weighed against later namesakes too. */
  private async readAhead(rows: Incoming[]): Promise<Map<Incoming, Description>> {
    const described = new Map<Incoming, Description>();
    const links = new Set<string>();
    for (const row of rows) {
      try {
        if (row.exported) continue;
        const description = row.describe(row.level);
        for (const link of this.newLinksIn(row.level, description)) links.add(link);
        described.set(row, description);
      } catch (error) {
        // The row is described again in its turn, and refused there.
        if (!(error instanceof Refusal)) throw error;
      }
    }
    await this.run.authorities.learn(links);
    return described;
  }

  /** Refuses a name or term that could not be stored. */
  private newLinksIn(level: Level, description: Description): string[] {
    const links = linksIn(level, description).filter((link) => !this.run.authorities.knows(link));
    checkMentions(links);
    return links;
  }

  private async planOne(each: Planned, matches: Matches, readAhead: Description | undefined): Promise<void> {
    const { row, match } = each;
    const { catalogue, source, places, authorities, options } = this.run;
    const level = match?.record.kind ?? row.level;
    const exported = match?.record.id === row.exported?.id ? row.exported : undefined;
    const edits = exported && (await compare(catalogue, exported, options.overwrite));
    const learnt = level === row.level ? readAhead : undefined;
    const description: Description = exported ? { document: {}, remarks: [] } : (learnt ?? row.describe(level));
    if (source.tieSlots?.length && !exported) each.withheld = withhold(description, source.tieSlots);
    if (source.scanSlots?.length && level === "item")
      each.scan = exported ? edits?.after.scan : (description.scan ?? {});
    if (!learnt)
      await authorities.learn(this.newLinksIn(level, each.scan ? { ...description, scan: each.scan } : description));
    checkAncestorNames(row);

    const namesPlace = exported ? edits?.moved : source.places && (row.parent || row.groupings?.length);
    const saysWhere = level !== "collection" && (!match || namesPlace);
    const place = saysWhere ? await this.placing.parentOf(row, level, matches, description.remarks) : undefined;
    if (match && place && (await this.wouldHoldItself(match, place.id)))
      throw new Refusal("it would come to stand under itself");
    const parent = place?.id ?? (match ? undefined : places.institute());
    const holds = this.holdFinder.holdsOf(row, description);
    each.holds = holds;
    each.isEmpty = options.approve && level === "item" && this.isEmpty(each, edits?.after ?? description);
    if (holds.length > 0 || each.isEmpty) each.row = { ...row, publishable: false };
    const approve = (options.approve ?? false) && each.row.publishable !== false;
    const plan =
      match && exported
        ? underEditedHolds(await planEdits(match, edits, { parent, approve }, this.run), holds, exported.editedColumns)
        : underHolds(planRow(each.row, description, { match, parent }, this.run), holds, options.overwrite ?? false);
    for (const change of plan.changes) checkChange(change);

    const { id } = plan.record;
    const collection = place?.collection ?? (match ? placeOf(match).collection : id);
    if (level === "collection" || level === "grouping") await places.note(plan.record);
    if (level !== "item" || (source.places && !row.childless))
      this.placing.placed.set(row.key, { id, kind: level, collection });
    this.collections.add(collection);
    await this.usualProcess.giveTo(plan.photograph ?? plan.record, collection);
    this.institute ??= description.institute;
    each.plan = plan;
    each.problems = warnings([...description.remarks, ...plan.remarks]);
  }

  private isEmpty({ row, match }: Planned, description: Description): boolean {
    const { attaching, sourceNumber } = this.run;
    // The rows that stand under it may bring its pictures.
    if (row.childless === false || !showsNothing(description, match)) return false;
    return attaching.filesFor(row, sourceNumber).files.length === 0;
  }

  private async wouldHoldItself({ record }: Match, parent: string): Promise<boolean> {
    if (record.kind !== "grouping" || record.parent === parent) return false;
    return (await loadLineage(this.run.db, await recordsBy(this.run.db, "id", [parent]))).has(record.id);
  }

  private async attach(each: Planned, step: Planned[]): Promise<void> {
    const { attaching, sourceNumber } = this.run;
    if (each.plan?.record.kind === "digital-file" && each.row.files.length > 0) {
      const photograph = await this.firstPhotograph(each.plan.record.parent ?? "", step);
      each.scans = await attaching.attachTo(each.row, sourceNumber, each.plan, photograph);
    }
    if (each.plan?.record.kind !== "item") return;
    each.scans = await attaching.attach(each.row, sourceNumber, each.plan, each.match?.children ?? []);
    if (isOfScans(this.run.source) && !each.match && each.scans.added.length === 0) each.plan = undefined;
  }

  private async firstPhotograph(item: string, step: Planned[]): Promise<Change | undefined> {
    const all = [
      ...(await childrenOfKind(this.run.db, item, "photograph")),
      ...step.flatMap(({ plan }) => plan?.changes ?? []),
    ];
    return all.find(({ kind, parent, removed }) => kind === "photograph" && parent === item && !removed);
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
    each.problems.push(...warnings(scans.added.flatMap(remarksOnOverlong)));
    each.filled = await fillFromScans(plan.record, scans.added, { db, authorities, around, mayPublish });
  }

  /** Approving on a second import reaches the ancestors that the first one made for the row. */
  private ancestorsToApprove({ match, plan }: Planned): Change[] {
    if (!match || match.record.approved || !plan?.record.approved) return [];
    return match.ancestors
      .filter((ancestor) => ancestor.origin?.batch === match.record.origin?.batch && !this.rowOf.has(ancestor.id))
      .flatMap((ancestor) => approvedOnce(ancestor, false) ?? []);
  }
}
