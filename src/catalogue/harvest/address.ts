import { Refusal } from "../../model/refusal.ts";

export const isHttp = (url: URL) => /^https?:$/.test(url.protocol) && !url.username && !url.password;

export interface Target {
  /** The repository's base URL. */
  url: string;
  set: string | null;
  metadataPrefix: string;
}

const ARGUMENTS = ["verb", "set", "metadataPrefix", "from", "until", "identifier", "resumptionToken"];

/** People paste the address of a reply, so its set and prefix count. A query of the repository's own stays. */
export function targetOf(address: string, given: { set?: string; metadataPrefix?: string } = {}): Target {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !isHttp(url))
    throw new Refusal("Give the repository's address, beginning with http:// or https:// and without a password.");
  const set = given.set || url.searchParams.get("set") || null;
  const metadataPrefix = given.metadataPrefix || url.searchParams.get("metadataPrefix") || "oai_dc";
  for (const name of ARGUMENTS) url.searchParams.delete(name);
  url.hash = "";
  return { url: url.href, set, metadataPrefix };
}

const plain = (address: string) => address.replace(/^https?:\/\/|\/*(\?.*)?$/gi, "").toLowerCase();

export const isSameRepository = (one: string, other: string) => plain(one) === plain(other);
