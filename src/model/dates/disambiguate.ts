import type { DateToken } from "./token.ts";

const isOfKind = (token: DateToken | undefined, ...kinds: DateToken["kind"][]) =>
  token !== undefined && kinds.includes(token.kind);

const hasYear = (token: DateToken | undefined) => isOfKind(token, "year", "point", "tens", "hundreds", "century");

/** Resolves a word whose meaning depends on the language or on its neighbours. Returns undefined to drop the token. */
function disambiguateToken(
  token: DateToken,
  before: DateToken | undefined,
  [after, afterNext]: DateToken[],
): DateToken | undefined {
  const tokenOf = (kind: DateToken["kind"], value = 0): DateToken => ({ kind, value });
  const betweenNumbers = isOfKind(before, "number") && isOfKind(after, "year", "number");
  switch (token.text) {
    case "of": // Dutch "or"
      return hasYear(before) && hasYear(after) ? token : undefined;
    case "c":
      return isOfKind(before, "ordinal", "roman") ||
        (!before && isOfKind(after, "ordinal") && !isOfKind(afterNext, "century"))
        ? tokenOf("century")
        : token;
    case "h": // German "Hälfte", Spanish "hacia"
      return isOfKind(before, "number", "ordinal") ? token : tokenOf("circa");
    case "av": // French "avant", Swedish "of"
      return isOfKind(before, "stage", "fraction") ? undefined : token;
    case "w": // Polish "wiek", and "in"
      return isOfKind(before, "roman", "number", "ordinal") ? token : undefined;
    case "od": // German "oder", Polish and Czech "from"
      return before ? token : tokenOf("since");
    case "do": // Polish and Czech "to", Portuguese "of the"
      return isOfKind(before, "stage", "fraction") || isOfKind(after, "century") ? undefined : token;
    case "final": // "final quarter", but Portuguese and Spanish "end"
      return isOfKind(after, "fraction") ? token : tokenOf("stage", 3);
    case "i": // Catalan and Polish "and", Swedish "in"
      if (isOfKind(before, "year") && isOfKind(after, "year")) return tokenOf("and");
      return betweenNumbers || isOfKind(after, "fraction") ? tokenOf("roman", 1) : undefined;
    case "v":
      return betweenNumbers || isOfKind(before, "century") || isOfKind(after, "century") ? tokenOf("roman", 5) : token;
    case "des": // Norwegian December, German and French "of the"
      return !isOfKind(before, "stage", "fraction") && isOfKind(after, "year") ? tokenOf("month", 12) : undefined;
    case "en": // Dutch "and", French and Spanish "in"
      return isOfKind(before, "year", "point", "tens", "month", "number") ? token : undefined;
  }
  if (token.kind === "fraction" && isOfKind(after, "fraction")) return tokenOf("ordinal", token.value);
  // The hyphen of "mid-1960s", "pre-1900" and "19th-century".
  if (token.kind === "to" && token.text === "-") {
    if (isOfKind(before, "circa", "before", "after") && hasYear(after) && before?.text !== "c") return undefined;
    if ((isOfKind(before, "stage") && !isOfKind(after, "stage")) || isOfKind(after, "century")) return undefined;
  }
  return token;
}

/** A comma separates two dates, but not the halves of "July 21, 1951" or "1951, July 21". */
function commaSeparatesDates(tokens: DateToken[], index: number, soFar: DateToken[]): boolean {
  const rest = tokens.slice(index + 1);
  if (soFar.length === 0 || isOfKind(rest[0], "and", "or", "comma")) return false;
  if (isOfKind(rest[0], "undated") || isOfKind(soFar.at(-1), "undated")) return true;
  const current = soFar.slice(soFar.findLastIndex((token) => isOfKind(token, "comma", "to", "and", "or")) + 1);
  if (current.length > 0 && !current.some(hasYear)) return rest.some(hasYear) && !hasYear(rest[0]);
  return rest.some(hasYear);
}

/** Gives each token the meaning that its neighbours call for. */
export function disambiguateTokens(tokens: DateToken[]): DateToken[] {
  const resolved: DateToken[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.kind === "comma" && !commaSeparatesDates(tokens, index, resolved)) continue;
    // A hyphen after a closing qualifier ("1920 ca.-1930") still joins two dates.
    const joins = token.kind === "to" && isOfKind(resolved.at(-1), "circa") && hasYear(resolved.at(-2));
    const resolvedToken = joins ? token : disambiguateToken(token, resolved.at(-1), tokens.slice(index + 1, index + 3));
    if (resolvedToken) resolved.push(resolvedToken);
  }
  return resolved;
}
