import { IntlMessageFormat } from "intl-messageformat";
import { cloneElement, createElement, Fragment, isValidElement, type ReactNode } from "react";
import { locale, translationOf } from "./language.ts";

const parsedMessages = new Map<string, IntlMessageFormat>();

/** A message may end in a note that tells it from another with the same words, as in "Order [verb]". */
const withoutNote = (english: string) => english.replace(/ \[[a-z ]+\]$/, "");

function parse(english: string, options: { ignoreTag: boolean }): IntlMessageFormat {
  let parsed = parsedMessages.get(english);
  if (!parsed) {
    const wording = translationOf("workbench", english) ?? withoutNote(english);
    parsed = new IntlMessageFormat(wording, locale, undefined, options);
    parsedMessages.set(english, parsed);
  }
  return parsed;
}

/** An ICU message in the user's language: `t("Delete {count, plural, one {# scan} other {# scans}}", { count })`. */
export const t = (english: string, values?: Record<string, string | number | boolean | null | undefined>): string =>
  String(parse(english, { ignoreTag: true }).format(values));

/** A message with markup. Each tag is given an element: `rich("See <link>the bin</link>.", { link: <a href="…" /> })`. */
export function rich(english: string, values: Record<string, ReactNode>): ReactNode {
  const entries = Object.entries(values).map(([name, value]) => {
    const isTag = isValidElement(value) && english.includes(`<${name}>`);
    return [name, isTag ? (content: ReactNode[]) => cloneElement(value, undefined, ...content) : value];
  });
  const parts = parse(english, { ignoreTag: false }).format<ReactNode>(Object.fromEntries(entries));
  return createElement(Fragment, null, ...(Array.isArray(parts) ? parts : [parts]));
}

/** A label, help text or list value that is declared in src. What an institute wrote itself stays as it is. */
export const term = (declared: string): string => translationOf("terms", declared) ?? declared;
