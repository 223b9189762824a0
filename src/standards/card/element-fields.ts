// The card's field for any element, made from its declaration.
import type { Element } from "../../model/elements/declare.ts";
import { readPlainValue } from "../../model/elements/read-value.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { formatElementValue } from "../../model/format-value.ts";
import { readMeasures } from "../../model/measures/read.ts";
import { elementsOnFullPath } from "../../model/profiles/paths.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { formatDimensions } from "../sepiades/physical-image-text.ts";
import {
  type Card,
  type CardField,
  type LinksField,
  listAt,
  splitValues,
  type TextField,
  withValueAt,
} from "./card.ts";

type Group = Element & { type: "group" };

export function elementAt(path: string): Element {
  const element = elementsOnFullPath(path)?.at(-1);
  if (!element) throw new Refusal(problem("no-such-card-field", { name: path }));
  return element;
}

const describe = (path: string, { label, help }: Element) => ({ name: path, label, help, paths: [path] as const });

/** Undefined where the text is no value of the element. */
function parseValue(element: Element, text: string): unknown {
  if (element.type === "date") return { text };
  return element.type === "group" ? parseSize(element, text) : readPlainValue(element, text);
}

/** A size of a housing or window has no room for a note or a part, and takes only the units of its list. */
function parseSize({ of: parts }: Group, text: string): unknown {
  const { measures, unread } = readMeasures(text);
  const [measure] = measures;
  if (!measure || measures.length > 1 || unread.length > 0 || measure.note || measure.part) return undefined;
  if (!measure.unit || parts.unit?.type !== "choice") return undefined;
  const unit = parts.unit.list.match(measure.unit);
  return unit && { ...measure, unit };
}

function refuse(element: Element, text: string): never {
  const field = element.label;
  if (element.type === "choice")
    throw new Refusal(problem("card-value-not-listed", { field, text, values: element.list.values }));
  if (element.type === "text" && element.code)
    throw new Refusal(problem("card-value-not-a-code", { field, text, format: element.code.expected }));
  throw new Refusal(problem("card-value-not-read", { field, text, type: element.type }));
}

/** Words that are no size are kept as a note. */
function parseDimensions(text: string): unknown[] {
  const { measures, unread } = readMeasures(text);
  return [...measures, ...unread.map((note) => ({ note }))];
}

function valueText(element: Element, value: unknown): string {
  if (element.type === "group") return (isPlainObject(value) && formatDimensions(value)) || "";
  return formatElementValue(element, value, String);
}

/** A value whose text was not touched stays as it is stored, with whatever the text does not show. */
export function textField(path: string): TextField {
  const element = elementAt(path);
  const textsOf = (card: Card) => listAt(card, path).map((value) => valueText(element, value));
  const parse = (text: string) =>
    element.type === "group" && element.repeats
      ? parseDimensions(text)
      : [parseValue(element, text) ?? refuse(element, text)];
  return {
    ...describe(path, element),
    type: "text",
    element,
    read: (card) => textsOf(card).filter(Boolean).join("; "),
    write(card, text) {
      const [stored, storedTexts] = [listAt(card, path), textsOf(card)];
      const pieces = element.repeats ? splitValues(text) : [text.trim()].filter(Boolean);
      const values = pieces.flatMap((piece) =>
        storedTexts.includes(piece) ? [stored[storedTexts.indexOf(piece)]] : parse(piece),
      );
      return withValueAt(card, path, element.repeats ? values : values[0]);
    },
  };
}

/** For a link, or a list of entries that each begin with one. A new entry starts with the `qualifiers`. */
export function linksField(path: string, qualifiers: object = {}): LinksField {
  const outer = elementAt(path);
  const [key, element] = (outer.type === "group" && Object.entries(outer.of)[0]) || [undefined, outer];
  if (element.type !== "link") throw new Refusal(problem("no-such-card-field", { name: path }));
  const linkOf = (entry: unknown) => (key && isPlainObject(entry) ? entry[key] : entry);
  const read = (card: Card) => [...new Set(listAt(card, path).map(linkOf))].filter((link) => typeof link === "string");
  return {
    ...describe(path, outer),
    type: "links",
    element,
    repeats: outer.repeats ?? false,
    read,
    write(card, links) {
      if (!outer.repeats) return withValueAt(card, path, links.at(-1));
      const stored = listAt(card, path);
      const entries = [...new Set(links)].flatMap((link) => {
        const kept = stored.filter((entry) => linkOf(entry) === link);
        return kept.length > 0 ? kept : [key ? { [key]: link, ...qualifiers } : link];
      });
      const withoutLink = stored.filter((entry) => linkOf(entry) === undefined);
      return withValueAt(card, path, [...entries, ...withoutLink]);
    },
  };
}

export function elementField(path: string): CardField {
  const element = elementAt(path);
  const isLinks = element.type === "link" || (element.type === "group" && !("height" in element.of));
  return isLinks ? linksField(path) : textField(path);
}
