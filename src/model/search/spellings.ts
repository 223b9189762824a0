// Other ways to write the same word: Römer and Roemer, Carl and Karl, harbour and harbor.
import { searchTokens } from "./fold.ts";
import { ALL_LANGUAGES, COMPOUNDING_LANGUAGES, type LanguageSet, languageSetOf } from "./languages.ts";

const ENGLISH = languageSetOf("en");
const GERMAN = languageSetOf("de");

/** Each rule applies to a folded word, in these languages. */
const rules: [pattern: RegExp, replacement: string, languages: LanguageSet][] = [
  // The index holds ä as a. In a short word of another language the "e" is seldom an umlaut: poet, pot.
  [/(?<=[ao]|(?<![aeq])u)e(?=.)/g, "", COMPOUNDING_LANGUAGES],
  [/(?<=[ao]|(?<![aeq])u)e(?=.)/, "", COMPOUNDING_LANGUAGES],
  [/(?<=[ao]|(?<![aeq])u)e(?!s[st])(?=[^aeiou](?:[^aeious]|...))/g, "", ALL_LANGUAGES],
  [/aa/g, "a", languageSetOf("da", "no", "sv")],
  [/^k(?=[aoulr]...|arl$)/, "c", COMPOUNDING_LANGUAGES],
  [/^c(?=[aoulr]...|arl$)/, "k", COMPOUNDING_LANGUAGES],
  [/^t(?=[aeou].)/, "th", GERMAN],
  [/^th(?=[aeou].)/, "t", GERMAN],
  [/ph/g, "f", GERMAN],
  [/(?<=...)strasse$/, "str", GERMAN],
  [/(?<=...)str$/, "strasse", GERMAN],
  [/^sankt$/, "st", GERMAN],
  [/^st$/, "sankt", GERMAN],
  [/^saint$/, "st", ALL_LANGUAGES],
  [/^st$/, "saint", ALL_LANGUAGES],
  [/(?<=...)our(?=s?$)/, "or", ENGLISH],
  [/(?<=...)or(?=s?$)/, "our", ENGLISH],
  [/(?<=...)tre(?=s?$)/, "ter", ENGLISH],
  [/(?<=...)ter(?=s?$)/, "tre", ENGLISH],
  [/^aero(?=plane)/, "air", ENGLISH],
  [/^air(?=plane)/, "aero", ENGLISH],
];

const spelledOut: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa" };

/** The tokens of a text with its umlauts spelt out. */
export const tokensWithoutUmlauts = (text: string) =>
  searchTokens(
    text
      .normalize("NFC")
      .toLowerCase()
      .replace(/[äöüøå]/g, (letter) => spelledOut[letter] ?? letter),
  );

/** The word and its other spellings, each with the languages in which it holds. */
export function spellingsOf(word: string): Map<string, LanguageSet> {
  const spellings = new Map([[word, ALL_LANGUAGES]]);
  const add = (spelling: string, languages: LanguageSet) =>
    spellings.set(spelling, (spellings.get(spelling) ?? 0) | languages);
  for (const [pattern, replacement, languages] of rules) add(word.replace(pattern, replacement), languages);
  // Persian and Arabic keyboards give different characters for kaf and yeh.
  add(word.replaceAll("ک", "ك").replaceAll("ی", "ي"), ALL_LANGUAGES);
  add(word.replaceAll("ك", "ک").replaceAll("ي", "ی"), ALL_LANGUAGES);
  return spellings;
}
