// Asking a repository, and asking again.
import { setTimeout as sleep } from "node:timers/promises";
import { type Page, readPage } from "../../formats/oai/page.ts";
import { Refusal } from "../../model/refusal.ts";
import { type Fetching, fetchReply, Lost } from "./fetching.ts";

export type Query = Record<string, string | null | undefined>;

/** The repository is busy, or closed to us. No other request should follow. */
export class KeptOut extends Refusal {
  override name = "KeptOut";
}

/** An HTTP status such as 404, which says that this very request will not succeed. */
export class RequestRejected extends Refusal {
  override name = "RequestRejected";
}

class Busy extends Lost {}

export class Repository {
  constructor(
    private readonly url: string,
    private readonly fetching: Fetching,
    private readonly onWait: (cause: string, ms: number) => void,
  ) {}

  /** A protocol error is a reply like any other. */
  async ask(query: Query): Promise<Page> {
    const { limits, signal } = this.fetching;
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.askOnce(query);
      } catch (error) {
        if (!(error instanceof Lost)) throw error;
        const Failure = error instanceof Busy ? KeptOut : Refusal;
        if (attempt >= limits.attempts) throw new Failure(`${error.message} (tried ${attempt} times)`);
        const ms = error.waitMs ?? limits.firstWaitMs * 2 ** (attempt - 1);
        if (ms > limits.longestWaitMs) throw new KeptOut(`asks to be left alone for ${Math.ceil(ms / 60_000)} minutes`);
        this.onWait(error.message, ms);
        await sleep(ms, undefined, { signal });
      }
    }
  }

  private async askOnce(query: Query): Promise<Page> {
    const url = new URL(this.url);
    // Not URLSearchParams: some repositories do not read its "+" as a space.
    const pairs = Object.entries(query).flatMap(([name, value]) =>
      value ? `${name}=${encodeURIComponent(value)}` : [],
    );
    url.search = [...(url.search ? [url.search.slice(1)] : []), ...pairs].join("&");
    const { status, retryAfterMs, body } = await fetchReply(url, this.fetching);
    const answered = `answered with HTTP status ${status}`;
    if (status === 503 || status === 429) throw new Busy(answered, retryAfterMs ?? this.fetching.limits.busyWaitMs);
    if (status === 401 || status === 403) throw new KeptOut(`${answered}: it does not let this harvester in`);

    const page = await readPage("its reply", body).catch((error) =>
      error instanceof Refusal ? error : Promise.reject(error),
    );
    // Against the protocol, some repositories send their errors with a status of 400 or above.
    if (!(page instanceof Refusal) && (status === 200 || page.errors.length > 0)) return page;
    if (status >= 500 || status === 408) throw new Lost(answered, retryAfterMs);
    if (status !== 200 || !(page instanceof Refusal)) throw new RequestRejected(answered);
    if (query.verb === "Identify" && body.length > 0 && !body.includes("<OAI-PMH"))
      throw new Refusal("is not an OAI-PMH repository: it answers with something else. Give its base URL");
    throw new Lost(page.message.replace(/\.$/, ""));
  }
}
