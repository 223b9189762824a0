// Archival Resource Keys. A record's ARK is its institute's prefix followed by its id, so none has to be stored.
import { codeFromPattern } from "../lists/codes.ts";

const GLOBAL_RESOLVER = "https://n2t.net";

/** The label, the institute's number (its NAAN), and perhaps a shoulder: "ark:12345/x5". */
export const arkPrefixFormat = codeFromPattern(
  /^ark:\/?[\dbcdfghjkmnpqrstvwxz]{5,16}(?:\/[a-z\d]{0,16})?$/,
  "an ARK prefix such as ark:12345/x5",
  (wording) => `ark:${wording.trim().replace(/^(?:\S*ark:)?\/?/i, "")}`,
);

/** The record's ARK, as a web address that does not depend on the institute's own. */
export function arkAddressOf({ id, holder }: { id: string; holder: { arkPrefix?: string } | null }) {
  if (!holder?.arkPrefix) return undefined;
  const [number, shoulder = ""] = holder.arkPrefix.replace(/^ark:\/?/, "").split("/");
  return `${GLOBAL_RESOLVER}/ark:${number}/${shoulder}${id}`;
}

/**
 * The record id at the end of an ARK's name. The prefix is not compared, so an ARK stays valid when its record moves to
 * another institute. Hyphens mean nothing in an ARK, and a qualifier that is not known leads to the whole object.
 */
export function idInArk(address: string): string | undefined {
  const name = /(?:^|\/)ark:\/?[a-z\d]+\/([^/.?#]+)/i.exec(address.replace(/[-\u2010-\u2015]/g, ""))?.[1];
  return name && /[\da-z]{16}$/.exec(name)?.[0];
}
