// Taking in a harvest's pages, as steps of one import.

import { type ReaderEntry, toSourceRecord } from "../../../formats/common/source.ts";
import { SourceStatistics } from "../../../formats/common/source-statistics.ts";
import type { ImportSource, SkippedRow, SourceRecord } from "../../../formats/import-source.ts";
import type { OaiRecord } from "../../../formats/oai/reply.ts";
import { oaiEntry, oaiKey } from "../../../formats/oai/source.ts";
import type { Change } from "../../../model/records/record.ts";
import { problem } from "../../../problems/problem.ts";
import type { Catalogue } from "../../catalogue.ts";
import type { Batch } from "../../records/write/batch.ts";
import { retryOnStaleRevision } from "../../records/write/retry.ts";
import { acquireImportLock } from "../import-lock.ts";
import { ContainerResolver } from "../match/container-resolver.ts";
import { MatchCandidates, type RecordMatch } from "../match/match-candidates.ts";
import type { ImportOptions } from "../options.ts";
import { ImportPipeline } from "../pipeline.ts";
import type { ImportReport } from "../report.ts";
import { StepWriter } from "../write/step-writer.ts";
import { isFromRepository, markDeletedAtSource, unmarkDeletedAtSource } from "./provenance.ts";
import type { HarvestState } from "./state.ts";

export interface HarvestReport extends ImportReport {
  harvest: {
    /** The datestamp from which changes were asked for; null for the whole list. */
    from: string | null;
    resumed: boolean;
    /** Whether the list was read to its end. */
    complete: boolean;
    /** Records that went into the bin, and that came out of it. Both count as updated. */
    deleted: number;
    revived: number;
  };
}

export class HarvestImporter {
  readonly statistics = new SourceStatistics();
  private rows = 0;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly batch: Batch,
    /** Its `institute` is brought up to date here, as the first page may be what makes one. */
    private readonly state: HarvestState,
    private readonly options: Pick<ImportOptions, "approve" | "institute">,
    private readonly report: HarvestReport,
  ) {}

  /** Other imports have their turn between pages, so nothing that was looked up is kept from one to the next. */
  async importPage(page: readonly OaiRecord[]): Promise<void> {
    // Where a page names a record twice, the later one holds.
    const records = [...new Map(page.map((record) => [record.identifier || record, record])).values()];
    this.report.skipped += page.length - records.length;
    const releaseLock = await acquireImportLock(this.catalogue, this.batch);
    try {
      const containers = await ContainerResolver.load(this.catalogue.store.db, this.batch.id, this.options, undefined);
      this.state.institute = containers.instituteId;
      const matches = await this.applyDeletions(records, containers);
      await this.importRecords(
        records.filter((record) => !record.deleted),
        matches,
        containers,
      );
    } finally {
      await releaseLock();
    }
  }

  private originKeyOf({ identifier }: OaiRecord): string {
    return oaiKey({ identifier, baseUrl: this.state.url });
  }

  /** Carelessly set-up repositories share identifiers, so one from another source counts only in this collection. */
  private async match(
    records: readonly OaiRecord[],
    containers: ContainerResolver,
  ): Promise<Map<OaiRecord, RecordMatch | undefined>> {
    const names = records.map((record) => ({ key: this.originKeyOf(record) }));
    const matches = await MatchCandidates.load(this.catalogue.store.db, names);
    const targetCollection = await containers.findCollection(this.state.collection);
    const matchOf = (record: OaiRecord) => {
      const candidates = matches.candidates({ key: this.originKeyOf(record) }, containers.instituteId);
      const own = candidates.find((each) => isFromRepository(each.record, [this.state.url, record.baseUrl]));
      return own ?? candidates.find(({ collection }) => collection.id === targetCollection);
    };
    return new Map(records.map((record) => [record, matchOf(record)]));
  }

  private async applyDeletions(records: readonly OaiRecord[], containers: ContainerResolver) {
    const { matches, changes } = await retryOnStaleRevision(async () => {
      const matches = await this.match(records, containers);
      const changes = [...matches].flatMap(([record, match]): Change | [] => {
        if (!match) return [];
        return (record.deleted ? markDeletedAtSource(match.record) : unmarkDeletedAtSource(match.record)) ?? [];
      });
      await this.batch.writeStep(changes);
      return { matches, changes };
    });
    const binned = changes.filter(({ removed }) => removed).length;
    this.report.harvest.deleted += binned;
    this.report.harvest.revived += changes.length - binned;
    this.report.updated += binned;
    this.report.skipped += records.filter((record) => record.deleted).length - binned;
    return matches;
  }

  private toSourceRow(entry: ReaderEntry, collection: string): SourceRecord {
    return this.statistics.counting(toSourceRecord({ ...entry, collection }));
  }

  private async importRecords(
    records: readonly OaiRecord[],
    matches: Map<OaiRecord, RecordMatch | undefined>,
    containers: ContainerResolver,
  ) {
    const { catalogue, batch, state, options, report } = this;
    const firstRow = this.rows + 1;
    const rows = records.map((record): SourceRecord | SkippedRow => {
      const entry = oaiEntry({ ...record, baseUrl: state.url }, ++this.rows);
      // A record that a person has moved is updated where it is.
      return "skipped" in entry
        ? entry
        : this.toSourceRow(entry, matches.get(record)?.collection.id ?? state.collection);
    });
    const source: ImportSource = {
      name: state.url,
      total: rows.length,
      problems: [],
      codes: [],
      namedFiles: [],
      coversSlot: () => true,
      hasHierarchy: false,
      async *records() {
        yield* rows;
      },
    };
    const earlierProblems = report.problems.length;
    const input = { sources: [source], scans: undefined };
    await new ImportPipeline(catalogue, input, containers, new StepWriter(batch), options).run(report);

    // A row number is no help in finding a harvested record, so each problem names its identifier.
    for (const found of report.problems.slice(earlierProblems)) {
      const identifier = records[(found.row ?? 0) - firstRow]?.identifier;
      const cause = { code: found.code, params: found.params, message: found.message };
      if (!identifier || Object.values(cause.params).includes(identifier)) continue;
      Object.assign(found, problem("harvested-record-problem", { cause, identifier }));
    }
  }
}
