// An exported row ends in a digest of each of its cells, so that an import can tell which of them were edited.

import { hash } from "node:crypto";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { memoizeByText } from "../../common/memoize.ts";
import { cleanCell } from "../read/cell.ts";

export const CHECK_HEADER = "export check";
/** No column, but part of the checksum: under it goes the id of the photograph that an item's row holds. */
export const PHOTOGRAPH_KEY = "(photograph)";

// A checksum is the version and then a token for each filled cell: a digest of its header and one of its text.
const VERSION = "v1.";
const HEADER_DIGEST_LENGTH = 3;
const TOKEN_LENGTH = 9;
const WELL_FORMED = new RegExp(`^v1\\.(?:[\\w-]{${TOKEN_LENGTH}})+$`);

/** Removes what may change when a file is written, or saved again by a spreadsheet. */
export const normaliseCell = (text: string) =>
  cleanCell(cleanCell(text))
    .replace(/(?![\n\t])\p{Cc}|[\ufffd-\uffff]/gu, "")
    .replace(/^[\s']+/, "")
    .trimEnd();

const digest = (text: string, length: number) => hash("sha1", text, "base64url").slice(0, length);
const headerDigest = memoizeByText((header) => digest(normaliseForMatching(header), HEADER_DIGEST_LENGTH));

const tokenOf = (header: string, normalised: string) =>
  headerDigest(header) + digest(normalised, TOKEN_LENGTH - HEADER_DIGEST_LENGTH);

export function rowChecksum(cells: ReadonlyMap<string, string>): string {
  let check = VERSION;
  for (const [header, text] of cells) {
    const normalised = normaliseCell(text);
    if (normalised) check += tokenOf(header, normalised);
  }
  return check;
}

/** Whether the export gave this text under this header. */
export type CellVerifier = (header: string, text: string) => boolean;

export function parseRowChecksum(cell: string): CellVerifier | undefined {
  if (!WELL_FORMED.test(cell)) return undefined;
  const tokens = new Set(cell.slice(VERSION.length).match(new RegExp(`.{${TOKEN_LENGTH}}`, "g")));
  const filledHeaders = new Set([...tokens].map((token) => token.slice(0, HEADER_DIGEST_LENGTH)));
  return (header, text) => {
    const normalised = normaliseCell(text);
    return normalised ? tokens.has(tokenOf(header, normalised)) : !filledHeaders.has(headerDigest(header));
  };
}
