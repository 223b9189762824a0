import type { ReactNode } from "react";
import type { Element } from "../../../model/elements/declare.ts";
import { isFields } from "../../../model/elements/walk.ts";
import type { View } from "../../../model/gate/view.ts";
import { presence } from "../../../model/lists/daguerreobase.ts";
import { labelIn } from "../../../standards/thesauri/label.ts";
import { linkedName } from "../parts/naming.ts";
import { Linkified, Outward } from "../parts/text.tsx";
import type { Visit } from "../visit.ts";

function linkValue(id: string, view: View, visit: Visit): ReactNode {
  const name = linkedName(view, id, visit);
  return name && <a href={visit.links.record(id)}>{name}</a>;
}

function choiceName(element: Element, value: string, { words, term, language }: Visit): string {
  if (element.facet === "process") return labelIn(language, value);
  if (element.type !== "choice" || element.list !== presence) return term(value);
  return value === "yes" || value === "no" ? words[value] : words.unknown;
}

/** One value of an element that is not a group. */
export function leafValue(element: Element, value: unknown, view: View, visit: Visit): ReactNode {
  const { words, links, number } = visit;
  if (typeof value === "boolean") return value ? words.yes : words.no;
  if (typeof value === "number") return number(value);
  // A date's wording, or the words of "other, namely…".
  const text = isFields(value) ? (value.text ?? value.other) : value;
  if (typeof text !== "string" || text.trim() === "") return null;
  if (element.type === "link") return linkValue(text, view, visit);
  if (element.type === "url") return <Outward to={text} />;
  const shown = element.type === "choice" ? choiceName(element, text, visit) : text;
  if (element.facet) return <a href={links.filtered(element.facet, text)}>{shown}</a>;
  return element.type === "text" ? <Linkified text={text} /> : shown;
}
