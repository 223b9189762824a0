import type { OaiRecord } from "../../../formats/oai/reply.ts";
import type { Problem } from "../../../problems/problem.ts";
import { problem, wordProblem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { recordById } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { withExclusiveLock } from "../../exclusive-lock.ts";
import type { Progress } from "../../progress.ts";
import { type AuthorOptions, Batch } from "../../records/write/batch.ts";
import { ContainerResolver } from "../match/container-resolver.ts";
import { addProblem, DistinctProblems, emptyImportReport, rowError, rowWarning } from "../report.ts";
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

const DELETIONS_PER_STEP = 100;

class HarvestRunner {
  readonly report: HarvestReport = {
    ...emptyImportReport(),
    harvest: { from: null, resumed: false, complete: false, deleted: 0, revived: 0 },
  };
  private readonly limits: HarvestLimits;
  private readonly repository: OaiClient;
  private readonly batch: Batch;
  private readonly warnings = new DistinctProblems();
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
    this.batch = new Batch(catalogue, { kind: "import", label, author });
  }

  async run(): Promise<HarvestReport> {
    const { catalogue, batch, report, options } = this;
    const { state, institute } = await this.loadInitialState();
    const importer = new HarvestImporter(catalogue, batch, state, { approve: options.approve, institute }, report);
    try {
      await this.fetchPages(state, importer);
    } catch (error) {
      if (error instanceof BrokenList) state.unfinished = null;
      if (!options.signal?.aborted && !(error instanceof Refusal)) throw error;
      const cause = error instanceof Refusal ? error.problem : problem("harvest-stopped");
      state.error = wordProblem(cause, "workbench");
      let failure = cause;
      if (error instanceof BrokenList) failure = problem("harvest-will-restart", { cause });
      else if (state.unfinished) failure = problem("harvest-can-resume", { cause });
      addProblem(report, this.target.url, rowError(failure));
    }
    for (const warning of importer.statistics.warnings()) this.warn(warning);
    // An address that has never answered is not worth remembering.
    if (state.repositoryName) await saveHarvestState(catalogue, state);
    report.batch = await batch.finish();
    return report;
  }

  private async loadInitialState() {
    const { catalogue, target, options } = this;
    const { db } = catalogue.store;
    const last = await loadHarvestState(catalogue, target);
    const lastInstitute = last && (await recordById(db, last.institute));
    const institute = options.institute ?? (lastInstitute?.removed === false ? lastInstitute.id : undefined);
    const { instituteId } = await ContainerResolver.load(db, this.batch.id, { institute }, undefined);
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
    const warn = (warning: Problem) => this.warn(warning);
    const pager = new RecordPager(repository, target, { ...(state.unfinished ?? fresh) }, this.limits, warn);
    const { position } = pager;
    Object.assign(this.report.harvest, { from: position.from, resumed: state.unfinished !== null });
    await saveHarvestState(catalogue, state);

    for await (const page of pager.pages()) {
      await importer.importPage(page.records);
      for (const note of page.notes) this.warn(note);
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
    if (pager.isFullList) await this.importMissingRecords(pager.seen, importer);
    if (pager.isFullList && pager.seen.size === 0)
      this.warn(target.set ? problem("repository-set-empty", { set: target.set }) : problem("repository-empty"));
    if (position.from && identify?.deletedRecord !== "persistent") this.warn(problem("repository-hides-deletions"));
    this.report.harvest.complete = true;
  }

  private async importMissingRecords(listed: ReadonlySet<string>, importer: HarvestImporter): Promise<void> {
    const deletions: OaiRecord[] = [];
    for await (const found of findMissingRecords(this.catalogue.store.db, this.repository, this.target, listed)) {
      if (typeof found === "string") this.warn(problem("repository-record-unlisted", { identifier: found }));
      else deletions.push(found);
      if (deletions.length === DELETIONS_PER_STEP) await importer.importPage(deletions.splice(0));
      this.reportProgress("Looking for deleted records");
    }
    await importer.importPage(deletions);
  }

  private reportProgress(stage: string): void {
    this.options.onProgress?.({ stage, ...this.progress });
  }

  /** Once, however many pages give cause for it. */
  private warn(warning: Problem): void {
    this.warnings.add(warning);
    for (const fresh of this.warnings.take()) addProblem(this.report, this.target.url, rowWarning(fresh));
  }
}

/**
 * Brings in what an OAI-PMH repository has, or has changed since the last run, as one batch. A repository that
 * fails, and a stop, are errors in the report: what came before them is kept.
 */
export async function harvest(catalogue: Catalogue, address: string, options: HarvestOptions = {}) {
  const target = parseHarvestTarget(address, options);
  if (options.contact && !/^[!-~]+@[!-~]+$/.test(options.contact))
    throw new Refusal(problem("harvest-contact-invalid", { contact: options.contact }));
  const refusal = problem("repository-being-harvested", { url: target.url });
  return withExclusiveLock(catalogue, harvestKey(target), refusal, () =>
    new HarvestRunner(catalogue, target, options).run(),
  );
}
