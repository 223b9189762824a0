// The names of languages, as headers such as "Bildtitel: sorbisch" have them. They come from the runtime's own lists.
// These are only words to pass over, so the list is wider than that of header-language.ts, which must give a tag.
import { searchTokens } from "../../../../model/search/fold.ts";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
/** Languages of regional collections that have no code of two letters. */
const LONGER_CODES = "hsb dsb nds gsw fur lld rom sma smj smn sms csb szl ast frr haw chr fil yue lad grc sco".split(
  " ",
);
const NAMED_IN = "en de fr nl es it pt sv nb da fi pl cs ru".split(" ");
const MIN_NAME_LETTERS = 4;
/** A family's name is the end of its members': "sorbisch" of "obersorbisch". */
const MIN_FAMILY_LETTERS = 7;

const namerFor = (locale: string) => new Intl.DisplayNames(locale, { type: "language", fallback: "none" });

export const isLanguageCode = (token: string) =>
  LONGER_CODES.includes(token) || (/^[a-z]{2}$/.test(token) && namerFor("en").of(token) !== undefined);

function listNames(): string[] {
  const namers = NAMED_IN.map(namerFor);
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const codes = [...pairs.filter((code) => namers[0]?.of(code)), ...LONGER_CODES];
  const all = codes.flatMap((code) => [...namers, namerFor(code)].map((namer) => namer.of(code) ?? ""));
  // "Upper Sorbian" gives its last word.
  const words = all.map((name) => searchTokens(name).at(-1) ?? "");
  return [...new Set(words)].filter((word) => word.length >= MIN_NAME_LETTERS);
}

let names: string[] | undefined;

export function isLanguageName(token: string): boolean {
  if (token.length < MIN_NAME_LETTERS) return false;
  names ??= listNames();
  const mayBeFamily = token.length >= MIN_FAMILY_LETTERS;
  return names.some((name) => name === token || (mayBeFamily && name.endsWith(token)));
}
