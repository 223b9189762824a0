import { S3ServiceException } from "@aws-sdk/client-s3";
import { InColdStorage, Unavailable } from "../../problems/unavailable.ts";

/** S3 refuses a request whose time is further than this from its own. */
const ALLOWED_SKEW_MS = 15 * 60_000;

const WRONG_CLOCK = "this machine's clock is too far from the store's; set it right";
const DENIED = "access is denied; check the key and the bucket's policy";

/** All of these come as 403, or as 400. */
const CAUSES: Partial<Record<string, string>> = {
  RequestTimeTooSkewed: WRONG_CLOCK,
  InvalidAccessKeyId: "the store does not know the key; check AWS_ACCESS_KEY_ID",
  SignatureDoesNotMatch: "the signature does not match; check AWS_SECRET_ACCESS_KEY and AWS_REGION",
  ExpiredToken: "the session token has expired",
  AccessDenied: DENIED,
};

export const statusOf = (error: unknown) =>
  error instanceof S3ServiceException ? error.$metadata.httpStatusCode : undefined;

function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const named = CAUSES[error.name];
  if (named) return named;
  if (!(error instanceof S3ServiceException) || statusOf(error) !== 403) return error.message || error.name;
  // The answer to a HEAD has no body to say why.
  const skew = Math.abs(Date.parse(error.$response?.headers.date ?? "") - Date.now());
  return skew > ALLOWED_SKEW_MS ? `access is denied, and ${WRONG_CLOCK}` : DENIED;
}

/** `key` is the file that was asked for, if any. */
export function unavailable(place: string, error: unknown, key = ""): Unavailable {
  if (error instanceof S3ServiceException && error.name === "InvalidObjectState") {
    return new InColdStorage(`${place}/${key} is in cold storage. Restore it there before it can be read.`);
  }
  return new Unavailable(`${place} cannot be used: ${causeOf(error)}`);
}
