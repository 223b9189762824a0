import { S3ServiceException } from "@aws-sdk/client-s3";
import { type Problem, problem } from "../../problems/problem.ts";
import { InColdStorage, Unavailable } from "../../problems/unavailable.ts";

/** S3 refuses a request whose time is further than this from its own. */
const ALLOWED_SKEW_MS = 15 * 60_000;

/** By S3's name for the error. The status does not tell them apart: all come as 403 or 400. */
const CAUSES: Partial<Record<string, Problem>> = {
  RequestTimeTooSkewed: problem("s3-wrong-clock"),
  InvalidAccessKeyId: problem("s3-unknown-key"),
  SignatureDoesNotMatch: problem("s3-wrong-signature"),
  ExpiredToken: problem("s3-token-expired"),
  AccessDenied: problem("s3-access-denied"),
};

export const statusOf = (error: unknown) =>
  error instanceof S3ServiceException ? error.$metadata.httpStatusCode : undefined;

function causeOf(error: unknown): Problem | string {
  if (!(error instanceof Error)) return String(error);
  const named = CAUSES[error.name];
  if (named) return named;
  if (!(error instanceof S3ServiceException) || statusOf(error) !== 403) return error.message || error.name;
  // The answer to a HEAD has no body to say why.
  const skew = Math.abs(Date.parse(error.$response?.headers.date ?? "") - Date.now());
  return skew > ALLOWED_SKEW_MS ? problem("s3-denied-with-wrong-clock") : problem("s3-access-denied");
}

/** `key` is the file that was asked for, if any. */
export function unavailable(location: string, error: unknown, key = ""): Unavailable {
  if (error instanceof S3ServiceException && error.name === "InvalidObjectState") {
    return new InColdStorage(problem("s3-cold-storage", { location, key }));
  }
  return new Unavailable(problem("storage-unavailable", { location, cause: causeOf(error) }));
}
