// Works out what the rows of a step change, and writes nothing.
import type {
  FieldProblem,
  Hold,
  ImportProblem,
  MappedDocuments,
  RecordLevel,
  SourceRecord,
} from "../../../formats/import-source.ts";
import { linksOf } from "../../../model/elements/walk.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { childrenOfKind, recordById, recordsBy } from "../../../store/records.ts";
import { awaitAll } from "../../concurrency.ts";
import { loadAncestry } from "../../records/read/graph.ts";
import { checkAncestorNames, checkChange, checkMentions } from "../map/row-checks.ts";
import { MatchCandidates, type RecordMatch } from "../match/match-candidates.ts";
import { RowLocator, toContainer } from "../match/row-matcher.ts";
import { approveUnlessWithdrawn } from "../origin.ts";
import { isScanSource } from "../read/scan-source.ts";
import type { SourceContext } from "../source-context.ts";
import { type DeferredValues, extractDeferredLinks } from "../write/deferred-links.ts";
import { fillFromEmbeddedMetadata, remarksOnOverlong } from "./embedded-metadata.ts";
import { diffExportedRow, planExportedRow } from "./exported-row.ts";
import { HoldFinder, showsNothing } from "./holds.ts";
import { planRow, type RowPlan } from "./row-plan.ts";
import type { AttachResult } from "./scan-attacher.ts";
import { applyScanColumns } from "./scan-columns.ts";
import { UsualProcess } from "./usual-process.ts";
import { underEditedHolds, underHolds } from "./withdrawing.ts";

export interface PlannedRow {
  row: SourceRecord;
  match: RecordMatch | undefined;
  /** Absent for a row that is skipped. */
  plan?: RowPlan;
  /** What keeps the row from being approved. */
  holds?: Hold[];
  /** True for an item that would have no public value and no picture. */
  isEmpty?: boolean;
  /** What an item's row says of its scans. */
  scan?: MappedDocuments["scan"];
  /** What waits for other rows. */
  deferred?: DeferredValues;
  scans?: AttachResult;
  /** What its scans change: themselves, and the item that they describe. */
  filled?: Awaited<ReturnType<typeof fillFromEmbeddedMetadata>>;
  problems: Omit<ImportProblem, "source" | "row">[];
}

const OF_OTHER_INSTITUTE =
  "its record belongs to another institute of this catalogue; not imported. " +
  "Import the file for that institute to change the record, or empty its record id to make a copy";

const toWarnings = (remarks: FieldProblem[]) => remarks.map((remark) => ({ severity: "warning" as const, ...remark }));

const linksIn = (level: RecordLevel, { document, photograph = {}, scan }: MappedDocuments) =>
  [
    ...linksOf(level, document),
    ...linksOf("photograph", photograph),
    ...(scan ? linksOf("digital-file", scan) : []),
  ].map((link) => link.value);

export class ImportPlanner {
  readonly locator: RowLocator;
  /** The records that rows of this source have stood for, so that no two rows are merged into one. */
  private readonly rowByRecordId = new Map<string, number>();
  /** The collections that rows have gone into. */
  readonly collections = new Set<string>();

  private readonly holdFinder: HoldFinder;

  /** From the first row that describes the institute. */
  institute: MappedDocuments["institute"];
  private readonly usualProcess: UsualProcess;

  constructor(private readonly run: SourceContext) {
    this.usualProcess = new UsualProcess(run);
    this.holdFinder = new HoldFinder(run.catalogue.today(), run.options.mapping);
    this.locator = new RowLocator(run.source, run.containers, run.options);
  }

  async plan(rows: SourceRecord[]): Promise<PlannedRow[]> {
    const matches = await MatchCandidates.load(
      this.run.db,
      rows.flatMap((row) => (row.parent ? [row, row.parent] : [row])),
    );
    const described = await this.readAhead(rows);
    const planned: PlannedRow[] = [];
    for (const row of rows) {
      if (matches.isOfOtherInstitute(row.exported?.id, this.run.containers.instituteId)) {
        planned.push({ row, match: undefined, problems: toWarnings([{ field: null, message: OF_OTHER_INSTITUTE }]) });
        this.locator.containersByKey.set(row.key, undefined);
        continue;
      }
      const found = await this.locator.match(row, matches);
      const isMatchedByOtherRow = found && (this.rowByRecordId.get(found.record.id) ?? row.row) !== row.row;
      const each: PlannedRow = { row, match: isMatchedByOtherRow ? undefined : found, problems: [] };
      if (each.match) this.rowByRecordId.set(each.match.record.id, row.row);
      try {
        if (isMatchedByOtherRow && found.record.id === row.exported?.id)
          throw new Refusal(
            `row ${this.rowByRecordId.get(found.record.id)} has the same record id; empty it to make a new record`,
          );
        if (each.match?.inBin) {
          const explanation = each.match.merged
            ? "was merged into another item; left as it is"
            : "is in the bin; left there";
          each.problems = toWarnings([{ field: null, message: `"${labelOf(each.match.record)}" ${explanation}` }]);
        } else await this.planSingleRow(each, matches, described.get(row));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        each.problems.push({ severity: "error", field: null, message: `${error.message}; not imported` });
      }
      if (!each.plan) this.locator.containersByKey.set(row.key, undefined);
      planned.push(each);
    }
    return planned;
  }

  /** Takes in the rows' scans, and gives one change for each record. */
  async collectChanges(planned: PlannedRow[]): Promise<Change[]> {
    const { attacher, authorities, source, deferredLinks } = this.run;
    if (attacher.hasScans) await awaitAll(planned.map((each) => this.attachScans(each, planned)));
    if (source.scanSlots?.length) for (const each of planned) applyScanColumns(each, this.run);
    if (attacher.hasScans) for (const each of planned) await this.fillItemFromScans(each, planned);
    for (const warning of authorities.takeAmbiguityWarnings()) this.locator.notices.add(warning);
    const changes = planned.flatMap((each) => [
      ...this.ancestorsToApprove(each),
      ...(each.filled && each.filled.item !== each.plan?.record ? [each.filled.item] : []),
      ...(each.plan?.changes ?? []),
      ...(each.scans?.approved ?? []),
      ...(each.filled?.files ?? []),
    ]);
    // An ancestor that has a row in this step comes with that row's changes, which are the fuller.
    const changeById = new Map<string, Change>();
    for (const change of changes) if (!changeById.has(change.id)) changeById.set(change.id, change);
    if (deferredLinks) for (const each of planned) deferredLinks.registerRow(each, this.run, changeById);
    return [...changeById.values()];
  }

  /** Learns the names of all the rows first, so that a name without dates is weighed against later namesakes too. */
  private async readAhead(rows: SourceRecord[]): Promise<Map<SourceRecord, MappedDocuments>> {
    const described = new Map<SourceRecord, MappedDocuments>();
    const links = new Set<string>();
    for (const row of rows) {
      try {
        if (row.exported) continue;
        const description = row.toDocuments(row.level);
        for (const link of this.newLinksIn(row.level, description)) links.add(link);
        described.set(row, description);
      } catch (error) {
        // The row is described again in its turn, and refused there.
        if (!(error instanceof Refusal)) throw error;
      }
    }
    await this.run.authorities.preload(links);
    return described;
  }

  /** Refuses a name or term that could not be stored. */
  private newLinksIn(level: RecordLevel, description: MappedDocuments): string[] {
    const links = linksIn(level, description).filter((link) => !this.run.authorities.isLoaded(link));
    checkMentions(links);
    return links;
  }

  private async planSingleRow(
    each: PlannedRow,
    matches: MatchCandidates,
    readAhead: MappedDocuments | undefined,
  ): Promise<void> {
    const { row, match } = each;
    const { catalogue, source, containers, authorities, options } = this.run;
    const level = match?.record.kind ?? row.level;
    const exported = match?.record.id === row.exported?.id ? row.exported : undefined;
    const edits = exported && (await diffExportedRow(catalogue, exported, options.overwrite));
    const learnt = level === row.level ? readAhead : undefined;
    const description: MappedDocuments = exported ? { document: {}, remarks: [] } : (learnt ?? row.toDocuments(level));
    if (source.deferredLinkSlots?.length && !exported)
      each.deferred = extractDeferredLinks(description, source.deferredLinkSlots);
    if (source.scanSlots?.length && level === "item")
      each.scan = exported ? edits?.after.scan : (description.scan ?? {});
    if (!learnt)
      await authorities.preload(this.newLinksIn(level, each.scan ? { ...description, scan: each.scan } : description));
    checkAncestorNames(row);

    const namesParent = exported ? edits?.moved : source.hasHierarchy && (row.parent || row.groupings?.length);
    const needsParent = level !== "collection" && (!match || namesParent);
    const container = needsParent
      ? await this.locator.resolveParent(row, level, matches, description.remarks)
      : undefined;
    if (match && container && (await this.wouldCreateCycle(match, container.id)))
      throw new Refusal("it would come to stand under itself");
    const parent = container?.id ?? (match ? undefined : containers.ensureInstitute());
    const holds = this.holdFinder.holdsOf(row, description);
    each.holds = holds;
    each.isEmpty = options.approve && level === "item" && this.isEmpty(each, edits?.after ?? description);
    if (holds.length > 0 || each.isEmpty) each.row = { ...row, publishable: false };
    const approve = (options.approve ?? false) && each.row.publishable !== false;
    const plan =
      match && exported
        ? underEditedHolds(
            await planExportedRow(match, edits, { parent, approve }, this.run),
            holds,
            exported.editedColumns,
          )
        : underHolds(planRow(each.row, description, { match, parent }, this.run), holds, options.overwrite ?? false);
    for (const change of plan.changes) checkChange(change);

    const { id } = plan.record;
    const collection = container?.collection ?? (match ? toContainer(match).collection : id);
    if (level === "collection" || level === "grouping") await containers.registerCollection(plan.record);
    if (level !== "item" || (source.hasHierarchy && !row.childless))
      this.locator.containersByKey.set(row.key, { id, kind: level, collection });
    this.collections.add(collection);
    await this.usualProcess.giveTo(plan.photograph ?? plan.record, collection);
    this.institute ??= description.institute;
    each.plan = plan;
    each.problems = toWarnings([...description.remarks, ...plan.remarks]);
  }

  private isEmpty({ row, match }: PlannedRow, description: MappedDocuments): boolean {
    const { attacher, sourceNumber } = this.run;
    // The rows that stand under it may bring its pictures.
    if (row.childless === false || !showsNothing(description, match)) return false;
    return attacher.filesFor(row, sourceNumber).files.length === 0;
  }

  private async wouldCreateCycle({ record }: RecordMatch, parent: string): Promise<boolean> {
    if (record.kind !== "grouping" || record.parent === parent) return false;
    return (await loadAncestry(this.run.db, await recordsBy(this.run.db, "id", [parent]))).has(record.id);
  }

  private async attachScans(each: PlannedRow, step: PlannedRow[]): Promise<void> {
    const { attacher, sourceNumber } = this.run;
    if (each.plan?.record.kind === "digital-file" && each.row.files.length > 0) {
      const photograph = await this.firstPhotograph(each.plan.record.parent ?? "", step);
      each.scans = await attacher.attachToDigitalFile(each.row, sourceNumber, each.plan, photograph);
    }
    if (each.plan?.record.kind !== "item") return;
    each.scans = await attacher.attachToItem(each.row, sourceNumber, each.plan, each.match?.children ?? []);
    if (isScanSource(this.run.source) && !each.match && each.scans.added.length === 0) each.plan = undefined;
  }

  private async firstPhotograph(item: string, step: PlannedRow[]): Promise<Change | undefined> {
    const all = [
      ...(await childrenOfKind(this.run.db, item, "photograph")),
      ...step.flatMap(({ plan }) => plan?.changes ?? []),
    ];
    return all.find(({ kind, parent, removed }) => kind === "photograph" && parent === item && !removed);
  }

  private async fillItemFromScans(each: PlannedRow, step: PlannedRow[]): Promise<void> {
    const { db, authorities, containers, options } = this.run;
    const { plan, scans, match } = each;
    if (plan?.record.kind !== "item" || !scans?.added.length) return;
    const pending = [...containers.pending, ...step.flatMap((other) => other.plan?.record ?? [])];
    const relatedRecords: Change[] = [...plan.changes, ...(match?.children ?? [])];
    for (let id = plan.record.parent; id !== null; ) {
      const ancestor = pending.find((record) => record.id === id) ?? (await recordById(db, id));
      if (ancestor) relatedRecords.push(ancestor);
      id = ancestor?.parent ?? null;
    }
    const mayPublish = options.approve ?? false;
    each.problems.push(...toWarnings(scans.added.flatMap(remarksOnOverlong)));
    each.filled = await fillFromEmbeddedMetadata(plan.record, scans.added, {
      db,
      authorities,
      relatedRecords,
      mayPublish,
    });
  }

  /** Approving on a second import reaches the ancestors that the first one made for the row. */
  private ancestorsToApprove({ match, plan }: PlannedRow): Change[] {
    if (!match || match.record.approved || !plan?.record.approved) return [];
    return match.ancestors
      .filter(
        (ancestor) => ancestor.origin?.batch === match.record.origin?.batch && !this.rowByRecordId.has(ancestor.id),
      )
      .flatMap((ancestor) => approveUnlessWithdrawn(ancestor, false) ?? []);
  }
}
