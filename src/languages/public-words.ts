// What the site and the search need of each language. The build puts these values into a static site's script.
import { readFiles, type Translations, translatedLanguages } from "./files.ts";

interface PublicWords {
  /** By area. Each has the shape of its English words in src/site/words. */
  site: Record<string, unknown>;
  terms: Translations;
}

function readPublicWords(language: string): PublicWords {
  const areas = [...readFiles(language, "site")].map(([file, words]) => [file.replace(/\.json$/, ""), words]);
  const terms = readFiles(language, "terms");
  terms.delete("help.json");
  return { site: Object.fromEntries(areas), terms: Object.assign({}, ...terms.values()) };
}

export const publicWords: Readonly<Record<string, PublicWords>> = Object.fromEntries(
  translatedLanguages().map((language) => [language, readPublicWords(language)]),
);
