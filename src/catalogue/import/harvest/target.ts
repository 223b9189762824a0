import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";

export const isHttp = (url: URL) => /^https?:$/.test(url.protocol) && !url.username && !url.password;

export interface HarvestTarget {
  /** The repository's base URL. */
  url: string;
  set: string | null;
  metadataPrefix: string;
}

const OAI_ARGUMENTS = ["verb", "set", "metadataPrefix", "from", "until", "identifier", "resumptionToken"];

/** People paste the address of a reply, so its set and prefix are used. Parameters that are not OAI-PMH's are kept. */
export function parseHarvestTarget(
  address: string,
  given: { set?: string; metadataPrefix?: string } = {},
): HarvestTarget {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !isHttp(url)) throw new Refusal(problem("harvest-address-invalid"));
  const set = given.set || url.searchParams.get("set") || null;
  const metadataPrefix = given.metadataPrefix || url.searchParams.get("metadataPrefix") || "oai_dc";
  for (const name of OAI_ARGUMENTS) url.searchParams.delete(name);
  url.hash = "";
  return { url: url.href, set, metadataPrefix };
}

const normaliseUrl = (address: string) => address.replace(/^https?:\/\/|\/*(\?.*)?$/gi, "").toLowerCase();

export const isSameRepository = (one: string, other: string) => normaliseUrl(one) === normaliseUrl(other);
