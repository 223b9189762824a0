// Sends OAI-PMH requests, and retries those that may succeed later.

import { setTimeout as sleep } from "node:timers/promises";
import { type OaiPage, readOaiPage } from "../../../formats/oai/page.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { type FetchOptions, fetchReply, TransientFetchError } from "./http.ts";

export type OaiQuery = Record<string, string | null | undefined>;

/** The repository is busy, or closed to us. No other request should follow. */
export class RepositoryClosed extends Refusal {
  override name = "RepositoryClosed";
}

/** An HTTP status such as 404, which says that this very request will not succeed. */
export class RequestRejected extends Refusal {
  override name = "RequestRejected";
}

class RepositoryBusy extends TransientFetchError {}

export class OaiClient {
  constructor(
    private readonly url: string,
    private readonly fetchOptions: FetchOptions,
    private readonly onWait: (cause: string, ms: number) => void,
  ) {}

  /** A protocol error is a reply like any other. */
  async request(query: OaiQuery): Promise<OaiPage> {
    const { limits, signal } = this.fetchOptions;
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.requestOnce(query);
      } catch (error) {
        if (!(error instanceof TransientFetchError)) throw error;
        const Failure = error instanceof RepositoryBusy ? RepositoryClosed : Refusal;
        if (attempt >= limits.attempts)
          throw new Failure(problem("repository-attempts-failed", { cause: error.problem, attempts: attempt }));
        const ms = error.waitMs ?? limits.firstWaitMs * 2 ** (attempt - 1);
        if (ms > limits.longestWaitMs)
          throw new RepositoryClosed(problem("repository-asks-long-wait", { minutes: Math.ceil(ms / 60_000) }));
        this.onWait(error.message, ms);
        await sleep(ms, undefined, { signal });
      }
    }
  }

  private async requestOnce(query: OaiQuery): Promise<OaiPage> {
    const url = new URL(this.url);
    // Not URLSearchParams: some repositories do not read its "+" as a space.
    const pairs = Object.entries(query).flatMap(([name, value]) =>
      value ? `${name}=${encodeURIComponent(value)}` : [],
    );
    url.search = [...(url.search ? [url.search.slice(1)] : []), ...pairs].join("&");
    const { status, retryAfterMs, body } = await fetchReply(url, this.fetchOptions);
    const statusProblem = problem("repository-http-status", { status });
    if (status === 503 || status === 429)
      throw new RepositoryBusy(statusProblem, retryAfterMs ?? this.fetchOptions.limits.busyWaitMs);
    if (status === 401 || status === 403) throw new RepositoryClosed(problem("repository-denies-access", { status }));

    const page = await readOaiPage("its reply", body).catch((error) =>
      error instanceof Refusal ? error : Promise.reject(error),
    );
    // Against the protocol, some repositories send their errors with a status of 400 or above.
    if (!(page instanceof Refusal) && (status === 200 || page.errors.length > 0)) return page;
    if (status >= 500 || status === 408) throw new TransientFetchError(statusProblem, retryAfterMs);
    if (status !== 200 || !(page instanceof Refusal)) throw new RequestRejected(statusProblem);
    if (query.verb === "Identify" && body.length > 0 && !body.includes("<OAI-PMH"))
      throw new Refusal(problem("repository-not-oai"));
    throw new TransientFetchError(page.problem);
  }
}
