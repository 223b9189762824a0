/** docs/reference/scans.md states them. */
export const DEFAULT_FETCH_LIMITS = {
  pictureBytes: 2 ** 30,
  /** For a IIIF manifest or collection. */
  documentBytes: 64 * 2 ** 20,
  /** For all the pictures of one import. */
  totalBytes: 256 * 2 ** 30,
  /** For one attempt, from the request to the last byte. */
  timeoutMs: 600_000,
  idleMs: 60_000,
  attempts: 3,
  redirects: 5,
  /** Between the end of one request to a host and the start of the next. */
  pauseMs: 1000,
  /** Doubled after each failure. */
  firstWaitMs: 2000,
  /** After 429 or 503 without Retry-After. */
  busyWaitMs: 30_000,
  longestWaitMs: 600_000,
  /** After so many pictures in a row that a host fails to give, it is asked for no more. */
  failuresPerHost: 5,
};

export type FetchLimits = typeof DEFAULT_FETCH_LIMITS;
