import type { Problem } from "../../formats/incoming.ts";
import type { OaiRecord } from "../../formats/oai/reply.ts";
import { Refusal } from "../../model/refusal.ts";
import { recordById } from "../../store/records.ts";
import { alone } from "../alone.ts";
import type { Catalogue } from "../catalogue.ts";
import { Places } from "../import/places.ts";
import { emptyReport } from "../import/report.ts";
import type { Progress } from "../progress.ts";
import { type Authored, Batch } from "../write/batch.ts";
import { type Target, targetOf } from "./address.ts";
import { LIMITS, type Limits } from "./fetching.ts";
import { type HarvestReport, Intake } from "./intake.ts";
import { BrokenList, fromAfter, Listing } from "./listing.ts";
import { Repository } from "./repository.ts";
import { type HarvestState, nameOf, saveState, stateOf } from "./state.ts";
import { vanished } from "./vanished.ts";

export type { HarvestReport } from "./intake.ts";
export { type ListedHarvest, listHarvests } from "./state.ts";

export interface HarvestOptions extends Authored {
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
  limits?: Partial<Limits>;
  onProgress?: Progress;
  /** Stops after the page in hand. The next run goes on from there. */
  signal?: AbortSignal;
}

class Harvest {
  readonly report: HarvestReport = {
    ...emptyReport(),
    harvest: { from: null, resumed: false, complete: false, deleted: 0, revived: 0 },
  };
  private readonly limits: Limits;
  private readonly repository: Repository;
  private readonly writer: Batch;
  private readonly noted = new Set<string>();
  private readonly progress = { done: 0, total: 0 };

  constructor(
    private readonly catalogue: Catalogue,
    private readonly target: Target,
    private readonly options: HarvestOptions,
  ) {
    const { author, contact, signal } = options;
    this.limits = { ...LIMITS, ...options.limits };
    this.repository = new Repository(target.url, { limits: this.limits, contact, signal }, (cause, ms) =>
      this.tell(`Waiting ${Math.ceil(ms / 1000)} s, as the repository ${cause}`),
    );
    const label = `Harvested ${target.url}${target.set ? `, set ${target.set}` : ""}`;
    this.writer = new Batch(catalogue, { kind: "import", label, author });
  }

  async go(): Promise<HarvestReport> {
    const { catalogue, writer, report, options } = this;
    const { state, institute } = await this.startingState();
    const intake = new Intake(catalogue, writer, state, { approve: options.approve, institute }, report);
    try {
      await this.read(state, intake);
    } catch (error) {
      if (error instanceof BrokenList) state.unfinished = null;
      if (!options.signal?.aborted && !(error instanceof Refusal)) throw error;
      const cause = error instanceof Refusal ? error.message.replace(/\.$/, "") : "the harvest was stopped";
      state.error = cause;
      if (error instanceof BrokenList) this.note("error", `${cause}. The next harvest begins this list again`);
      else this.note("error", state.unfinished ? `${cause}. Harvest again to go on from here` : cause);
    }
    for (const message of intake.survey.warnings()) this.note("warning", message);
    // An address that has never answered is not worth remembering.
    if (state.repositoryName) await saveState(catalogue, state);
    report.batch = await writer.finish();
    return report;
  }

  private async startingState() {
    const { catalogue, target, options } = this;
    const { db } = catalogue.store;
    const last = await stateOf(catalogue, target);
    const held = last && (await recordById(db, last.institute));
    const institute = options.institute ?? (held?.removed === false ? held.id : undefined);
    const { instituteId } = await Places.in(db, this.writer.id, { institute }, undefined);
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

  private async read(state: HarvestState, intake: Intake): Promise<void> {
    const { catalogue, target, repository, progress } = this;
    const { identify } = await repository.ask({ verb: "Identify" });
    state.repositoryName = identify?.repositoryName || new URL(target.url).host;
    state.collection ||= target.set ? `${state.repositoryName}: ${target.set}` : state.repositoryName;
    const since = this.options.full ? null : state.completeAsOf;
    const fresh = { from: since && fromAfter(since, identify?.granularity), began: null, token: null };
    const warn = (message: string) => this.note("warning", message);
    const listing = new Listing(repository, target, { ...(state.unfinished ?? fresh) }, this.limits, warn);
    const { position } = listing;
    Object.assign(this.report.harvest, { from: position.from, resumed: state.unfinished !== null });
    await saveState(catalogue, state);

    for await (const page of listing.pages()) {
      await intake.take(page.records);
      for (const message of page.notes) this.note("warning", message);
      const { token } = position;
      state.unfinished = token === null ? null : { ...position, token };
      await saveState(catalogue, state);
      this.report.harvest.from = position.from;
      progress.done += page.records.length;
      progress.total = Math.max(progress.done, page.completeListSize ?? progress.total);
      this.tell(state.repositoryName);
    }
    state.completeAsOf = position.began ?? state.completeAsOf;
    await saveState(catalogue, state);
    if (listing.isWhole) await this.followVanished(listing.seen, intake);
    if (listing.isWhole && listing.seen.size === 0)
      this.note("warning", target.set ? `has no records in a set "${target.set}"` : "has no records");
    if (position.from && identify?.deletedRecord !== "persistent")
      this.note("warning", "does not promise to announce deletions; harvest with --full now and then to find them");
    this.report.harvest.complete = true;
  }

  private async followVanished(listed: ReadonlySet<string>, intake: Intake): Promise<void> {
    const gone: OaiRecord[] = [];
    for await (const found of vanished(this.catalogue.store.db, this.repository, this.target, listed)) {
      if (typeof found === "string")
        this.note("warning", `no longer lists ${found}, but does not say that it is gone; kept`);
      else if (gone.push(found) === 100) await intake.take(gone.splice(0));
      this.tell("Looking for deleted records");
    }
    await intake.take(gone);
  }

  private tell(stage: string): void {
    this.options.onProgress?.({ stage, ...this.progress });
  }

  private note(severity: Problem["severity"], message: string): void {
    if (!this.noted.has(message))
      this.report.problems.push({ severity, source: this.target.url, row: null, field: null, message });
    this.noted.add(message);
  }
}

/**
 * Brings in what an OAI-PMH repository has, or has changed since the last run, as one batch. A repository that
 * fails, and a stop, are errors in the report: what came before them is kept.
 */
export async function harvest(catalogue: Catalogue, address: string, options: HarvestOptions = {}) {
  const target = targetOf(address, options);
  if (options.contact && !/^[!-~]+@[!-~]+$/.test(options.contact))
    throw new Refusal(`The contact "${options.contact}" is not an e-mail address.`);
  const refusal = `${target.url} is being harvested already.`;
  return alone(catalogue, nameOf(target), refusal, () => new Harvest(catalogue, target, options).go());
}
