// The language that a header names: "title_en", "Titel (fr)", "dc.title[de]", "English description".
import { COMMON_LANGUAGES } from "../../../model/lists/codes.ts";
import { primaryLanguage } from "../../../model/parallel-texts.ts";
import { readLanguage } from "../../common/languages.ts";

export const LANGUAGE_TARGETS = ["title", "other title", "description"];

const commonTags = new Set([...COMMON_LANGUAGES.split(" "), "nb", "nn"].map(primaryLanguage));

/** Likelier to be short for "number", "catalogue", "literature" and the like, or to be a word. */
const AMBIGUOUS = ["no", "cat", "lit", "lat", "est", "fin", "por", "hin", "chi", "ice", "la", "el", "et", "ca"];

const REGION = "(?:[-_][A-Z]{2})?";
const BRACKETED = /^(?<rest>.+?)\s*[([](?<name>\p{L}+)(?:[-_][a-z]{2,4})?[)\]]$/iu;
const UNBRACKETED = [
  new RegExp(`^(?<rest>.+?)(?: in | en | auf |[\\s_.:@/-]+)(?<name>\\p{L}+)${REGION}$`, "u"),
  /^(?<rest>.+\p{Ll})(?<name>\p{Lu}\p{L}+)$/u,
  // Before a space, "de" and "en" are words, so only a name or a code in capitals counts.
  /^(?<name>\p{L}{2,3}(?=[_.:-])|\p{Lu}{2,3}|\p{L}{4,})[\s_.:-]+(?<rest>.+)$/u,
];

/** "Engelse titel" and "deutscher Titel" inflect the name. */
const tagNamedBy = (name: string) =>
  [name, name.replace(/(?<=\p{L}{5})e[rs]?$/u, "")]
    .map((each) => primaryLanguage(readLanguage(each)))
    .find((tag) => tag !== undefined && commonTags.has(tag));

/** The language, and the header without it. */
export function languageInHeader(header: string): { language: string; rest: string } | undefined {
  for (const pattern of [BRACKETED, ...UNBRACKETED]) {
    const { name = "", rest = "" } = pattern.exec(header.slice(0, 200).trim())?.groups ?? {};
    const isAmbiguous = pattern !== BRACKETED && AMBIGUOUS.includes(name.toLowerCase());
    const language = name && !isAmbiguous ? tagNamedBy(name.toLowerCase()) : undefined;
    if (language) return { language, rest };
  }
  return undefined;
}
