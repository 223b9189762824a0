// Languages by ISO 639-2 and scripts by ISO 15924. Any well-formed code is held; the common ones are known by name.
import { fold } from "../search/fold.ts";
import { labelLanguages } from "./process-labels.ts";

export interface Code {
  pattern: RegExp;
  /** What a value must be, for messages. */
  expected: string;
  /** The code that a wording names. */
  match(wording: string): string | undefined;
}

/** A code that is known by its form alone. */
export const patterned = (pattern: RegExp, expected: string, tidied = (wording: string) => wording.trim()): Code => ({
  pattern,
  expected,
  match: (wording) => tidied(wording).match(pattern)?.[0],
});

function code(type: "language" | "script", common: string, pattern: RegExp, expected: string): Code {
  let byWording: Map<string, string> | undefined;
  const wordings = () => {
    const namers = labelLanguages.map((locale) => new Intl.DisplayNames(locale, { type }));
    const wordingsOf = (each: string) => [
      ...(type === "language" ? Intl.getCanonicalLocales(each) : [each]),
      ...namers.flatMap((namer) => namer.of(each) ?? []),
    ];
    return new Map(common.split(" ").flatMap((each) => wordingsOf(each).map((wording) => [fold(wording), each])));
  };
  return {
    pattern,
    expected,
    match(wording) {
      byWording ??= wordings();
      const lower = wording.toLowerCase();
      const cased = type === "script" ? lower.replace(/^./, (first) => first.toUpperCase()) : lower;
      return byWording.get(fold(wording)) ?? (pattern.test(cased) ? cased : undefined);
    },
  };
}

export const languageCode = code(
  "language",
  "ara bul cat ces cym dan deu ell eng est eus fin fra fry gle heb hin hrv hun isl ita jpn kor lat lav lit ltz mri " +
    "nld nor pol por ron rus slk slv spa srp swe tur ukr zho",
  /^[a-z]{3}$/,
  "a three-letter code of ISO 639-2, such as eng",
);

export const scriptCode = code(
  "script",
  "Latn Cyrl Grek Arab Hebr Hani Jpan Kore Deva Thai",
  /^[A-Z][a-z]{3}$/,
  "a four-letter code of ISO 15924, such as Latn",
);
