// A card's fields as text, for a cell of a table as much as for the card itself.
import type { Reference, View } from "../../model/gate/view.ts";
import { normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import {
  type Card,
  type CardField,
  cardOf,
  type LinksField,
  linkToName,
  mainPhotographOf,
  splitValues,
  typedNameOf,
} from "./card.ts";

/** Text as the field shows it. Names and terms may also be given as links, or as links to add and to remove. */
export type CardValue = string | string[] | { add?: string[]; remove?: string[] };

export type LabelOf = (id: string) => string | undefined;

export const linkLabel = (link: string, labelOf: LabelOf) => typedNameOf(link) ?? labelOf(link) ?? "Another record";

export function fieldText(field: CardField, card: Card, labelOf: LabelOf): string {
  if (field.type === "text") return field.read(card);
  const labels = field.read(card).map((link) => linkLabel(link, labelOf));
  return labels.join("; ");
}

/** A name that the field holds already means that record, even if it has namesakes or a semicolon in it. */
function linksInText(field: LinksField, card: Card, text: string, labelOf: LabelOf): string[] {
  const held = field.read(card).map((link) => ({ link, pieces: splitValues(linkLabel(link, labelOf)) }));
  const keyOf = (pieces: string[]) => pieces.map(normaliseForMatching).join(";");
  const remaining = splitValues(text);
  const links: string[] = [];
  while (remaining.length > 0) {
    const known = held.find(({ pieces }) => keyOf(pieces) === keyOf(remaining.slice(0, pieces.length || 1)));
    const [name = ""] = remaining.splice(0, known?.pieces.length || 1);
    links.push(known?.link ?? linkToName(name));
  }
  return links;
}

/** The card with a new value in one field. Text that is as the field shows it changes nothing. */
export function withFieldValue(card: Card, field: CardField, value: CardValue, labelOf: LabelOf): Card {
  if (value === fieldText(field, card, labelOf)) return card;
  if (field.type === "text") {
    if (typeof value !== "string") throw new Refusal(problem("card-field-takes-text", { field: field.label }));
    return field.write(card, value);
  }
  if (typeof value === "string") return field.write(card, linksInText(field, card, value, labelOf));
  if (Array.isArray(value)) return field.write(card, value);
  const kept = field.read(card).filter((link) => !value.remove?.includes(link));
  return field.write(card, [...kept, ...(value.add ?? [])]);
}

export interface InheritedValue {
  text: string;
  /** The collection or grouping that gives it. Absent if it comes from a scan, another original or the institute. */
  from?: Reference;
}

/** What holds for an item where the field is left empty. */
export function inheritedValue(field: CardField, view: View): InheritedValue | undefined {
  const labelOf: LabelOf = (id) => view.linked[id]?.label;
  if (fieldText(field, cardOf(view.document, view.physicalImages), labelOf)) return undefined;
  const photograph = mainPhotographOf(view.physicalImages) ?? view;
  const { code, creators, copyright, date } = view;
  const effective: Card = {
    item: { ...view.inherited, code, creators, copyright, dates: date ? [{ date }] : [] },
    photograph: photograph.inherited,
    hasOriginal: false,
  };
  const text = fieldText(field, effective, labelOf);
  const [part, name] = field.paths[0].split(".");
  const sources = Object.entries((part === "photograph" ? photograph : view).inheritedFrom);
  return text ? { text, from: sources.find(([element]) => element === name)?.[1] } : undefined;
}

export interface CardCell {
  /** The item's own value; "" if it has none. */
  text: string;
  /** For names and terms: the ids of their records, which a copy to another item should send in place of the text. */
  links?: string[];
  inherited?: InheritedValue;
}

/** One field of an item's view. */
export function cardCell(field: CardField, view: View): CardCell {
  const card = cardOf(view.document, view.physicalImages);
  return {
    text: fieldText(field, card, (id) => view.linked[id]?.label),
    links: field.type === "links" ? field.read(card) : undefined,
    inherited: inheritedValue(field, view),
  };
}
