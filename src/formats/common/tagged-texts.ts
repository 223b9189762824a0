// Titles and descriptions as a file gives them, each with or without a language, put into a record's elements.
import type { Document } from "../../model/elements/by-kind.ts";
import { languageCode } from "../../model/lists/codes.ts";
import { primaryLanguage, type TaggedText } from "../../model/parallel-texts.ts";
import { appendText, appendValues } from "./append.ts";

type Item = Document<"item">;

/** The description takes the unmarked texts and those in the title's language, or else the first language's. */
function addDescriptions(item: Item, texts: readonly TaggedText[], titleLanguage: string | undefined) {
  const tagged = texts.map(({ text, language }) => ({ text, language: primaryLanguage(language) }));
  const languages = [...new Set(tagged.flatMap(({ language }) => language ?? []))];
  const hasUnmarked = item.description !== undefined || tagged.some(({ language }) => !language);
  const mainLanguage = languages.find((each) => each === titleLanguage) ?? (hasUnmarked ? undefined : languages[0]);
  const byLanguage = new Map<string, string>();
  for (const { text, language } of tagged) {
    if (!language || language === mainLanguage) item.description = appendText(item.description, text);
    else byLanguage.set(language, appendText(byLanguage.get(language), text));
  }
  for (const [language, description] of byLanguage)
    item.otherDescriptions = appendValues(item.otherDescriptions, { description, language });
  return mainLanguage;
}

/**
 * Call once the item has its title. Where title and description are marked with one language, the item is written in
 * it. Otherwise a marked one is repeated among its other languages, which says its language and no other text's.
 * `canStateLanguage`: a grouping has no language of its own.
 */
export function addTaggedTexts(
  item: Item,
  titleTag: string | undefined,
  descriptions: readonly TaggedText[],
  canStateLanguage: boolean,
): void {
  const titleLanguage = primaryLanguage(titleTag);
  const descriptionLanguage = addDescriptions(item, descriptions, titleLanguage);
  const { title, description } = item;
  const languages = new Set([...(title ? [titleLanguage] : []), ...(description ? [descriptionLanguage] : [])]);
  const [shared] = languages.size === 1 ? languages : [];
  const code = shared && canStateLanguage ? languageCode.match(shared) : undefined;
  if (code) {
    item.descriptionLanguage ??= code;
    return;
  }
  if (title && titleLanguage) item.otherTitles = [{ title, language: titleLanguage }, ...(item.otherTitles ?? [])];
  if (description && descriptionLanguage)
    item.otherDescriptions = [{ description, language: descriptionLanguage }, ...(item.otherDescriptions ?? [])];
}
