import type { Token } from "./token.ts";

const is = (token: Token | undefined, ...kinds: Token["kind"][]) => token !== undefined && kinds.includes(token.kind);

const hasYear = (token: Token | undefined) => is(token, "year", "point", "tens", "hundreds", "century");

/** Words that mean different things in different languages, or in different places. Nothing means: drop it. */
function settle(token: Token, before: Token | undefined, after: Token | undefined): Token | undefined {
  const as = (kind: Token["kind"], value = 0): Token => ({ kind, value });
  const betweenNumbers = is(before, "number") && is(after, "year", "number");
  switch (token.text) {
    case "of": // Dutch "or"
      return hasYear(before) && hasYear(after) ? token : undefined;
    case "c":
      return is(before, "ordinal", "roman") || (!before && is(after, "ordinal")) ? as("century") : token;
    case "h": // German "Hälfte", Spanish "hacia"
      return is(before, "number", "ordinal") ? token : as("circa");
    case "av": // French "avant", Swedish "of"
      return is(before, "stage", "fraction") ? undefined : token;
    case "i":
      return betweenNumbers || is(after, "fraction") ? as("roman", 1) : undefined;
    case "v":
      return betweenNumbers || is(before, "century") || is(after, "century") ? as("roman", 5) : token;
    case "des": // Norwegian December, German and French "of the"
      return !is(before, "stage", "fraction") && is(after, "year") ? as("month", 12) : undefined;
    case "en": // Dutch "and", French and Spanish "in"
      return is(before, "year", "point", "tens", "month", "number") ? token : undefined;
  }
  if (token.kind === "fraction" && is(after, "fraction")) return as("ordinal", token.value);
  // The hyphen of "mid-1960s", "pre-1900" and "19th-century".
  if (token.kind === "to" && token.text === "-") {
    if (is(before, "circa", "before", "after") && hasYear(after) && before?.text !== "c") return undefined;
    if ((is(before, "stage") && !is(after, "stage")) || is(after, "century")) return undefined;
  }
  return token;
}

/** A comma parts two dates, but not the halves of "July 21, 1951" or "1951, July 21". */
function partsDates(tokens: Token[], index: number, soFar: Token[]): boolean {
  const rest = tokens.slice(index + 1);
  if (soFar.length === 0 || is(rest[0], "and", "or", "comma")) return false;
  if (is(rest[0], "undated") || is(soFar.at(-1), "undated")) return true;
  const current = soFar.slice(soFar.findLastIndex((token) => is(token, "comma", "to", "and", "or")) + 1);
  if (current.length > 0 && !current.some(hasYear)) return rest.some(hasYear) && !hasYear(rest[0]);
  return rest.some(hasYear);
}

/** Gives each token the meaning that its neighbours call for. */
export function inContext(tokens: Token[]): Token[] {
  const settled: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.kind === "comma" && !partsDates(tokens, index, settled)) continue;
    // A hyphen after a closing qualifier ("1920 ca.-1930") still joins two dates.
    const joins = token.kind === "to" && is(settled.at(-1), "circa") && hasYear(settled.at(-2));
    const meant = joins ? token : settle(token, settled.at(-1), tokens[index + 1]);
    if (meant) settled.push(meant);
  }
  return settled;
}
