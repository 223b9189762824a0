// A cataloguer thinks of one photograph. The card shows an item and its main photograph as that one thing.
import type { Element } from "../../model/elements/declare.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { conceptTypes } from "../../model/lists/description.ts";
import { isOriginal, type TypedDocument } from "../../model/records/summary.ts";

type Values = Readonly<Record<string, unknown>>;

export const cardParts = ["item", "photograph"] as const;
export type CardPart = (typeof cardParts)[number];

/** The two documents behind a card. They need not be valid yet: a link may hold a name that has no record. */
export interface Card extends Record<CardPart, Values> {
  /** Whether the main photograph is stored and is an original, so that its maker is the picture's. */
  hasOriginal: boolean;
}

interface FieldBase {
  /** One of `cardFieldNames`, or the path of an element such as `photograph.housing.style`. */
  name: string;
  label: string;
  help: string;
  /** The elements that it edits. The first is the usual one. */
  paths: readonly [string, ...string[]];
  /** The declaration of one value, which says what may be typed and what can be suggested. */
  element: Element;
}

export interface TextField extends FieldBase {
  type: "text";
  read(card: Card): string;
  /** Refuses text that the element cannot hold. */
  write(card: Card, text: string): Card;
}

export interface LinksField extends FieldBase {
  type: "links";
  element: Element & { type: "link" };
  repeats: boolean;
  read(card: Card): string[];
  /** An entry that stays keeps its role, note and other qualifiers. */
  write(card: Card, links: readonly string[]): Card;
}

export type CardField = TextField | LinksField;

/** The first original among an item's photographs, or else its first photograph. */
export function mainPhotographOf<Image extends TypedDocument>(images: readonly Image[]): Image | undefined {
  const photographs = images.filter(({ kind }) => kind === "photograph");
  return photographs.find(isOriginal) ?? photographs[0];
}

/** `blank` stands in for the photograph of an item that has none. */
export function cardOf(item: Values, images: readonly TypedDocument[], blank: Values = {}): Card {
  const photograph = mainPhotographOf(images);
  const hasOriginal = photograph !== undefined && isOriginal(photograph);
  return { item, photograph: photograph?.document ?? blank, hasOriginal };
}

/** The value at a path such as `photograph.housing.style`, which passes through no list. */
export const valueAt = (card: Card, path: string): unknown =>
  path.split(".").reduce<unknown>((within, name) => (isPlainObject(within) ? within[name] : undefined), card);

function withNested(within: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  const values = isPlainObject(within) ? within : {};
  return { ...values, [name]: withNested(values[name], rest, value) };
}

export function withValueAt(card: Card, path: string, value: unknown): Card {
  const [part, ...names] = path.split(".");
  const key = part === "photograph" ? part : "item";
  const document = withNested(card[key], names, value);
  return { ...card, [key]: document };
}

export const listAt = (card: Card, path: string): unknown[] => [valueAt(card, path) ?? []].flat();

const TYPED_NAME_MARK = "+";

/** What a link holds while its name is only typed. A save finds the record of that name, or makes it. */
export const linkToName = (name: string) => TYPED_NAME_MARK + name.trim();

export const typedNameOf = (link: string) => (link.startsWith(TYPED_NAME_MARK) ? link.slice(1) : undefined);

/** "a; b; c" is three values, and so are three lines. */
export const splitValues = (text: string) =>
  text
    .split(/[;\r\n]/)
    .map((each) => each.trim())
    .filter(Boolean);

/** The type and the thesaurus of the concepts that a link takes. Places may belong to any thesaurus. */
export function conceptFilterOf({ scheme, facet }: Element) {
  if (scheme === "places") return { type: "place" } as const;
  if (scheme) return { type: "term", scheme } as const;
  return { type: conceptTypes.values.find((type) => type === facet) };
}
