// An exported row ends in a digest of each of its cells, so that an import can tell which of them were edited.
import { hash } from "node:crypto";
import { matchingForm } from "../../../model/records/lookup.ts";
import { cleanCell } from "../read/cell.ts";

export const CHECK_HEADER = "export check";
/** Stands among the cells for the id of the photograph that an item's row holds. */
export const PHOTOGRAPH = "(photograph)";

const [VERSION, NAME_LENGTH, TOKEN_LENGTH] = ["v1.", 3, 9];
const WELL_FORMED = new RegExp(`^v1\\.(?:[\\w-]{${TOKEN_LENGTH}})+$`);

/** Without what a file, or a spreadsheet that saves it again, does not carry faithfully. */
export const asCarried = (text: string) =>
  cleanCell(cleanCell(text))
    .replace(/(?![\n\t])\p{Cc}|[\ufffd-\uffff]/gu, "")
    .replace(/^[\s']+/, "")
    .trimEnd();

const digest = (text: string, length: number) => hash("sha1", text, "base64url").slice(0, length);
const names = new Map<string, string>();

/** Every row has the same headers. */
function nameOf(header: string): string {
  const name = names.get(header) ?? digest(matchingForm(header), NAME_LENGTH);
  if (names.size < 1000) names.set(header, name);
  return name;
}

const tokenOf = (header: string, carried: string) => nameOf(header) + digest(carried, TOKEN_LENGTH - NAME_LENGTH);

export function checkOf(cells: ReadonlyMap<string, string>): string {
  let check = VERSION;
  for (const [header, text] of cells) {
    const carried = asCarried(text);
    if (carried) check += tokenOf(header, carried);
  }
  return check;
}

/** Whether the export gave this text under this header. */
export type Check = (header: string, text: string) => boolean;

export function readCheck(cell: string): Check | undefined {
  if (!WELL_FORMED.test(cell)) return undefined;
  const tokens = new Set(cell.slice(VERSION.length).match(new RegExp(`.{${TOKEN_LENGTH}}`, "g")));
  const named = new Set([...tokens].map((token) => token.slice(0, NAME_LENGTH)));
  return (header, text) => {
    const carried = asCarried(text);
    return carried ? tokens.has(tokenOf(header, carried)) : !named.has(nameOf(header));
  };
}
