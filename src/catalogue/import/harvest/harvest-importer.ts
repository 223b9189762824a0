// Taking in a harvest's pages, as steps of one import.
import { type ReaderEntry, SourceStatistics, toSourceRecord } from "../../../formats/common/source.ts";
import type { ImportSource, SkippedRow, SourceRecord } from "../../../formats/import-source.ts";
import type { OaiRecord } from "../../../formats/oai/reply.ts";
import { oaiEntry, oaiKey } from "../../../formats/oai/source.ts";
import type { Change } from "../../../model/records/record.ts";
import { StaleRevision } from "../../../problems/refusal.ts";
import type { Catalogue } from "../../catalogue.ts";
import type { Batch } from "../../records/write/batch.ts";
import { acquireImportLock } from "../import-lock.ts";
import { AuthorityResolver } from "../match/authority-resolver.ts";
import { ContainerResolver } from "../match/container-resolver.ts";
import { MatchCandidates, type RecordMatch } from "../match/match-candidates.ts";
import type { ImportOptions } from "../options.ts";
import { SourceImporter } from "../pipeline.ts";
import { ScanAttacher } from "../plan/scan-attacher.ts";
import type { ImportReport } from "../report.ts";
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

const MAX_ATTEMPTS = 5;

export class HarvestImporter {
  readonly survey = new SourceStatistics();
  private rows = 0;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly writer: Batch,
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
    const releaseLock = await acquireImportLock(this.catalogue, this.writer);
    try {
      const containers = await ContainerResolver.load(this.catalogue.store.db, this.writer.id, this.options, undefined);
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
    for (let attempt = 1; ; attempt++) {
      const matches = await this.match(records, containers);
      const changes = [...matches].flatMap(
        ([record, match]): Change | [] =>
          (match && (record.deleted ? markDeletedAtSource : unmarkDeletedAtSource)(match.record)) ?? [],
      );
      try {
        await this.writer.writeStep(changes);
      } catch (error) {
        if (error instanceof StaleRevision && attempt < MAX_ATTEMPTS) continue;
        throw error;
      }
      const binned = changes.filter(({ removed }) => removed).length;
      this.report.harvest.deleted += binned;
      this.report.harvest.revived += changes.length - binned;
      this.report.updated += binned;
      this.report.skipped += records.filter((record) => record.deleted).length - binned;
      return matches;
    }
  }

  private toSourceRow(entry: ReaderEntry, collection: string): SourceRecord {
    const row = toSourceRecord({ ...entry, collection });
    return {
      ...row,
      toDocuments: (level) => {
        const description = row.toDocuments(level);
        this.survey.add(row, description);
        return description;
      },
    };
  }

  private async importRecords(
    records: readonly OaiRecord[],
    matches: Map<OaiRecord, RecordMatch | undefined>,
    places: ContainerResolver,
  ) {
    const { catalogue, writer, state, options, report } = this;
    const [{ db }, batch, first] = [catalogue.store, writer.id, this.rows + 1];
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
    const known = report.problems.length;
    const authorities = new AuthorityResolver(db, batch, places);
    const attaching = new ScanAttacher(catalogue, [source], undefined, batch, options);
    const run = {
      catalogue,
      db,
      writer,
      batch,
      containers: places,
      authorities,
      attacher: attaching,
      source,
      options,
      report,
    };
    await new SourceImporter({ ...run, sourceNumber: 0 }).importRows();
    for (const problem of report.problems.slice(known)) {
      const identifier = records[(problem.row ?? 0) - first]?.identifier;
      if (identifier && !problem.message.includes(identifier)) problem.message += ` (${identifier})`;
    }
  }
}
