// The catalogue writes "nl" where MARC and EAD write "dut".
import { iso6392, iso6392BTo1, iso6392TTo1 } from "iso-639-2";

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
