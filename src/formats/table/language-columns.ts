// The columns in which an export gives a title or a description in another language: "title [nl]".
import type { Document } from "../../model/elements/by-kind.ts";
import { entryIn, languagesOf } from "../../model/parallel-texts.ts";
import type { MappingRule } from "./mapping/mapping.ts";

type Texts = Pick<Document<"item">, "otherTitles" | "otherDescriptions">;

export const languageHeader = (name: "title" | "description", language: string) => `${name} [${language}]`;

const parallelTitlesOf = ({ otherTitles }: Texts) =>
  languagesOf(otherTitles).map((language) => ({ language, entry: entryIn(otherTitles, language) }));

/** The other titles that have no column of their language. */
export function remainingTitlesOf(texts: Texts) {
  const placed = parallelTitlesOf(texts).map(({ entry }) => entry);
  return texts.otherTitles?.filter((entry) => !placed.includes(entry));
}

export function languageCells(texts: Texts): [header: string, text: string][] {
  const { otherDescriptions } = texts;
  return [
    ...parallelTitlesOf(texts).map(({ language, entry }): [string, string] => [
      languageHeader("title", language),
      entry?.title ?? "",
    ]),
    ...languagesOf(otherDescriptions).map((language): [string, string] => [
      languageHeader("description", language),
      entryIn(otherDescriptions, language)?.description ?? "",
    ]),
  ];
}

/** How such a column is read back. */
export function ruleOfLanguageColumn(header: string): MappingRule | undefined {
  const [, name, language] = /^(title|description) \[([a-z]{2,3})\]$/.exec(header) ?? [];
  return name ? { to: name === "title" ? "other title" : name, language } : undefined;
}
