// Brings an address to a file: politely, within the limits, and only from the hosts that are allowed.

import type { IncomingMessage } from "node:http";
import { dirname } from "node:path";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { renameFile } from "../../../store/portable-fs.ts";
import { parseRetryAfter, REDIRECT_STATUSES, TransientFetchError } from "../harvest/http.ts";
import { isHttp } from "../harvest/target.ts";
import { HostQueue } from "./host-queue.ts";
import { DEFAULT_FETCH_LIMITS, type FetchLimits } from "./limits.ts";
import { PartialDownload } from "./partial-download.ts";
import { type AddressRule, sendRequest } from "./request.ts";

export interface FetchSettings {
  /** Download the pictures that rows give as web addresses, and the manifests that a IIIF collection names. */
  fetchImages?: boolean;
  /** Which IP addresses they may come from. Default: any. */
  mayConnectTo?: AddressRule;
  fetchLimits?: Partial<FetchLimits>;
}

const HEADERS = {
  "user-agent": "Fototeca picture import",
  "accept-encoding": "identity",
};

export function parseAddress(address: string, base?: URL): URL {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  if (!url || !isHttp(url)) throw new Refusal(problem("picture-address-invalid"));
  return url;
}

/** A full disk is no fault of the server's. */
const isNetworkError = (error: unknown): error is Error =>
  error instanceof Error &&
  !(error instanceof Refusal) &&
  "code" in error &&
  !/^E(NOSPC|DQUOT|ACCES|ROFS|IO)$/.test(String(error.code));

export class Downloader {
  private readonly limits: FetchLimits;
  private readonly hosts = new Map<string, HostQueue>();
  private totalBytes = 0;

  constructor(
    private readonly settings: FetchSettings,
    private readonly accept: string,
  ) {
    this.limits = { ...DEFAULT_FETCH_LIMITS, ...settings.fetchLimits };
  }

  /** A download that breaks off leaves its part beside `path`. */
  async download(url: URL, path: string): Promise<void> {
    const partial = new PartialDownload(dirname(path), url.href);
    for (let attempt = 1; ; attempt++) {
      try {
        await this.followRedirects(url, partial, attempt);
        await renameFile(partial.path, path);
        return await partial.remove();
      } catch (error) {
        if (!(error instanceof TransientFetchError) || attempt === this.limits.attempts) throw error;
      }
    }
  }

  private async followRedirects(first: URL, partial: PartialDownload, attempt: number): Promise<void> {
    let next: URL | undefined = first;
    for (let hops = 0; next; hops++) {
      if (hops > this.limits.redirects)
        throw new Refusal(problem("picture-redirect-loop", { limit: this.limits.redirects }));
      const url: URL = next;
      const host = this.hosts.get(url.hostname) ?? new HostQueue(url.hostname, this.limits);
      this.hosts.set(url.hostname, host);
      next = await host.run(() => this.requestInTurn(url, partial, host, attempt));
    }
  }

  /** Gives the address that the server sends on to, if any. */
  private async requestInTurn(url: URL, partial: PartialDownload, host: HostQueue, attempt: number) {
    const { timeoutMs, idleMs, firstWaitMs, totalBytes } = this.limits;
    if (this.totalBytes > totalBytes) throw new Refusal(problem("pictures-too-large", { limit: totalBytes }));
    const { mayConnectTo = () => true } = this.settings;
    const signal = AbortSignal.timeout(timeoutMs);
    let reply: IncomingMessage | undefined;
    try {
      const headers = { ...HEADERS, accept: this.accept, ...(await partial.resumeHeaders()) };
      reply = await sendRequest(url, { headers, mayConnectTo, signal, idleMs });
      const { location } = reply.headers;
      if (location && REDIRECT_STATUSES.includes(reply.statusCode ?? 0)) return parseAddress(location, url);
      await this.receive(reply, partial);
      host.noteSuccess();
      return undefined;
    } catch (error) {
      const failure = isNetworkError(error) ? this.networkFailure(error, signal) : error;
      if (!(failure instanceof TransientFetchError)) throw failure;
      host.noteFailure(failure.problem);
      host.holdFor(failure.waitMs ?? firstWaitMs * 2 ** (attempt - 1));
      throw failure;
    } finally {
      reply?.destroy();
    }
  }

  private networkFailure({ message }: Error, signal: AbortSignal): TransientFetchError {
    const seconds = this.limits.timeoutMs / 1000;
    return new TransientFetchError(
      signal.aborted
        ? problem("picture-timed-out", { seconds })
        : problem("picture-host-unreachable", { detail: message }),
    );
  }

  private async receive(reply: IncomingMessage, partial: PartialDownload): Promise<void> {
    const { statusCode: status = 0, headers } = reply;
    const offset = partial.offsetOf(reply);
    if (offset !== undefined) return this.writeWithinLimit(reply, partial, offset);
    const cause = problem("picture-http-status", { status });
    const retryAfterMs = parseRetryAfter(headers["retry-after"], headers.date);
    if (status === 429 || status === 503) throw new TransientFetchError(cause, retryAfterMs ?? this.limits.busyWaitMs);
    if (status >= 500 || status === 408) throw new TransientFetchError(cause, retryAfterMs);
    await partial.remove();
    // The server would not go on where the last download broke off, so the next attempt starts afresh.
    throw status === 206 || status === 416 ? new TransientFetchError(cause, 0) : new Refusal(cause);
  }

  private async writeWithinLimit(reply: IncomingMessage, partial: PartialDownload, offset: number): Promise<void> {
    const limit = this.limits.pictureBytes;
    const tooLarge = new Refusal(problem("picture-too-large", { limit }));
    let size = offset;
    try {
      if (offset + Number(reply.headers["content-length"]) > limit) throw tooLarge;
      await partial.write(reply, offset, (count) => {
        size += count;
        this.totalBytes += count;
        if (size > limit) throw tooLarge;
      });
    } catch (error) {
      if (error === tooLarge) await partial.remove();
      throw error;
    }
  }
}
