// One HTTP request, within limits.
import type { Problem } from "../../../problems/problem.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { isHttp } from "./target.ts";

export const DEFAULT_HARVEST_LIMITS = {
  attempts: 5,
  /** For one attempt, from the request to the last byte. */
  timeoutMs: 120_000,
  /** Doubled after each failure. */
  firstWaitMs: 1000,
  /** After 503 or 429 without Retry-After. */
  busyWaitMs: 120_000,
  longestWaitMs: 3_600_000,
  /** Once it is decompressed. */
  replyBytes: 64 * 2 ** 20,
  redirects: 5,
  /** How often a list is begun again after badResumptionToken. */
  restarts: 2,
  /** Pages in a row that bring no new record. */
  idlePages: 500,
};

export type HarvestLimits = typeof DEFAULT_HARVEST_LIMITS;

export const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

export interface FetchOptions {
  limits: HarvestLimits;
  /** An e-mail address, for the From header. */
  contact?: string;
  signal?: AbortSignal;
}

export interface HttpReply {
  status: number;
  retryAfterMs: number | undefined;
  body: Buffer;
}

/** The same request may succeed later. */
export class TransientFetchError extends Refusal {
  override name = "TransientFetchError";

  constructor(
    reason: Problem,
    readonly waitMs?: number,
  ) {
    super(reason);
  }
}

/** A date counts from the server's own clock, which may differ from ours. */
export function parseRetryAfter(
  header: string | null | undefined,
  date: string | null | undefined,
): number | undefined {
  const value = header?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  const wait = Date.parse(value) - (Date.parse(date ?? "") || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

async function readBody({ body }: Response, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > limit) throw new Refusal(problem("repository-reply-too-large", { limit }));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function fetchFollowingRedirects(
  first: URL,
  { limits, contact }: FetchOptions,
  signal: AbortSignal,
): Promise<HttpReply> {
  const headers = {
    "user-agent": "Fototeca OAI-PMH harvester",
    "accept-encoding": "gzip, deflate, identity;q=0.5",
    ...(contact ? { from: contact } : {}),
  };
  let url = first;
  for (let hops = 0; hops <= limits.redirects; hops++) {
    const response = await fetch(url, { headers, signal, redirect: "manual" });
    const { status } = response;
    const location = REDIRECT_STATUSES.includes(status) && response.headers.get("location");
    if (!location)
      return {
        status,
        retryAfterMs: parseRetryAfter(response.headers.get("retry-after"), response.headers.get("date")),
        body: await readBody(response, limits.replyBytes),
      };
    await response.body?.cancel();
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (!next || !isHttp(next)) throw new Refusal(problem("repository-redirect-invalid", { location }));
    // Some servers drop the query when they send a harvester on to https.
    next.search ||= url.search;
    url = next;
  }
  throw new Refusal(problem("repository-redirect-loop", { limit: limits.redirects }));
}

export async function fetchReply(url: URL, fetchOptions: FetchOptions): Promise<HttpReply> {
  const { signal, limits } = fetchOptions;
  signal?.throwIfAborted();
  const attempt = new AbortController();
  const cancel = () => attempt.abort();
  const timer = setTimeout(cancel, limits.timeoutMs);
  signal?.addEventListener("abort", cancel);
  try {
    return await fetchFollowingRedirects(url, fetchOptions, attempt.signal);
  } catch (error) {
    signal?.throwIfAborted();
    if (attempt.signal.aborted)
      throw new TransientFetchError(problem("repository-timed-out", { seconds: limits.timeoutMs / 1000 }));
    if (!(error instanceof TypeError)) throw error;
    const { cause } = error;
    const detail = cause instanceof Error ? cause.message || ("code" in cause && cause.code) : error.message;
    throw new TransientFetchError(problem("repository-unreachable", { detail: String(detail) }));
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
  }
}
