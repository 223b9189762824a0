// Taking in a harvest's pages, as steps of one import.
import { type Entry, incomingOf, Survey } from "../../formats/exchange/source.ts";
import type { Incoming, Skipped, Source } from "../../formats/incoming.ts";
import type { OaiRecord } from "../../formats/oai/reply.ts";
import { oaiEntry, oaiKey } from "../../formats/oai/source.ts";
import type { Change } from "../../model/records/record.ts";
import { StaleRevision } from "../../model/refusal.ts";
import type { Catalogue } from "../catalogue.ts";
import { Attaching } from "../import/attaching.ts";
import { Authorities } from "../import/authorities.ts";
import { type Match, Matches } from "../import/matches.ts";
import type { ImportOptions } from "../import/options.ts";
import { Places } from "../import/places.ts";
import type { ImportReport } from "../import/report.ts";
import { SourceRun } from "../import/source-run.ts";
import { takeTurn } from "../import/turn.ts";
import type { Batch } from "../write/batch.ts";
import { deleted, isFrom, revived } from "./provenance.ts";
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

const ATTEMPTS = 5;

export class Intake {
  readonly survey = new Survey();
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
  async take(page: readonly OaiRecord[]): Promise<void> {
    // Where a page names a record twice, the later one holds.
    const records = [...new Map(page.map((record) => [record.identifier || record, record])).values()];
    this.report.skipped += page.length - records.length;
    const endTurn = await takeTurn(this.catalogue, this.writer);
    try {
      const places = await Places.in(this.catalogue.store.db, this.writer.id, this.options, undefined);
      this.state.institute = places.instituteId;
      const matches = await this.followDeletions(records, places);
      await this.merge(
        records.filter((record) => !record.deleted),
        matches,
        places,
      );
    } finally {
      await endTurn();
    }
  }

  private keyOf({ identifier }: OaiRecord): string {
    return oaiKey({ identifier, baseUrl: this.state.url });
  }

  /** Carelessly set-up repositories share identifiers, so one from another source counts only in this collection. */
  private async match(records: readonly OaiRecord[], places: Places): Promise<Map<OaiRecord, Match | undefined>> {
    const names = records.map((record) => ({ key: this.keyOf(record) }));
    const matches = await Matches.of(this.catalogue.store.db, names);
    const home = await places.findCollection(this.state.collection);
    const matchOf = (record: OaiRecord) => {
      const candidates = matches.candidates({ key: this.keyOf(record) }, places.instituteId);
      const own = candidates.find((each) => isFrom(each.record, [this.state.url, record.baseUrl]));
      return own ?? candidates.find(({ collection }) => collection.id === home);
    };
    return new Map(records.map((record) => [record, matchOf(record)]));
  }

  private async followDeletions(records: readonly OaiRecord[], places: Places) {
    for (let attempt = 1; ; attempt++) {
      const matches = await this.match(records, places);
      const changes = [...matches].flatMap(
        ([record, match]): Change | [] => (match && (record.deleted ? deleted : revived)(match.record)) ?? [],
      );
      try {
        await this.writer.step(changes);
      } catch (error) {
        if (error instanceof StaleRevision && attempt < ATTEMPTS) continue;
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

  private incoming(entry: Entry, collection: string): Incoming {
    const row = incomingOf({ ...entry, collection });
    return {
      ...row,
      describe: (level) => {
        const description = row.describe(level);
        this.survey.see(row, description);
        return description;
      },
    };
  }

  private async merge(records: readonly OaiRecord[], matches: Map<OaiRecord, Match | undefined>, places: Places) {
    const { catalogue, writer, state, options, report } = this;
    const [{ db }, batch, first] = [catalogue.store, writer.id, this.rows + 1];
    const rows = records.map((record): Incoming | Skipped => {
      const entry = oaiEntry({ ...record, baseUrl: state.url }, ++this.rows);
      // A record that a person has moved is updated where it is.
      return "skipped" in entry ? entry : this.incoming(entry, matches.get(record)?.collection.id ?? state.collection);
    });
    const source: Source = {
      name: state.url,
      total: rows.length,
      problems: [],
      codes: [],
      namedFiles: [],
      covers: () => true,
      places: false,
      async *records() {
        yield* rows;
      },
    };
    const known = report.problems.length;
    const authorities = new Authorities(db, batch, places);
    const attaching = new Attaching(catalogue, [source], undefined, batch, options);
    const run = { catalogue, db, writer, batch, places, authorities, attaching, source, options, report };
    await new SourceRun({ ...run, sourceNumber: 0 }).go();
    for (const problem of report.problems.slice(known)) {
      const identifier = records[(problem.row ?? 0) - first]?.identifier;
      if (identifier && !problem.message.includes(identifier)) problem.message += ` (${identifier})`;
    }
  }
}
