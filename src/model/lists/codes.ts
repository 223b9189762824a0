// Languages by ISO 639-2 and scripts by ISO 15924. Any well-formed code is held; the common ones are known by name.
import { foldText } from "../search/fold.ts";
import { labelLanguages } from "./process-labels.ts";

export interface CodeFormat {
  pattern: RegExp;
  /** What a value must be, for messages. */
  expected: string;
  /** The code that a wording names. */
  match(wording: string): string | undefined;
}

/** A code that is known by its form alone. */
export const codeFromPattern = (
  pattern: RegExp,
  expected: string,
  normalise = (wording: string) => wording.trim(),
): CodeFormat => ({
  pattern,
  expected,
  match: (wording) => normalise(wording).match(pattern)?.[0],
});

function isoCodeFormat(type: "language" | "script", common: string, pattern: RegExp, expected: string): CodeFormat {
  let byWording: Map<string, string> | undefined;
  const wordings = () => {
    const displayNames = labelLanguages.map((locale) => new Intl.DisplayNames(locale, { type }));
    const wordingsOf = (each: string) => [
      ...(type === "language" ? Intl.getCanonicalLocales(each) : [each]),
      ...displayNames.flatMap((namer) => namer.of(each) ?? []),
    ];
    return new Map(common.split(" ").flatMap((each) => wordingsOf(each).map((wording) => [foldText(wording), each])));
  };
  return {
    pattern,
    expected,
    match(wording) {
      byWording ??= wordings();
      const lower = wording.toLowerCase();
      const cased = type === "script" ? lower.replace(/^./, (first) => first.toUpperCase()) : lower;
      return byWording.get(foldText(wording)) ?? (pattern.test(cased) ? cased : undefined);
    },
  };
}

export const COMMON_LANGUAGES =
  "ara bul cat ces cym dan deu ell eng est eus fin fra fry gle heb hin hrv hun isl ita jpn kor lat lav lit ltz mri " +
  "nld nor pol por ron rus slk slv spa srp swe tur ukr zho";

export const languageCode = isoCodeFormat(
  "language",
  COMMON_LANGUAGES,
  /^[a-z]{3}$/,
  "a three-letter code of ISO 639-2, such as eng",
);

export const scriptCode = isoCodeFormat(
  "script",
  "Latn Cyrl Grek Arab Hebr Hani Jpan Kore Deva Thai",
  /^[A-Z][a-z]{3}$/,
  "a four-letter code of ISO 15924, such as Latn",
);
