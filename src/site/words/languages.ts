import { publicWords } from "../../languages/public-words.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { english, type PluralForms } from "./english.ts";

/** The languages that ship. One that is added as a folder has the same tables, and is typed as one of these. */
export type Language = "en" | "nl" | "de" | "fr" | "es";

export const languages = ["en", ...Object.keys(publicWords)] as Language[];

/** For the check of the translations. */
export const englishByArea = new Map<string, object>();

/** What a translation lacks stays English. */
function translate(words: unknown, translation: unknown): unknown {
  if (!isPlainObject(words) || !isPlainObject(translation)) return translation ?? words;
  return Object.fromEntries(Object.entries(words).map(([name, inner]) => [name, translate(inner, translation[name])]));
}

/** An area's words by language: these English ones, and those of src/languages/CODE/site/AREA.json. */
export function inEachLanguage<Words extends object>(area: string, words: Words): Record<Language, Words> {
  englishByArea.set(area, words);
  const entries = languages.map((language) => [language, translate(words, publicWords[language]?.site[area])]);
  return Object.fromEntries(entries);
}

export const messagesByLanguage = inEachLanguage("general", english);

/** The language of a tag such as "de-CH", if the site speaks it. */
export const languageOf = (tag: string | null) =>
  languages.find((language) => language === tag?.trim().toLowerCase().split("-")[0]);

/** The best of an Accept-Language header that the site speaks. */
export function preferredLanguage(header = ""): Language {
  const preferences = header.split(",").map((preference) => {
    const [tag = "", weight = "1"] = preference.split(/;\s*q=/i);
    return { language: languageOf(tag), weight: Number(weight) };
  });
  const supported = preferences.filter(({ language, weight }) => language && weight > 0);
  return supported.sort((a, b) => b.weight - a.weight)[0]?.language ?? "en";
}

/** An entry of a table by a key that comes from data. */
export const ownEntry = (table: Readonly<Record<string, string>> | undefined, key: string) =>
  table && Object.hasOwn(table, key) ? table[key] : undefined;

function createTranslator(language: Language) {
  const words = messagesByLanguage[language];
  const numbers = new Intl.NumberFormat(language, { maximumFractionDigits: 4 });
  const days = new Intl.DateTimeFormat(language === "en" ? "en-GB" : language, { dateStyle: "long", timeZone: "UTC" });
  const plurals = new Intl.PluralRules(language);
  return {
    language,
    words,
    number: (value: number) => numbers.format(value),
    day: (value: Date) => days.format(value),
    count: (value: number, [one, other]: PluralForms) =>
      (plurals.select(value) === "one" ? one : other).replace("#", numbers.format(value)),
    /** A declared label or list value: translated, or else as declared. */
    term: (declared: string) => ownEntry(publicWords[language]?.terms, declared) ?? declared,
  };
}

export type Translator = ReturnType<typeof createTranslator>;

const translators = new Map<Language, Translator>();

/** Kept, because `Intl` objects are slow to make. */
export function translatorFor(language: Language): Translator {
  const translator = translators.get(language) ?? createTranslator(language);
  translators.set(language, translator);
  return translator;
}
