import type { ReactNode } from "react";
import { elementsOf } from "../../model/elements/by-kind.ts";
import { relatedImages } from "../../model/elements/cdwa/image.ts";
import type { Element } from "../../model/elements/declare.ts";
import { languages, language as textLanguage } from "../../model/elements/sepiades/content.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import type { View } from "../../model/gate/view.ts";
import { languageCode, scriptCode } from "../../model/lists/codes.ts";
import { presence } from "../../model/lists/daguerreobase.ts";
import type { PageContext } from "../page-context.ts";
import { linkedName } from "../parts/labels.ts";
import { processName } from "../parts/process-name.ts";
import { ExternalLink, Linkified } from "../parts/text.tsx";

function linkValue(element: Element, id: string, view: View, context: PageContext): ReactNode {
  const isRelatedImage = relatedImages.type === "group" && element === relatedImages.of.record;
  const name = (isRelatedImage && view.imageLabels?.[id]) || linkedName(view, id, context);
  return name && <a href={context.links.record(id)}>{name}</a>;
}

function choiceName(element: Element, value: string, { words, term, language }: PageContext): string {
  if (element.facet === "process") return processName(value, { language, term });
  if (element.type !== "choice" || element.list !== presence) return term(value);
  return value === "yes" || value === "no" ? words[value] : words.unknown;
}

/** A language or script by its name. `languages` is free text, and Intl throws on what is not shaped like a code. */
function codeName(element: Element, text: string, { language }: PageContext): string | undefined {
  const code = element.type === "text" ? element.code : undefined;
  if (code === scriptCode && code.pattern.test(text))
    return new Intl.DisplayNames(language, { type: "script" }).of(text);
  const isLanguage =
    (code === languageCode || element === languages || element === textLanguage) &&
    /^[a-z]{2,3}(-[A-Z]{2})?$/.test(text);
  return isLanguage ? new Intl.DisplayNames(language, { type: "language" }).of(text) : undefined;
}

function fileSize(bytes: number, { language }: PageContext): string {
  const [unit, size] = bytes < 1e6 ? ["kilobyte", bytes / 1e3] : ["megabyte", bytes / 1e6];
  return size.toLocaleString(language, { style: "unit", unit, maximumSignificantDigits: 3 });
}

/** One value of an element that is not a group. */
export function renderValue(element: Element, value: unknown, view: View, context: PageContext): ReactNode {
  const { words, links, number } = context;
  if (typeof value === "boolean") return value ? words.yes : words.no;
  if (typeof value === "number")
    return element === elementsOf["digital-file"].bytes ? fileSize(value, context) : number(value);
  // A date's wording, or the words of "other, namely…".
  const text = isPlainObject(value) ? (value.text ?? value.other) : value;
  if (typeof text !== "string" || text.trim() === "") return null;
  if (element.type === "link") return linkValue(element, text, view, context);
  if (element.type === "url") return <ExternalLink to={text} />;
  const shown =
    element.type === "choice" ? choiceName(element, text, context) : (codeName(element, text, context) ?? text);
  if (element.facet)
    return (
      <a href={links.filtered(element.facet, text)} rel="nofollow">
        {shown}
      </a>
    );
  return element.type === "text" ? <Linkified text={shown} /> : shown;
}
