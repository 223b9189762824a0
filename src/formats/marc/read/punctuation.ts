// ISBD punctuation stands at the end of the subfield before the one that it announces.

/** A final full stop that belongs to the words: after an initial or an abbreviation, or in an ellipsis. */
const ABBREVIATION_STOP =
  /(?:(?<![\p{L}\p{M}\d'’])(?:\p{L}\p{M}*|ca|etc|Co|Inc|Ltd|Bros|Corp|Dept|Jr|Sr|St|Mt|Mrs?|Dr|Ave|Rd|no|in|ft|cent|col|neg|ill|ports?|vols?|Calif|Qld|Mass|Tex|Va|Pa|Ga|Fla|Ala)|\.\.)\.$/u;

export function stripIsbdPunctuation(text: string): string {
  const trimmed = text.trim().replace(/(?: [/=+]|[,;: ]){1,8}$/, "");
  return ABBREVIATION_STOP.test(trimmed) ? trimmed : trimmed.replace(/\s*\.$/, "");
}

/** "1901]" is what is left of brackets that opened in an earlier subfield. */
export function balanceBrackets(text: string): string {
  const [opening, closing] = [text.indexOf("["), text.indexOf("]")];
  return closing >= 0 && (opening < 0 || closing < opening) ? `[${text}` : text;
}
