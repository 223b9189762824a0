// An exported row ends in a digest of each of its cells, so that an import can tell which of them were edited.
import { hash } from "node:crypto";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { cleanCell } from "../read/cell.ts";

export const CHECK_HEADER = "export check";
/** Stands among the cells for the id of the photograph that an item's row holds. */
export const PHOTOGRAPH_KEY = "(photograph)";

const [VERSION, NAME_LENGTH, TOKEN_LENGTH] = ["v1.", 3, 9];
const WELL_FORMED = new RegExp(`^v1\\.(?:[\\w-]{${TOKEN_LENGTH}})+$`);

/** Without what a file, or a spreadsheet that saves it again, does not carry faithfully. */
export const normaliseCell = (text: string) =>
  cleanCell(cleanCell(text))
    .replace(/(?![\n\t])\p{Cc}|[\ufffd-\uffff]/gu, "")
    .replace(/^[\s']+/, "")
    .trimEnd();

const digest = (text: string, length: number) => hash("sha1", text, "base64url").slice(0, length);
const headerDigests = new Map<string, string>();

/** Every row has the same headers. */
function headerDigest(header: string): string {
  const name = headerDigests.get(header) ?? digest(normaliseForMatching(header), NAME_LENGTH);
  if (headerDigests.size < 1000) headerDigests.set(header, name);
  return name;
}

const tokenOf = (header: string, normalised: string) =>
  headerDigest(header) + digest(normalised, TOKEN_LENGTH - NAME_LENGTH);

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
  const named = new Set([...tokens].map((token) => token.slice(0, NAME_LENGTH)));
  return (header, text) => {
    const normalised = normaliseCell(text);
    return normalised ? tokens.has(tokenOf(header, normalised)) : !named.has(headerDigest(header));
  };
}
