// The catalogue writes "nl" where MARC and EAD write "dut".
import { iso6392, iso6392BTo1, iso6392TTo1 } from "iso-639-2";
import { foldText } from "../../model/search/fold.ts";

const bibliographic = new Map(
  iso6392.flatMap(({ name, iso6391, iso6392B, iso6392T }) =>
    [iso6391, iso6392B, iso6392T, name.toLowerCase()].map((code) => [code, iso6392B] as const),
  ),
);

/** The ISO 639-2/B code of a language's tag or English name. */
export const threeLetterLanguageCode = (language: string | undefined): string | undefined =>
  language ? bibliographic.get(language.trim().toLowerCase().split(/[-_]/)[0]) : undefined;

/** The two-letter code where there is one. Nothing for the codes that name no language. */
export function shortLanguageCode(language: string | undefined): string | undefined {
  const code = language?.trim() ?? "";
  if (/^(|und|zxx|mul|n\/a|[|#\\]+)$/i.test(code)) return undefined;
  const lower = code.toLowerCase();
  return /^[a-z]{3}$/.test(lower) ? (iso6392BTo1[lower] ?? iso6392TTo1[lower] ?? lower) : code;
}

const NAMING_LANGUAGES = ["en", "de", "fr", "nl", "es", "it", "pt", "ca", "sv", "nb", "da", "fi", "pl", "cs"];
let codesByName: Map<string, string> | undefined;

function languageNames(): Map<string, string> {
  const codes = iso6392.flatMap(({ iso6391 }) => iso6391 ?? []);
  const namesIn = (language: string) => {
    const names = new Intl.DisplayNames(language, { type: "language" });
    return codes.map((code) => [foldText(names.of(code) ?? code), code] as const);
  };
  // Reversed, so that English has the last word.
  return new Map(NAMING_LANGUAGES.toReversed().flatMap(namesIn));
}

/** The code for "eng", "English", "tyska" or "ger - German". What is not known stays as it is. */
export function readLanguage(text: string): string | undefined {
  const [, code] = /^([a-z]{2,3})(?:$| ?[-–:] ?\p{Lu}\p{Ll}[\p{L} ]{3,}$)/u.exec(text) ?? [];
  if (code || text.length < 4) return shortLanguageCode(code ?? text);
  if (/^no linguistic content/i.test(text)) return undefined;
  codesByName ??= languageNames();
  return codesByName.get(foldText(text)) ?? text;
}
