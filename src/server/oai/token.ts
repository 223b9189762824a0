// A resumption token holds the whole state of a list, so it outlives a restart and never expires.
import { createHash } from "node:crypto";
import { ProtocolError, protocolError } from "./errors.ts";
import { type OaiRequest, parseOaiRequest, type Verb } from "./request.ts";

export interface ResumptionState {
  /** The request that began the list. */
  request: OaiRequest;
  /** The key of the last entry sent. */
  after: number;
  /** How many entries were sent. */
  cursor: number;
  /** The size of the list when it began; 0 if unknown. */
  size: number;
}

/** Detects a token that was cut short or mistyped. It is no signature: a token can ask only for what is public. */
const checksum = (text: string) => createHash("sha256").update(text).digest("hex").slice(0, 8);

export function encodeToken({ request, after, cursor, size }: ResumptionState): string {
  const query = Buffer.from(new URLSearchParams({ ...request }).toString()).toString("base64url");
  const body = [query, after, cursor, size].join(".");
  return `${body}.${checksum(body)}`;
}

function decodeRequest(query: string): OaiRequest | undefined {
  try {
    return parseOaiRequest(new URLSearchParams(Buffer.from(query, "base64url").toString()));
  } catch (error) {
    if (error instanceof ProtocolError) return undefined;
    throw error;
  }
}

export const badTokenError = (verb: Verb) =>
  protocolError("badResumptionToken", `This is not a valid token for ${verb}. Start the list again.`);

export function decodeToken(token: string, verb: Verb): ResumptionState {
  const [, body = "", query = "", after, cursor, size, sum] =
    /^(([\w-]+)\.(\d{1,15})\.(\d{1,15})\.(\d{1,15}))\.(\w+)$/.exec(token) ?? [];
  const request = sum === checksum(body) ? decodeRequest(query) : undefined;
  if (request?.verb !== verb || request.resumptionToken) throw badTokenError(verb);
  return { request, after: Number(after), cursor: Number(cursor), size: Number(size) };
}
