import { IntlMessageFormat } from "intl-messageformat";
import { cloneElement, createElement, Fragment, isValidElement, type ReactNode } from "react";
import { language, locale, translationOf } from "./language.ts";

const parsedMessages = new Map<string, IntlMessageFormat>();

/** A message may end in a note that tells it from another with the same words, as in "Order [verb]". */
const withoutNote = (english: string) => english.replace(/ \[[a-z ]+\]$/, "");

function parse(wording: string, options: { ignoreTag: boolean }): IntlMessageFormat {
  const parsed = parsedMessages.get(wording) ?? new IntlMessageFormat(wording, locale, undefined, options);
  parsedMessages.set(wording, parsed);
  return parsed;
}

const wordingOf = (english: string) => translationOf("workbench", english) ?? withoutNote(english);

/** Problems name XML elements, which are not to be taken for formatting tags. */
export const formatProblem = (english: string, values: Record<string, string | number>): string =>
  String(parse(translationOf("problems", english) ?? english, { ignoreTag: true }).format(values));

/** An ICU message in the user's language: `t("Delete {count, plural, one {# scan} other {# scans}}", { count })`. */
export const t = (english: string, values?: Record<string, string | number | boolean | null | undefined>): string =>
  String(parse(wordingOf(english), { ignoreTag: true }).format(values));

/** A message with markup. Each tag is given an element: `rich("See <link>the bin</link>.", { link: <a href="…" /> })`. */
export function rich(english: string, values: Record<string, ReactNode>): ReactNode {
  const entries = Object.entries(values).map(([name, value]) => {
    const isTag = isValidElement(value) && english.includes(`<${name}>`);
    return [name, isTag ? (content: ReactNode[]) => cloneElement(value, undefined, ...content) : value];
  });
  const parts = parse(wordingOf(english), { ignoreTag: false }).format<ReactNode>(Object.fromEntries(entries));
  return createElement(Fragment, null, ...(Array.isArray(parts) ? parts : [parts]));
}

/** Between the labels of a group and its part. */
const LABEL_SEPARATOR = /(: | > | › |, |; )/;

/** A label, help text or list value that is declared in src. What an institute wrote itself stays as it is. */
export const term = (declared: string): string => translationOf("terms", declared) ?? declared;

/** Declared labels that the server has joined, such as "Case: Cover". */
export const terms = (joined: string): string =>
  translationOf("terms", joined) ??
  joined
    .split(LABEL_SEPARATOR)
    .map((part) => term(part))
    .join("");

/** A label within a sentence. Other languages keep its capital, which German needs. */
export const inSentence = (label: string) => (language === "en" ? label.toLowerCase() : label);
