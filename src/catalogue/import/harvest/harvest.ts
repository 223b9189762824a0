import type { ImportProblem } from "../../../formats/import-source.ts";
import type { OaiRecord } from "../../../formats/oai/reply.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { recordById } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { withExclusiveLock } from "../../exclusive-lock.ts";
import type { Progress } from "../../progress.ts";
import { type AuthorOptions, Batch } from "../../records/write/batch.ts";
import { ContainerResolver } from "../match/container-resolver.ts";
import { emptyImportReport } from "../report.ts";
import { HarvestImporter, type HarvestReport } from "./harvest-importer.ts";
import { DEFAULT_HARVEST_LIMITS, type HarvestLimits } from "./http.ts";
import { findMissingRecords } from "./missing-records.ts";
import { OaiClient } from "./oai-client.ts";
import { BrokenList, nextFromDatestamp, RecordPager } from "./record-pager.ts";
import { type HarvestState, harvestKey, loadHarvestState, saveHarvestState } from "./state.ts";
import { type HarvestTarget, parseHarvestTarget } from "./target.ts";

export type { HarvestReport } from "./harvest-importer.ts";
export { type ListedHarvest, listHarvests } from "./state.ts";

export interface HarvestOptions extends AuthorOptions {
  set?: string;
  /** Default: oai_dc. */
  metadataPrefix?: string;
  /** Where new records go. Default: as in the last run; at first, the repository's name and the set's. */
  collection?: string;
  /** The id or name of the institute. Default: as in the last run. */
  institute?: string;
  approve?: boolean;
  /** Ask for the whole list, and look into what it leaves out. */
  full?: boolean;
  /** An e-mail address at which the repository's keepers can reach you. */
  contact?: string;
  limits?: Partial<HarvestLimits>;
  onProgress?: Progress;
  /** Stops after the page in hand. The next run goes on from there. */
  signal?: AbortSignal;
}

class HarvestRunner {
  readonly report: HarvestReport = {
    ...emptyImportReport(),
    harvest: { from: null, resumed: false, complete: false, deleted: 0, revived: 0 },
  };
  private readonly limits: HarvestLimits;
  private readonly repository: OaiClient;
  private readonly writer: Batch;
  private readonly reportedMessages = new Set<string>();
  private readonly progress = { done: 0, total: 0 };

  constructor(
    private readonly catalogue: Catalogue,
    private readonly target: HarvestTarget,
    private readonly options: HarvestOptions,
  ) {
    const { author, contact, signal } = options;
    this.limits = { ...DEFAULT_HARVEST_LIMITS, ...options.limits };
    this.repository = new OaiClient(target.url, { limits: this.limits, contact, signal }, (cause, ms) =>
      this.reportProgress(`Waiting ${Math.ceil(ms / 1000)} s, as the repository ${cause}`),
    );
    const label = `Harvested ${target.url}${target.set ? `, set ${target.set}` : ""}`;
    this.writer = new Batch(catalogue, { kind: "import", label, author });
  }

  async run(): Promise<HarvestReport> {
    const { catalogue, writer, report, options } = this;
    const { state, institute } = await this.loadInitialState();
    const importer = new HarvestImporter(catalogue, writer, state, { approve: options.approve, institute }, report);
    try {
      await this.fetchPages(state, importer);
    } catch (error) {
      if (error instanceof BrokenList) state.unfinished = null;
      if (!options.signal?.aborted && !(error instanceof Refusal)) throw error;
      const cause = error instanceof Refusal ? error.message.replace(/\.$/, "") : "the harvest was stopped";
      state.error = cause;
      if (error instanceof BrokenList) this.addProblem("error", `${cause}. The next harvest begins this list again`);
      else this.addProblem("error", state.unfinished ? `${cause}. Harvest again to go on from here` : cause);
    }
    for (const message of importer.survey.warnings()) this.addProblem("warning", message);
    // An address that has never answered is not worth remembering.
    if (state.repositoryName) await saveHarvestState(catalogue, state);
    report.batch = await writer.finish();
    return report;
  }

  private async loadInitialState() {
    const { catalogue, target, options } = this;
    const { db } = catalogue.store;
    const last = await loadHarvestState(catalogue, target);
    const lastInstitute = last && (await recordById(db, last.institute));
    const institute = options.institute ?? (lastInstitute?.removed === false ? lastInstitute.id : undefined);
    const { instituteId } = await ContainerResolver.load(db, this.writer.id, { institute }, undefined);
    const earlier = last?.institute === instituteId ? last : undefined;
    const state: HarvestState = {
      ...target,
      repositoryName: earlier?.repositoryName ?? "",
      institute: instituteId,
      collection: options.collection ?? earlier?.collection ?? "",
      completeAsOf: earlier?.completeAsOf ?? null,
      unfinished: (!options.full && earlier?.unfinished) || null,
      lastRunAt: catalogue.now().toISOString(),
      error: null,
    };
    return { state, institute };
  }

  private async fetchPages(state: HarvestState, importer: HarvestImporter): Promise<void> {
    const { catalogue, target, repository, progress } = this;
    const { identify } = await repository.request({ verb: "Identify" });
    state.repositoryName = identify?.repositoryName || new URL(target.url).host;
    state.collection ||= target.set ? `${state.repositoryName}: ${target.set}` : state.repositoryName;
    const since = this.options.full ? null : state.completeAsOf;
    const fresh = { from: since && nextFromDatestamp(since, identify?.granularity), began: null, token: null };
    const warn = (message: string) => this.addProblem("warning", message);
    const listing = new RecordPager(repository, target, { ...(state.unfinished ?? fresh) }, this.limits, warn);
    const { position } = listing;
    Object.assign(this.report.harvest, { from: position.from, resumed: state.unfinished !== null });
    await saveHarvestState(catalogue, state);

    for await (const page of listing.pages()) {
      await importer.importPage(page.records);
      for (const { message } of page.notes) this.addProblem("warning", message);
      const { token } = position;
      state.unfinished = token === null ? null : { ...position, token };
      await saveHarvestState(catalogue, state);
      this.report.harvest.from = position.from;
      progress.done += page.records.length;
      progress.total = Math.max(progress.done, page.completeListSize ?? progress.total);
      this.reportProgress(state.repositoryName);
    }
    state.completeAsOf = position.began ?? state.completeAsOf;
    await saveHarvestState(catalogue, state);
    if (listing.isFullList) await this.importMissingRecords(listing.seen, importer);
    if (listing.isFullList && listing.seen.size === 0)
      this.addProblem("warning", target.set ? `has no records in a set "${target.set}"` : "has no records");
    if (position.from && identify?.deletedRecord !== "persistent")
      this.addProblem(
        "warning",
        "does not promise to announce deletions; harvest with --full now and then to find them",
      );
    this.report.harvest.complete = true;
  }

  private async importMissingRecords(listed: ReadonlySet<string>, importer: HarvestImporter): Promise<void> {
    const deletions: OaiRecord[] = [];
    for await (const found of findMissingRecords(this.catalogue.store.db, this.repository, this.target, listed)) {
      if (typeof found === "string")
        this.addProblem("warning", `no longer lists ${found}, but does not say that it is gone; kept`);
      else if (deletions.push(found) === 100) await importer.importPage(deletions.splice(0));
      this.reportProgress("Looking for deleted records");
    }
    await importer.importPage(deletions);
  }

  private reportProgress(stage: string): void {
    this.options.onProgress?.({ stage, ...this.progress });
  }

  private addProblem(severity: ImportProblem["severity"], message: string): void {
    if (!this.reportedMessages.has(message))
      this.report.problems.push({ severity, source: this.target.url, row: null, field: null, message });
    this.reportedMessages.add(message);
  }
}

/**
 * Brings in what an OAI-PMH repository has, or has changed since the last run, as one batch. A repository that
 * fails, and a stop, are errors in the report: what came before them is kept.
 */
export async function harvest(catalogue: Catalogue, address: string, options: HarvestOptions = {}) {
  const target = parseHarvestTarget(address, options);
  if (options.contact && !/^[!-~]+@[!-~]+$/.test(options.contact))
    throw new Refusal(`The contact "${options.contact}" is not an e-mail address.`);
  const refusal = `${target.url} is being harvested already.`;
  return withExclusiveLock(catalogue, harvestKey(target), refusal, () =>
    new HarvestRunner(catalogue, target, options).run(),
  );
}
