// A document as XML and back, by the declarations of its elements.
import { type Document, elementsOf } from "../../model/elements/by-kind.ts";
import { type Element, type Elements, text } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { validateDocument } from "../../model/records/validate.ts";
import { element, type XmlElement } from "../xml/element.ts";
import { childElements, type XmlNode } from "../xml/read-node.ts";
import { parseText, textElement, unexpectedElementError } from "./text.ts";

const partsOfDate: Elements = {
  text: text({ label: "Wording", help: "As the cataloguer wrote it." }),
  edtf: text({ label: "EDTF", help: "What it was read as, in the Extended Date/Time Format." }),
  earliest: text({ label: "Earliest", help: "The first day that it may mean." }),
  latest: text({ label: "Latest", help: "The last day that it may mean." }),
};

export const childElementsOf = (declared: Element): Elements | undefined =>
  declared.type === "group" ? declared.of : declared.type === "date" ? partsOfDate : undefined;

function valueElement(name: string, declared: Element, value: unknown): XmlElement {
  if (!isPlainObject(value)) return textElement(name, String(value));
  const parts = childElementsOf(declared);
  return parts ? groupElement(name, parts, value) : textElement(name, String(value.other), { other: "true" });
}

function groupElement(name: string, elements: Elements, values: Record<string, unknown>): XmlElement {
  const children: XmlElement[] = [];
  for (const [part, declared] of Object.entries(elements)) {
    if (values[part] === undefined) continue;
    for (const value of [values[part]].flat()) children.push(valueElement(part, declared, value));
  }
  return element(name, {}, children);
}

export const descriptionElement = (kind: Kind, document: Document) =>
  groupElement("description", elementsOf[kind], document);

function parseValue(node: XmlNode, declared: Element): unknown {
  const parts = childElementsOf(declared);
  if (parts) return parseGroup(node, parts);
  const value = parseText(node);
  if (declared.type === "number") return Number(value);
  if (declared.type === "flag") return value === "true" ? true : value === "false" ? false : value;
  return node.attributes.other === "true" ? { other: value } : value;
}

function parseGroup(group: XmlNode, elements: Elements): Record<string, unknown> {
  const values = new Map<string, unknown>();
  for (const node of childElements(group)) {
    const declared = Object.hasOwn(elements, node.name) ? elements[node.name] : undefined;
    const existing = values.get(node.name);
    if (!declared || (existing !== undefined && !declared.repeats)) throw unexpectedElementError(node);
    const value = parseValue(node, declared);
    if (Array.isArray(existing)) existing.push(value);
    else values.set(node.name, declared.repeats ? [value] : value);
  }
  return Object.fromEntries(values);
}

export const parseDescription = (kind: Kind, node: XmlNode): Document =>
  validateDocument(kind, parseGroup(node, elementsOf[kind]));
