import { dutch } from "./dutch.ts";
import { type Counted, english, type Words } from "./english.ts";
import { french } from "./french.ts";
import { german } from "./german.ts";
import { spanish } from "./spanish.ts";

export const languages = ["en", "nl", "de", "fr", "es"] as const;
export type Language = (typeof languages)[number];

export const wordsIn: Record<Language, Words> = { en: english, nl: dutch, de: german, fr: french, es: spanish };

/** The language of a tag such as "de-CH", if the site speaks it. */
export const languageOf = (tag: string | null) =>
  languages.find((language) => language === tag?.trim().toLowerCase().split("-")[0]);

/** The best of an Accept-Language header that the site speaks. */
export function preferredLanguage(header = ""): Language {
  const wishes = header.split(",").map((wish) => {
    const [tag = "", weight = "1"] = wish.split(/;\s*q=/i);
    return { language: languageOf(tag), weight: Number(weight) };
  });
  const spoken = wishes.filter(({ language, weight }) => language && weight > 0);
  return spoken.sort((a, b) => b.weight - a.weight)[0]?.language ?? "en";
}

/** An entry of a table by a key that comes from data. */
export const entryIn = (table: Readonly<Record<string, string>> | undefined, key: string) =>
  table && Object.hasOwn(table, key) ? table[key] : undefined;

export function wordingIn(language: Language) {
  const words = wordsIn[language];
  const numbers = new Intl.NumberFormat(language, { maximumFractionDigits: 4 });
  const plurals = new Intl.PluralRules(language);
  return {
    language,
    words,
    number: (value: number) => numbers.format(value),
    count: (value: number, [one, other]: Counted) =>
      (plurals.select(value) === "one" ? one : other).replace("#", numbers.format(value)),
    /** A declared label or list value: translated, or else as declared. */
    term: (declared: string) => entryIn(words.terms, declared) ?? declared,
  };
}

export type Wording = ReturnType<typeof wordingIn>;
