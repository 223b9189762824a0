import type { Element } from "./elements/declare.ts";
import { isPlainObject } from "./elements/walk.ts";

export const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** A figure or a yes says nothing without its label. */
const needsLabel = ({ type }: Element) => type === "flag" || type === "number" || type === "day";

/** An element's value, stored or half typed; "" for none. `separator` goes between the entries of the outermost list. */
export function formatElementValue(
  element: Element,
  value: unknown,
  nameOf: (id: string) => string,
  separator = "; ",
  term = (declared: string) => declared,
): string {
  if (Array.isArray(value))
    return value.flatMap((entry) => formatElementValue(element, entry, nameOf, "; ", term) || []).join(separator);
  if (typeof value === "boolean") return term(value ? "yes" : "no");
  if (!isPlainObject(value)) {
    const text = String(value ?? "");
    if (text.trim() === "") return "";
    if (element.type === "choice") return term(text);
    return element.type === "link" ? nameOf(text) : text;
  }
  if (element.type !== "group") return formatElementValue(element, value.text ?? value.other, nameOf);
  const parts = Object.entries(element.of).map(([name, part]) => {
    const words = formatElementValue(part, value[name], nameOf, "; ", term);
    return words && needsLabel(part) ? `${term(part.label).toLowerCase()} ${words}` : words;
  });
  return parts.filter(Boolean).join(", ");
}
