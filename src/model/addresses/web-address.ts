// Compares the addresses that records had in other systems with those that visitors ask for.

/** Added by mail programs and social networks to the links that they pass on. */
const TRACKING_PARAMETER = /^(?:utm_\w+|fbclid|gclid|mc_[ce]id)$/;

/** Systems that gave one record several addresses. Each pattern's groups are what tells the records apart. */
const SYSTEMS: [name: string, pattern: RegExp][] = [
  ["contentdm", /\/(?:cdm|digital)\/(?:\w+\/)?collection\/([^/]+)\/id\/(\d+)/],
  ["contentdm", /\/cdm4\/\w+\.php\?(?=.*cisoroot=\/([^&]+)).*cisoptr=(\d+)/],
  ["contentdm", /\/u\/?\?\/([^,]+),(\d+)/],
  ["omeka-s", /\/(?:s\/[^/]+\/item|api\/items)\/(\d+)(?:\?|$)/],
];

/** A text with a faulty escape stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Takes a whole address, one without its scheme, or a path. */
function parse(address: string): URL | undefined {
  const trimmed = address.trim();
  const hasHost = /^[\w-]+(?:\.[\w-]+)+(?::\d+)?\//.test(trimmed) && !/^index\.\w+\//.test(trimmed);
  const whole = hasHost ? `http://${trimmed}` : trimmed;
  const base = "http://host.invalid";
  return URL.canParse(whole, base) ? new URL(whole, base) : undefined;
}

export const hostOf = (address: string) => parse(address)?.hostname.replace(/^www\./, "");

/** The path and query in a form in which two spellings of one address are equal. Undefined for a site's front page. */
export function comparableAddress(address: string): string | undefined {
  const url = parse(address);
  if (!url?.protocol.startsWith("http")) return undefined;
  const path = percentDecoded(url.pathname)
    .replace(/\/index\.php(?=\/)/, "")
    .replace(/\/ark:\/?/i, "/ark:")
    .replace(/\/+$/, "");
  const query = [...url.searchParams]
    .filter(([name]) => !TRACKING_PARAMETER.test(name))
    .map(([name, value]) => (value ? `${name}=${value}` : name).toLowerCase())
    .sort();
  const comparable = path.toLowerCase() + (query.length > 0 ? `?${query.join("&")}` : "");
  for (const [name, pattern] of SYSTEMS) {
    const found = pattern.exec(comparable);
    if (found) return [name, ...found.slice(1)].join(" ");
  }
  return comparable || undefined;
}
