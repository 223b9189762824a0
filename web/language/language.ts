// The workbench's language is settled, and its translations are loaded, before any module that imports this one runs.
// So a constant may hold translated text, and another language takes a new page.

/** Set by the build, from the folders of src/languages. */
declare const LANGUAGES: readonly string[];

const STORAGE_KEY = "fototeca:language";

export const languages = LANGUAGES;

/** The language that the user chose, or "" if it is left to the browser. */
export function chosenLanguage(): string {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? "";
  } catch {
    return "";
  }
}

export function chooseLanguage(code: string) {
  localStorage.setItem(STORAGE_KEY, code);
  location.reload();
}

const primarySubtag = (tag: string) => tag.toLowerCase().replace(/-.*/, "");

const wanted = [chosenLanguage(), ...navigator.languages].map(primarySubtag).find((code) => languages.includes(code));

type Translations = Record<"workbench" | "problems" | "terms", Record<string, string>>;

async function load(code: string): Promise<Translations | undefined> {
  const address = `${document.documentElement.dataset.base ?? ""}/staff/assets/languages/${code}.json`;
  const response = await fetch(address).catch(() => undefined);
  return response?.ok ? response.json() : undefined;
}

const translations = wanted && wanted !== "en" ? await load(wanted) : undefined;

export const language = (translations && wanted) ?? "en";

/** For dates and numbers. It keeps the browser's region, such as de-CH; English is written the British way. */
export const locale =
  language === "en" ? "en-GB" : (navigator.languages.find((tag) => primarySubtag(tag) === language) ?? language);

document.documentElement.lang = language;

export function translationOf(part: keyof Translations, english: string): string | undefined {
  const table = translations?.[part];
  return table && Object.hasOwn(table, english) ? table[english] : undefined;
}
