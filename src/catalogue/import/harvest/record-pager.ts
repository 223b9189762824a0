// The pages of one ListRecords list, to its end.

import type { OaiPage } from "../../../formats/oai/page.ts";
import { describeErrors } from "../../../formats/oai/source.ts";
import type { Problem } from "../../../problems/problem.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { HarvestLimits } from "./http.ts";
import { type OaiClient, RepositoryClosed, RequestRejected } from "./oai-client.ts";
import type { HarvestTarget } from "./target.ts";

export interface ListPosition {
  from: string | null;
  /** The responseDate of the list's first page. */
  began: string | null;
  /** What to ask for next. Null before the first page and after the last. */
  token: string | null;
  /** How many records the list has brought. Unknown for one that the first release left unfinished. */
  received?: number;
  /** The completeListSize that was last stated. */
  announced?: number;
}

/** The stored token leads nowhere, so the next run must begin the list again. */
export class BrokenList extends Refusal {
  override name = "BrokenList";
}

/** completeListSize may be an estimate. A list that lacks more than this was cut short. */
const TOLERATED = { share: 0.1, records: 1 };

/** One unit earlier, since a record may change within the second or the day in which a list was begun. */
export function nextFromDatestamp(began: string, granularity = ""): string {
  const bySecond = granularity.includes("hh");
  const moment = new Date(Date.parse(began) - (bySecond ? 1000 : 86_400_000)).toISOString();
  return bySecond ? `${moment.slice(0, 19)}Z` : moment.slice(0, 10);
}

/** The protocol's times are in UTC, also where a repository leaves out the Z. */
function parseResponseDate(responseDate: string): string | null {
  const time = Date.parse(/T[\d:.]+$/.test(responseDate) ? `${responseDate}Z` : responseDate);
  return /^\d{4}-\d\d-\d\d/.test(responseDate) && !Number.isNaN(time) ? new Date(time).toISOString() : null;
}

export const hasOaiError = ({ errors }: OaiPage, code: string) => errors.some((error) => error.code === code);

const realErrorsIn = ({ errors }: OaiPage) => errors.filter(({ code }) => code !== "noRecordsMatch");

/** Whether a different request might get an answer. */
const isWorthAnotherTry = (error: unknown) => error instanceof Refusal && !(error instanceof RepositoryClosed);

export class RecordPager {
  /** The identifiers that have come since the list was last begun or taken up. */
  readonly seen = new Set<string>();
  /** Whether they are all that the repository has. */
  isFullList = false;

  constructor(
    private readonly repository: OaiClient,
    private readonly target: HarvestTarget,
    readonly position: ListPosition,
    private readonly limits: HarvestLimits,
    private readonly warn: (warning: Problem) => void,
  ) {}

  /** When a page is handed over, `position` has moved past it. It ends without an error only if the list is complete. */
  async *pages(): AsyncGenerator<OaiPage> {
    const { position, seen, limits } = this;
    const tokens = new Set<string>();
    let restarts = 0;
    let idlePages = 0;
    for (let isResuming = position.token !== null; ; isResuming = false) {
      const { token } = position;
      const page = token === null ? await this.firstPage() : await this.pageFor(token, isResuming);
      if (!page) {
        if (++restarts > limits.restarts) throw new BrokenList(problem("repository-refuses-tokens"));
        position.token = null;
        seen.clear();
        tokens.clear();
        continue;
      }
      await this.requireRecordList(page);
      if (token === null) {
        Object.assign(position, { began: parseResponseDate(page.responseDate), received: 0 });
        this.isFullList = position.from === null;
      }
      const known = seen.size;
      for (const { identifier } of page.records) seen.add(identifier);
      idlePages = seen.size > known ? 0 : idlePages + 1;
      position.token = page.resumptionToken ?? null;
      position.announced = page.completeListSize || position.announced;
      if (position.received !== undefined) position.received += page.records.length;
      yield page;
      if (token !== null && hasOaiError(page, "noRecordsMatch") && !this.hasAllAnnounced())
        throw new BrokenList(this.lostListProblem());
      if (position.token === null) return this.checkLength();
      // Some repositories keep their place themselves, and give one token for every page.
      if (idlePages > 0 && tokens.has(position.token)) throw new BrokenList(problem("repository-repeats-token"));
      if (idlePages >= limits.idlePages)
        throw new BrokenList(problem("repository-sends-nothing-new", { pages: idlePages }));
      tokens.add(position.token);
    }
  }

  /** The protocol obliges every repository to accept a day as `from`, so that is tried if a time to the second fails. */
  private async firstPage(): Promise<OaiPage> {
    const { position, target } = this;
    const { metadataPrefix, set } = target;
    const ask = () => this.repository.request({ verb: "ListRecords", metadataPrefix, set, from: position.from });
    const [day, time] = position.from?.split("T") ?? [];
    if (!day || !time) return ask();
    const bySecond = await ask().catch((error) => (isWorthAnotherTry(error) ? undefined : Promise.reject(error)));
    if (bySecond && realErrorsIn(bySecond).length === 0) return bySecond;
    position.from = day;
    const byDay = await ask();
    if (realErrorsIn(byDay).length === 0) this.warn(problem("repository-asked-by-day"));
    return byDay;
  }

  /** Nothing if the token is dead. One from an earlier run has probably expired, however the repository says so. */
  private async pageFor(resumptionToken: string, isFromEarlierRun: boolean): Promise<OaiPage | undefined> {
    try {
      const page = await this.repository.request({ verb: "ListRecords", resumptionToken });
      if (isFromEarlierRun) return page.errors.length === 0 && page.verb === "ListRecords" ? page : undefined;
      // Some repositories call an expired token a bad argument.
      return hasOaiError(page, "badResumptionToken") || hasOaiError(page, "badArgument") ? undefined : page;
    } catch (error) {
      if (error instanceof RequestRejected || (isFromEarlierRun && isWorthAnotherTry(error))) return undefined;
      throw error;
    }
  }

  /** Some repositories give a token with their last page too. Only their count tells that from a list that is lost. */
  private hasAllAnnounced(): boolean {
    const { received = 0, announced } = this.position;
    return announced !== undefined && received >= announced;
  }

  private lostListProblem(): Problem {
    const { received, announced } = this.position;
    if (received === undefined || announced === undefined) return problem("repository-lost-list");
    return problem("repository-lost-counted-list", { received, announced });
  }

  private checkLength(): void {
    const { received, announced = 0 } = this.position;
    if (received === undefined || received >= announced) return;
    const cause = problem("repository-list-cut-short", { received, announced });
    const tolerated = Math.max(announced * TOLERATED.share, TOLERATED.records);
    if (announced - received > tolerated) throw new BrokenList(cause);
    this.warn(problem("repository-list-may-be-short", { cause }));
  }

  private async requireRecordList(page: OaiPage): Promise<void> {
    if (hasOaiError(page, "cannotDisseminateFormat")) {
      const { formats } = await this.repository.request({ verb: "ListMetadataFormats" });
      const prefix = this.target.metadataPrefix;
      const offered = formats.map((format) => format.prefix);
      if (offered.length === 0) throw new Refusal(problem("repository-lacks-prefix", { prefix }));
      throw new Refusal(problem("repository-offers-other-prefixes", { prefix, offered }));
    }
    const errors = realErrorsIn(page);
    if (errors.length > 0) throw new Refusal(problem("repository-oai-error", { errors: describeErrors(errors) }));
    const { verb } = page;
    if (page.errors.length > 0 || verb === "ListRecords") return;
    throw new Refusal(verb ? problem("repository-wrong-verb", { verb }) : problem("repository-empty-answer"));
  }
}
