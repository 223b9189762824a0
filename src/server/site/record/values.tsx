import type { ReactNode } from "react";
import type { Element } from "../../../model/elements/declare.ts";
import { isAuthority } from "../../../model/elements/kinds.ts";
import { isFields } from "../../../model/elements/walk.ts";
import type { View } from "../../../model/gate/view.ts";
import { nameOf } from "../parts/naming.ts";
import { Linkified, Outward } from "../parts/text.tsx";
import type { Visit } from "../visit.ts";

function linkValue(element: Element, id: string, view: View, visit: Visit): ReactNode {
  const target = view.linked[id];
  if (!target) return null;
  const name = nameOf(target, visit);
  if (!isAuthority(target.kind)) return <a href={visit.links.record(id)}>{name}</a>;
  // The maker of a copy is not counted among its item's creators, so that search would not find this record.
  const ofCopy = element.facet === "creator" && "status" in view.document && view.document.status === "reproduction";
  return element.facet && !ofCopy ? <a href={visit.links.filtered(element.facet, id)}>{name}</a> : name;
}

/** One value of an element that is not a group. */
export function leafValue(element: Element, value: unknown, view: View, visit: Visit): ReactNode {
  const { words, links, term, number } = visit;
  if (typeof value === "boolean") return value ? words.yes : words.no;
  if (typeof value === "number") return number(value);
  // A date's wording, or the words of "other, namely…".
  const text = isFields(value) ? (value.text ?? value.other) : value;
  if (typeof text !== "string" || text.trim() === "") return null;
  if (element.type === "link") return linkValue(element, text, view, visit);
  if (element.type === "url") return <Outward to={text} />;
  const shown = element.type === "choice" ? term(text) : text;
  if (element.facet) return <a href={links.filtered(element.facet, text)}>{shown}</a>;
  return element.type === "text" ? <Linkified text={text} /> : shown;
}
